/** Which calendar year a month belongs to, where the table counts in years that do not begin in January. */
import { quote, type Inquiry } from '../inquiry';
import type { Lazy } from '../lazy';
import { countedFrom, monthsCountOn } from './month-numbers';
import type { RowDate } from '../table/layout';
import { MONTH_NAMES } from '../cells/month-names';
import type { Table } from '../table/table';
import { commonest } from '../tally';
import { WATER_YEAR, wordsOf } from '../cells/words';

const MONTH_CHOICES = MONTH_NAMES.map((label, i) => ({ value: String(i + 1), label }));
const LABEL_CHOICES = [
  { value: 'end', label: 'the year in which it ends' },
  { value: 'start', label: 'the year in which it starts' },
];

export interface YearRule {
  /** The calendar month with which a year of the table begins. */
  readonly firstMonth: number;
  /** The months are numbered from that one. */
  readonly ordinal: boolean;
  calendarYear(label: number, month: number): number;
}

const CALENDAR_YEARS: YearRule = { firstMonth: 1, ordinal: false, calendarYear: (label) => label };

/** The month at which the year's number changes, in rows that follow one another. */
function turningMonth(dates: Lazy<RowDate>): number | undefined {
  const turns: number[] = [];
  let januaryWithinYear = false;
  for (let i = 0; i + 1 < dates.length; i++) {
    const pair = [dates.get(i), dates.get(i + 1)];
    if (pair[0].month === pair[1].month) continue;
    for (const [a, b] of [pair, pair.toReversed()]) {
      if (b.month !== (a.month % 12) + 1) continue;
      if (b.year === a.year + 1) turns.push(b.month);
      else if (b.year === a.year && b.month === 1) januaryWithinYear = true;
    }
  }
  // Rows sorted by month, and not by date, turn at every month.
  if (new Set(turns).size > 2) return undefined;
  return januaryWithinYear ? (commonest(turns) ?? dates.first.month) : undefined;
}

export function yearRule(table: Table, dates: Lazy<RowDate>, american: boolean, inquiry: Inquiry): YearRule {
  const { yearColumn, spread } = table.layout;
  if (yearColumn === undefined) return CALENDAR_YEARS;
  const across = spread?.of === 'month' ? spread : undefined;
  const spans = dates.some((date) => date.spans);
  const headed = WATER_YEAR.test(wordsOf(table.rows.first.headings.details[yearColumn] ?? ''));
  const notes = wordsOf(table.notes.join(' '));
  const noted = WATER_YEAR.test(notes);
  const shown = across ? across.columns[0].number : (turningMonth(dates) ?? 1);
  const byPosition = across?.named === false;

  const counted = shown === 1 ? countedFrom(table, dates) : null;
  const inDoubt = shown === 1 && (spans || headed || (byPosition && noted) || !!counted);
  const given = inquiry.options.firstMonth ?? counted?.firstMonth;
  const mayShift = inDoubt || byPosition || (shown === 1 && table.layout.monthColumn !== undefined);
  const names = across?.columns.map(({ column }) => table.rows.first.headings.names[column] ?? '') ?? [];
  if (
    byPosition &&
    table.layout.headingRow === undefined &&
    (names.every(Boolean) || table.layout.byHand) &&
    !given
  )
    throw inquiry.ask(
      'firstMonth',
      table.layout.byHand
        ? 'Which month is in the first of the twelve columns?'
        : `The twelve columns have headings such as ${quote(names[0])}, not known months. If they are months, which is the first?`,
      MONTH_CHOICES,
    );
  const firstMonth = (mayShift ? given : undefined) ?? shown;
  if (inDoubt && !given)
    throw inquiry.ask(
      'firstMonth',
      counted
        ? `The months seem to be numbered from the start of a water year: ${counted.sign}. In which month does it begin?`
        : 'The table counts in water years, but does not show in which month they begin.',
      MONTH_CHOICES,
    );
  if (inDoubt || byPosition || firstMonth !== shown) inquiry.settle('firstMonth', firstMonth, MONTH_CHOICES);
  if (byPosition && !given)
    inquiry.warn('The twelve columns are not named. They were read as January to December.');
  if (firstMonth === 1) return CALENDAR_YEARS;

  const [from, to] = [MONTH_NAMES[firstMonth - 1], MONTH_NAMES[firstMonth - 2]];
  const ordinal = byPosition || (shown === 1 && monthsCountOn(table, dates, firstMonth, counted, inquiry));
  let label = spans ? 'start' : inquiry.options.waterYear;
  if (!label) {
    const said = /years? (start|begin|commenc|end)/.exec(notes)?.[1];
    const customary =
      (firstMonth === 10 || firstMonth === 11) && (american || headed || noted || !!counted?.firstMonth);
    if (!said && !customary)
      throw inquiry.ask(
        'waterYear',
        `The years run from ${from} to ${to}. A water year may bear the number of the year in which it starts, or ends.`,
        LABEL_CHOICES,
      );
    label = said && said !== 'end' ? 'start' : 'end';
    const { year } = dates.first;
    const start = label === 'end' ? year - 1 : year;
    inquiry.warn(
      `Water year ${year} was read as ${from} ${start} to ${to} ${start + 1}. Some agencies number water years the other way.`,
    );
  }
  if (!spans) inquiry.settle('waterYear', label, LABEL_CHOICES);
  const offset = label === 'end' ? -1 : 0;
  return { firstMonth, ordinal, calendarYear: (year, month) => year + offset + (month < firstMonth ? 1 : 0) };
}
