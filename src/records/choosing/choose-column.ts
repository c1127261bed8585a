/** The column of the flows. Columns are only ever ruled out; where two could be meant, the user is asked. */
import { badInput } from '@/contract/errors';
import type { Choice } from '@/contract/reading';
import { parseDate } from '../cells/date-cell';
import { headingEvidence } from './evidence';
import { quote, shorten, type Inquiry } from '../inquiry';
import { holdsValue, isNumber } from '../cells/number-cell';
import { pickByName } from '../pick';
import { quantityOfHeading } from '../cells/quantity';
import type { DataRow, Table } from '../table/table';
import { countOf, range, sample } from '../tally';
import { unitsIn } from '../cells/units';
import * as words from '../cells/words';

interface Column {
  readonly index: number;
  readonly name: string;
  /** The name and details, as folded words. */
  readonly words: string;
  /** A sample of the cells that hold values. */
  readonly values: readonly string[];
  readonly saysFlow: boolean;
}

const [MANY_ROWS, MOST_CODES] = [60, 4];
const CALENDAR = [words.YEAR, words.WATER_YEAR, words.MONTH, words.DAY, words.DAY_OF_YEAR, words.POSITION];

function numericColumns({ layout, rows }: Table): Column[] {
  const sampled = sample(rows);
  const { names, details } = rows.first.headings;
  const width = Math.max(names.length, ...sampled.map(({ cells }) => cells.length));
  return range(width).flatMap((index) => {
    if (layout.dateColumns.includes(index) || words.IDENTIFIER.test(names[index] ?? '')) return [];
    const cellsOf = (some: readonly DataRow[]): string[] =>
      some.map(({ cells }) => cells[index] ?? '').filter(Boolean);
    let cells = cellsOf(sampled);
    // A short record in a long table can fall between the samples.
    if (!cells.some(holdsValue))
      cells = cellsOf(
        sample(rows.filter(({ cells: { [index]: cell = '' } }) => /\d/.test(cell) && holdsValue(cell))),
      );
    const values = cells.filter(holdsValue);
    // Codes such as "1A" pass for flagged numbers, but not for plain ones.
    if (
      !values.length ||
      (!values.some(isNumber) && !values.some((value) => /[.,]/.test(value)) && new Set(values).size < 4)
    )
      return [];
    const detail = (details[index] ?? '').slice(0, 300);
    const text = words.wordsOf(detail);
    const saysFlow = words.FLOW.test(text) || words.VALUE.test(text) || unitsIn(detail).length > 0;
    return [{ index, name: names[index] ?? '', words: text, values, saysFlow }];
  });
}

/** Flags, identifiers, parts of the date and row numbers. */
function isBookkeeping(column: Column, { layout }: Table): boolean {
  const { index, name, values, saysFlow } = column;
  const own = words.wordsOf(name);
  if (words.FLAG.test(own) && values.every((value) => /^-?\d+(\.0+)?$/.test(value)) && !unitsIn(name).length)
    return true;
  if (CALENDAR.some((pattern) => pattern.test(own)) && !saysFlow) return true;
  const counts = countOf(range(values.length - 1), (i) => Number(values[i + 1]) === Number(values[i]) + 1);
  return (
    !saysFlow && index < layout.dateColumns[0] && values.length > 1 && counts >= 0.9 * (values.length - 1)
  );
}

/** Applies each reason for ruling a column out, as long as it leaves one. */
function plausible(columns: readonly Column[], table: Table): readonly Column[] {
  const isConstant = ({ values, saysFlow }: Column): boolean => !saysFlow && new Set(values).size === 1;
  const looksLikeFlags = ({ name, values }: Column): boolean =>
    !name && new Set(values).size < 5 && values.every((value) => /^\d+$/.test(value));
  const isOtherQuantity = ({ index }: Column): boolean =>
    (quantityOfHeading(headingEvidence(table, index)) ?? 'flow') !== 'flow';
  const without = (some: readonly Column[], test: (column: Column) => boolean): readonly Column[] => {
    const left = some.filter((column) => !test(column));
    return left.length ? left : some;
  };
  // No river keeps to a handful of whole numbers for long.
  const isCodes = ({ values, saysFlow }: Column): boolean =>
    !saysFlow &&
    values.length >= MANY_ROWS &&
    new Set(values).size <= MOST_CODES &&
    values.every((value) => /^\d+$/.test(value));
  const data =
    columns.length === 1 && /^[xy]$/.test(columns[0].name)
      ? columns
      : columns.filter((column) => !isBookkeeping(column, table));
  const varying = without(data, isConstant);
  const kept = varying.every(looksLikeFlags)
    ? without(data, (column) => isConstant(column) && column.index < table.layout.dateColumns[0])
    : varying;
  if (kept.length < 2) return kept;
  const left = without(without(kept, isOtherQuantity), isCodes);
  const repeatsFirst = ({ index }: Column): boolean =>
    table.rows.every(({ cells }) => cells[index] === cells[left[0].index]);
  return left.every(repeatsFirst) && !left.some(({ saysFlow }) => saysFlow) ? left.slice(0, 1) : left;
}

/** Where records stand side by side, each with its dates, the column of dates that goes with this one. */
export function ownDates({ layout, rows }: Table, column: number): number | undefined {
  const [first] = layout.dateColumns;
  if (layout.yearColumn !== undefined || layout.byHand) return undefined;
  const heading = (at: number): string =>
    words.wordsOf(rows.first.headings.names[at] ?? '').replace(/ ?\d+$/, '');
  const sampled = sample(rows, 100);
  const holdsDates = (at: number): boolean =>
    sampled.some(({ cells }) => !isNumber(cells[at] ?? '') && parseDate(cells[at] ?? ''));
  const own = range(column).findLast(
    (at) => heading(at) === heading(first) && (at === first || holdsDates(at)),
  );
  if (own === undefined || own === first) return undefined;
  const between = range(Math.abs(own - first) - 1, Math.min(own, first) + 1);
  return between.some((at) => sampled.some(({ cells }) => isNumber(cells[at] ?? ''))) ? own : undefined;
}

export interface ChosenColumn {
  readonly index: number;
  readonly name: string;
}

export function chooseColumn(table: Table, inquiry: Inquiry): ChosenColumn {
  const { names, details } = table.rows.first.headings;
  const numeric = numericColumns(table);
  const width = Math.max(names.length, (numeric.at(-1)?.index ?? 0) + 1);
  const allNames = range(width).map((index) => names[index] ?? '');
  const choiceOf = ({ index, name }: Column): Choice => ({
    value:
      name && name.length <= 200 && countOf(allNames, (other) => other === name) === 1
        ? name
        : String(index + 1),
    label: shorten(details[index] || `Column ${index + 1}`),
  });
  const [byHand] = inquiry.options.valueColumns ?? [];
  const wanted = byHand ? String(byHand) : inquiry.options.column;
  const likely = plausible(numeric, table);
  const choices = [...likely, ...numeric.filter((column) => !likely.includes(column))].map(choiceOf);
  if (!numeric.length)
    throw badInput(
      'The table has dates, but no column of numbers beside them: every value is blank, a word or a gap marker.',
    );

  let chosen = likely.length === 1 ? likely[0] : undefined;
  if (wanted) {
    const named = byHand ? byHand - 1 : pickByName(allNames, wanted);
    const index = named >= 0 ? named : pickByName(details, wanted, false);
    chosen = numeric.find((column) => column.index === index);
    if (!chosen && byHand) throw badInput(`Column ${byHand} holds no values.`);
    if (!chosen)
      throw inquiry.ask(
        'column',
        index < 0
          ? `No one column is called ${quote(wanted)}.`
          : `The column ${quote(wanted)} holds no values.`,
        choices,
      );
  }
  if (!chosen) {
    const message = likely.length
      ? `${likely.length} columns could hold the flows.`
      : 'No column is plainly one of flows.';
    throw inquiry.ask('column', message, likely.length ? likely.map(choiceOf) : choices);
  }
  const { value, label } = choiceOf(chosen);
  if (!byHand) inquiry.settle('column', value, choices);
  return { index: chosen.index, name: label };
}
