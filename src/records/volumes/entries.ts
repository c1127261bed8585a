/** The table as a plain list of dated cells, whatever its layout. */
import { badInput } from '@/contract/errors';
import { dateLabel, daysInMonth, type CalendarDate } from '../cells/calendar';
import { quote, type Inquiry } from '../inquiry';
import { holdsValue } from '../cells/number-cell';
import { resolveDates } from './resolve-dates';
import type { DataRow, Table } from '../table/table';
import { yearRule } from './water-years';
import { FLAG, wordsOf } from '../cells/words';

export interface Entry extends CalendarDate {
  readonly cell: string;
  readonly line: number;
}

const ZERO = /^0([.,]0*)?$/;
/** Beside a zero, this flag shows that the zero only holds the place. */
const SAYS_MISSING = /^(missing|no data|gap)$/i;

export function listEntries(table: Table, column: number, american: boolean, inquiry: Inquiry): Entry[] {
  const dates = resolveDates(table, inquiry);
  const rule = yearRule(table, dates, american, inquiry);
  const { spread } = table.layout;
  const flagged = !spread && FLAG.test(wordsOf(table.rows[0].headings.names[column + 1] ?? ''));
  const entries: Entry[] = [];
  const add = (
    { cells, index }: DataRow,
    at: number,
    label: number,
    month: number,
    day: number,
    minute: number,
  ): void => {
    const isPlaceholder = flagged && ZERO.test(cells[at]) && SAYS_MISSING.test(cells[at + 1] ?? '');
    const entry = {
      year: rule.calendarYear(label, month),
      month,
      day,
      minute,
      cell: isPlaceholder ? cells[at + 1] : (cells[at] ?? ''),
      line: index + 1,
    };
    if (entry.year >= 1 && entry.year <= 9999 && day <= daysInMonth(entry.year, month)) entries.push(entry);
    // Tables pad short months with blanks, markers or zeros.
    else if (holdsValue(entry.cell) && !(spread && day > 28 && ZERO.test(entry.cell)))
      throw badInput(
        `Line ${entry.line} has the value ${quote(entry.cell)} for ${dateLabel(entry)}, a date that does not exist.`,
      );
  };
  table.rows.forEach((row, i) => {
    const { year, month, day, minute } = dates[i];
    if (!spread) return add(row, column, year, month, day, minute);
    for (const { column: at, number } of spread.columns) {
      if (spread.of === 'day') add(row, at, year, month, number, 0);
      else add(row, at, year, spread.named ? number : ((number + rule.firstMonth - 2) % 12) + 1, day, 0);
    }
  });
  return entries;
}
