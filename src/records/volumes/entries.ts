/** The table as a plain list of dated cells, whatever its layout. */
import { badInput } from '@/contract/errors';
import { checkSize } from '../file/lines';
import { Lazy } from '../lazy';
import { addSteps, dateLabel, daysInMonth, type CalendarDate } from '../cells/calendar';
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
/** Year, month, day, minute and column. */
const FIELDS = 5;

interface Packed {
  readonly fields: Int16Array;
  readonly rowOf: Uint32Array;
  readonly rows: Lazy<DataRow>;
  cellAt(row: DataRow, column: number): string;
}

class PackedEntry implements Entry {
  readonly year: number;
  readonly month: number;
  readonly day: number;
  readonly minute: number;
  private readonly packed: Packed;
  private readonly place: number;

  constructor(packed: Packed, place: number) {
    this.year = packed.fields[FIELDS * place];
    this.month = packed.fields[FIELDS * place + 1];
    this.day = packed.fields[FIELDS * place + 2];
    this.minute = packed.fields[FIELDS * place + 3];
    this.packed = packed;
    this.place = place;
  }

  get cell(): string {
    const { rows, rowOf, fields, cellAt } = this.packed;
    return cellAt(rows.get(rowOf[this.place]), fields[FIELDS * this.place + 4]);
  }

  get line(): number {
    return this.packed.rows.get(this.packed.rowOf[this.place]).index + 1;
  }
}

export function listEntries(table: Table, column: number, american: boolean, inquiry: Inquiry): Lazy<Entry> {
  const dates = resolveDates(table, inquiry);
  const rule = yearRule(table, dates, american, inquiry);
  const {
    rows,
    layout: { spread },
  } = table;
  const flagged = !spread && FLAG.test(wordsOf(rows.first.headings.names[column + 1] ?? ''));
  const cellAt = ({ cells }: DataRow, at: number): string =>
    flagged && ZERO.test(cells[at]) && SAYS_MISSING.test(cells[at + 1] ?? '')
      ? cells[at + 1]
      : (cells[at] ?? '');
  const room = rows.length * (spread?.columns.length ?? 1);
  checkSize(0, 0, room);
  const packed = { fields: new Int16Array(FIELDS * room), rowOf: new Uint32Array(room), rows, cellAt };
  let count = 0;

  function add(row: number, at: number, date: CalendarDate): void {
    const month = rule.ordinal ? ((date.month + rule.firstMonth - 2) % 12) + 1 : date.month;
    const year = rule.calendarYear(date.year, month);
    const { day, minute } = date;
    if (year >= 1 && year <= 9999 && day <= daysInMonth(year, month)) {
      const { fields } = packed;
      const place = FIELDS * count;
      fields[place] = year;
      fields[place + 1] = month;
      fields[place + 2] = day;
      fields[place + 3] = minute;
      fields[place + 4] = at;
      packed.rowOf[count++] = row;
      return;
    }
    const cell = cellAt(rows.get(row), at);
    // Tables pad short months with blanks, markers or zeros.
    if (holdsValue(cell) && !(spread && day > 28 && ZERO.test(cell)))
      throw badInput(
        `Line ${rows.get(row).index + 1} has the value ${quote(cell)} for ${dateLabel({ year, month, day })}, a date that does not exist.`,
      );
  }

  dates.forEach((date, row) => {
    if (!spread) return add(row, column, date);
    if (spread.of === 'minute' && !date.day)
      throw badInput(
        `The columns are read as times of day, but line ${rows.get(row).index + 1} names no day.`,
      );
    const { year, month, day } = date;
    for (const { column: at, number } of spread.columns)
      add(row, at, {
        year,
        month,
        day,
        minute: 0,
        ...(spread.of === 'step' ? addSteps(date, number) : { [spread.of]: number }),
      });
  });
  return new Lazy(count, (place) => new PackedEntry(packed, place));
}
