/** Why no table was found, as nearly as the cells tell. */
import { badInput, type HeadpondError } from '@/contract/errors';
import type { ReadOptions } from '@/contract/record';
import { isNumber } from '../cells/number-cell';
import { OTHER_STEP, wordsOf } from '../cells/words';
import { isBlank, isComment, type Row } from '../file/grid';
import type { Opened } from '../file/open';
import { quote } from '../inquiry';
import { countOf, sample } from '../tally';
import { wholeNumber } from './layout';
import { findYears } from './layouts-long';

export const NEEDS_MONTHS = 'Monthly volumes need a time step of a month, a day or less.';
export const BY_HAND = 'The table can be laid out by hand.';

const PERIODS_A_YEAR = new Map([
  [52, 'weeks'],
  [53, 'weeks'],
  [36, 'ten-day periods'],
  [24, 'half months'],
  [4, 'quarters'],
]);

/** What the rows of a table with a column of years stand for. */
function periodOf(figures: readonly Row[]): string | null {
  const years = findYears(figures.map((row) => [...row, '']));
  if (!years || years.rows.length < 0.9 * figures.length) return null;
  const { column, rows } = years;
  const isYearly = new Set(rows.map((row) => row[column])).size === rows.length;
  const values = rows[0].findLastIndex(Boolean) - column;
  if (isYearly)
    return values >= 52 && values <= 54 ? 'weeks' : values < 12 && rows.length > 2 ? 'years' : null;
  const numbers = rows.map((row) => wholeNumber(row[column + 1], 1, 53) ?? Infinity);
  return PERIODS_A_YEAR.get(Math.max(...numbers)) ?? null;
}

export function whyNoTable(
  { grid, sheet }: Opened,
  { dateColumns, start, rows }: ReadOptions,
): HeadpondError {
  const subject = sheet === undefined ? 'It' : `The sheet ${quote(sheet)}`;
  if (grid.rows.every(isBlank)) return badInput(`${subject} is empty.`);
  if (grid.lines.slice(0, 20).some((line) => /<(!doctype|html)/i.test(line)))
    return badInput('It is a web page, not a table. Download the record as CSV or text, or paste the table.');
  if ((rows?.first ?? 0) > grid.rows.length)
    return badInput(`The table cannot start in line ${rows!.first}: the last is ${grid.rows.length}.`);
  const line = rows ? 'None of the chosen lines' : 'No line';
  if (dateColumns) return badInput(`${line} has a date in the columns chosen for it.`);
  if (start) return badInput(`${line} has a number in the columns chosen for the values.`);

  const sampled = sample(grid.rows).filter((row) => !isComment(row));
  const figures = sampled.filter((row) => 2 * countOf(row, isNumber) >= Math.max(1, countOf(row, Boolean)));
  const counter = grid.rows
    .slice(0, 50)
    .flatMap((row) => (countOf(row, Boolean) > 1 && !isComment(row) && !row.some(isNumber) ? row : []))
    .find((cell) => cell.length < 16 && OTHER_STEP.test(wordsOf(cell)));
  if (counter && figures.length)
    return badInput(`The rows are counted by ${quote(counter)}. ${NEEDS_MONTHS}`);
  const period = periodOf(figures);
  if (period) return badInput(`The values seem to be for whole ${period}. ${NEEDS_MONTHS} ${BY_HAND}`);
  const lack = figures.length > 2 ? 'numbers, but no dates' : 'no table with dates';
  return badInput(
    `${subject} holds ${lack} that can be read. A record needs a date and a value in each row ` +
      `(as in "2001-01-31, 12.5"), or year and month columns, or a year and its twelve months. ${BY_HAND}`,
  );
}
