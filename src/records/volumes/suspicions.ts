/** Tables that read without a fault, and yet may not hold the flows of their dates. */
import { badInput } from '@/contract/errors';
import type { Entry } from './entries';
import { quantityOf, type Evidence } from '../choosing/evidence';
import { listSome, quote, type Inquiry } from '../inquiry';
import type { Table } from '../table/table';
import { anyWord, EXTREME, wordsOf } from '../cells/words';

const YEAR_OF_STATISTIC = anyWord('(begin|start|first|end|last|from|to|max|min)_(va_)?(yr|year)');
const OTHER_STEP = anyWord(
  'quarter qtr quartal trimestre season week woche semaine semana de[ck]ade? pentade?',
);
/** The USGS codes of a daily maximum and minimum. */
const EXTREME_CODE = /[_\t]0000[12](?!\d)/;

export function checkRows(
  { layout, undated, datedRows, grid, rows, retitled }: Table,
  inquiry: Inquiry,
): void {
  const year = rows[0].headings.names[layout.yearColumn ?? -1] ?? '';
  if (YEAR_OF_STATISTIC.test(wordsOf(year)))
    throw badInput(
      `The column ${quote(year)} shows that these are statistics over many years, not a record through time.`,
    );
  const step = layout.dateColumns
    .map((column) => rows[0].headings.names[column] ?? '')
    .find((name) => OTHER_STEP.test(wordsOf(name)));
  if (step && layout.dateColumns.length > 1 && layout.yearColumn !== undefined)
    throw badInput(
      `The rows are counted by ${quote(step)}. Monthly volumes need a time step of a month, a day or less.`,
    );
  if (layout.warning) inquiry.warn(layout.warning);
  if (retitled) inquiry.warn(`The table under ${quote(retitled)} was read as more of the same series.`);
  if (!undated.length) return;
  const where = `line ${listSome(undated.map((index) => String(index + 1)))} (${quote(grid.rows[undated[0]].join(' ').trim())})`;
  if (undated.length > datedRows) throw badInput(`Most rows have no date that can be read: ${where}.`);
  inquiry.warn(`Rows with no date that can be read were left out: ${where}.`);
}

export function checkQuantity(evidence: Evidence, inquiry: Inquiry): void {
  const quantity = quantityOf(evidence) ?? 'flow';
  if (quantity === 'flow') return;
  const choices = [{ value: 'true', label: 'read them as flows all the same' }];
  if (!inquiry.options.asFlow)
    throw inquiry.ask(
      'asFlow',
      `The file gives these values as ${quantity}, not as a flow or a volume of water.`,
      choices,
    );
  inquiry.settle('asFlow', 'true', choices);
  inquiry.warn(`The file gives these values as ${quantity}. They were read as flows, as you chose.`);
}

/** Monthly values are stamped at the start, middle or end of their month. */
export function warnOfSpotDates(entries: readonly Entry[], inquiry: Inquiry): void {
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
