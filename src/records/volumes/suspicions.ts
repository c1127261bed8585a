/** Tables that read without a fault, and yet may not hold the flows of their dates. */
import { badInput } from '@/contract/errors';
import type { Entry } from './entries';
import type { Lazy } from '../lazy';
import { BY_HAND, NEEDS_MONTHS } from '../table/no-table';
import { EXTREME_CODE, quantityOf, type Evidence } from '../choosing/evidence';
import { listSome, quote, type Inquiry } from '../inquiry';
import type { Table } from '../table/table';
import { anyWord, EXTREME, OTHER_STEP, wordsOf } from '../cells/words';

const YEAR_OF_STATISTIC = anyWord('(begin|start|first|end|last|from|to|max|min)_(va_)?(yr|year)');

export function checkRows(
  { layout, undated, datedRows, grid, rows, retitled }: Table,
  inquiry: Inquiry,
): void {
  const year = rows.first.headings.names[layout.yearColumn ?? -1] ?? '';
  if (YEAR_OF_STATISTIC.test(wordsOf(year)))
    throw badInput(
      `The column ${quote(year)} shows that these are statistics over many years, not a record through time.`,
    );
  const step = layout.dateColumns
    .map((column) => rows.first.headings.names[column] ?? '')
    .find((name) => OTHER_STEP.test(wordsOf(name)));
  if (step && layout.dateColumns.length > 1 && layout.yearColumn !== undefined)
    throw badInput(`The rows are counted by ${quote(step)}. ${NEEDS_MONTHS}`);
  if (layout.warning) inquiry.warn(layout.warning);
  if (retitled) inquiry.warn(`The table under ${quote(retitled)} was read as more of the same series.`);
  if (!undated.length) return;
  const where = `line ${listSome(Array.from(undated, (index) => String(index + 1)))} (${quote(grid.rows.get(undated[0]).join(' ').trim())})`;
  if (undated.length > datedRows)
    throw badInput(`Most rows have no date that can be read: ${where}. ${BY_HAND}`);
  inquiry.warn(`Rows with no date that can be read were left out: ${where}.`);
}

export function checkQuantity(evidence: Evidence, inquiry: Inquiry): void {
  const quantity = quantityOf(evidence) ?? 'flow';
  if (quantity === 'flow') return;
  askIfFlows(
    `The file gives these values as ${quantity}, not as a flow or a volume of water.`,
    `The file gives these values as ${quantity}.`,
    inquiry,
  );
}

export function askIfFlows(doubt: string, reminder: string, inquiry: Inquiry): void {
  const choices = [{ value: 'true', label: 'read them as flows all the same' }];
  inquiry.answer('asFlow', doubt, choices);
  inquiry.warn(`${reminder} They were read as flows, as you chose.`);
}

/** Monthly values are stamped at the start, middle or end of their month. */
export function warnOfSpotDates(entries: Lazy<Entry>, inquiry: Inquiry): void {
  if (new Set(entries.map(({ day }) => day)).size > 8)
    inquiry.warn(
      'The dates fall on any day of their months, as single gaugings do. Each value was taken for its whole month.',
    );
}

export function warnOfExtremes({ heading, cells, notes }: Evidence, inquiry: Inquiry): void {
  const near = `${heading}${cells}`;
  const keyed = notes.flatMap((note) => /^[^\t:]+(?::\s*|\t)(\p{L}+)$/u.exec(note)?.[1] ?? []);
  // "l/min" is a unit, and the headings of other columns are among the notes.
  const texts = [near.replace(/(\/| per )min\b/gi, ''), ...(heading ? [] : keyed)];
  if (EXTREME_CODE.test(near) || texts.some((text) => EXTREME.test(wordsOf(text))))
    inquiry.warn('The values seem to be maxima or minima. Volumes need means or totals.');
}
