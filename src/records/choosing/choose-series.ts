/** Where the rows of several stations or parameters share a table, the rows of one. */
import { subjectOf, type Block } from '../table/blocks';
import { indexesTo, type Lazy } from '../lazy';
import { EXTREME_CODE, gatherEvidence, statedQuantity } from './evidence';
import { plainChoices, quote, shorten, type Inquiry } from '../inquiry';
import { pickByName } from '../pick';
import type { DataRow, Table } from '../table/table';
import { range, sample, sortedDistinct } from '../tally';
import { anyWord, FLAG, FLOW, PARAMETER, STATION, UNIT, VALUE, wordsOf } from '../cells/words';

const MOST_SERIES = 50_000;
/** Among more series than this, none is chosen by what it holds. */
const WEIGHED_SERIES = 500;
const PAIRED_COLUMNS = 4;
const CODE = anyWord('cd code');

const dateKey = ({ date }: DataRow): number =>
  ((date.year * 32 + date.month) * 100 + date.day) * 1500 + date.minute;

/** The number of each row's group, and the groups' names in the order in which they come. */
function grouped(
  rows: Lazy<DataRow>,
  nameOf: (row: DataRow) => string,
): { names: string[]; groups: Float64Array } {
  const numbers = new Map<string, number>();
  const groups = rows.numbers((row) => {
    const name = nameOf(row);
    if (numbers.size < MOST_SERIES && !numbers.has(name)) numbers.set(name, numbers.size);
    return numbers.get(name) ?? MOST_SERIES;
  });
  return { names: [...numbers.keys()], groups };
}

/** The columns whose cells tell the series apart. */
function keyColumns({ layout, rows }: Table): number[] {
  const taken = [...layout.dateColumns, ...(layout.spread?.columns.map(({ column }) => column) ?? [])];
  const { names } = rows.first.headings;
  const isLabel = (column: number): boolean => {
    const isMeasured = ({ cells }: DataRow): boolean => /^-?\d+[.,]\d+$/.test(cells[column] ?? '');
    if (column > layout.dateColumns[0] && sample(rows).some(isMeasured)) return false;
    const labels = new Set<string>();
    const most = Math.min(MOST_SERIES, rows.length / 2);
    return (
      !rows.some(({ cells }) => cells[column] && labels.add(cells[column]).size > most) && labels.size > 1
    );
  };
  const others = range(Math.min(60, Math.max(names.length, rows.first.cells.length))).filter(
    (column) => !taken.includes(column),
  );
  const named = others.filter((column) => {
    const words = wordsOf(names[column] ?? '');
    const isKey = [STATION, PARAMETER, UNIT].some((pattern) => pattern.test(words));
    const isOther = FLOW.test(words) || VALUE.test(words) || FLAG.test(words.replace(CODE, ''));
    // "River A" or "Site 2" may well head a column of flows.
    const headsFlows =
      column > layout.dateColumns[0] &&
      /^(site|station) ?(\d+|\p{L})$|river/u.test(words) &&
      /^\d+$/.test(rows.first.cells[column] ?? '');
    return isKey && !isOther && !headsFlows && isLabel(column);
  });

  const repeats = (columns: readonly number[]): number => {
    const { groups } = grouped(rows, ({ cells }) => columns.map((column) => cells[column]).join('\t'));
    const keys = groups.map((group, i) => dateKey(rows.get(i)) * (MOST_SERIES + 1) + group);
    return rows.length - sortedDistinct(keys).length;
  };
  const dates = sortedDistinct(rows.numbers(dateKey));
  const repeated = dates.length < rows.length && others.length > (layout.spread ? 0 : 1) ? repeats(named) : 0;
  // Where no date comes twice, a column with blanks holds remarks, or names its station only once.
  if (dates.length === rows.length) return named.filter((column) => rows.every(({ cells }) => cells[column]));
  // The long code of a USGS time series is needed only where its site, parameter and statistic are not enough.
  const telling = named.filter((column) => names[column] !== 'time_series_id');
  if (telling.length && telling.length < named.length && repeats(telling) === repeated) return telling;
  if (repeated < 0.1 * rows.length || repeated === 0) return named;
  const labels = others.filter((column) => !named.includes(column) && isLabel(column));
  // A station and a statistic, both under no heading, tell the rows apart only together.
  const firsts = labels.slice(0, PAIRED_COLUMNS);
  const pairs = firsts.flatMap((column, i) => firsts.slice(i + 1).map((other) => [column, other]));
  const further = [...labels.map((column) => [column]), ...pairs].find(
    (columns) => repeats([...named, ...columns]) <= 0.1 * repeated,
  );
  return [...named, ...(further ?? [])];
}

export interface Series {
  readonly name?: string;
  /** Its own title, where each table has one that says what it holds. */
  readonly title?: string;
  readonly rows: Lazy<DataRow>;
}

export function chooseSeries(table: Table, inquiry: Inquiry): Series {
  const columns = keyColumns(table);
  const blocks = [...new Set(table.rows.map(({ headings }) => headings))];
  const { rows } = table;
  const wanted = inquiry.options.series;
  if (!columns.length && blocks.length === 1) {
    if (wanted && !table.rows.first.cells.includes(wanted))
      inquiry.warn(`The table holds one series, so the choice of ${quote(wanted)} had no effect.`);
    return { rows: table.rows };
  }
  const byCells = ({ cells }: DataRow): string =>
    columns
      .map((column) => shorten(cells[column] || '(blank)', 40))
      .slice(0, 8)
      .join(' / ');
  const tableNames = new Map(
    blocks.map((block, i) => [
      block,
      [`table ${i + 1}`, shorten(block.title, 60)].filter(Boolean).join(' / '),
    ]),
  );
  const byKey = grouped(rows, byCells);
  const firstBlocks: Block[] = [];
  const mixed = byKey.groups.some(
    (group, i) => (firstBlocks[group] ??= rows.get(i).headings) !== rows.get(i).headings,
  );
  const { names, groups } = mixed
    ? grouped(rows, (row) => `${byCells(row)} ${tableNames.get(row.headings)}`.trim())
    : byKey;
  const choices = plainChoices(names);
  const rowsOf = (group: number): Lazy<DataRow> =>
    rows.pick(indexesTo(rows.length).where((i) => groups[i] === group));

  function onlyFlows(): number {
    if (names.length > WEIGHED_SERIES) return -1;
    const possible: number[] = [];
    for (const group of names.keys()) {
      const evidence = { ...gatherEvidence({ ...table, rows: rowsOf(group) }), heading: '' };
      const mayBeFlow = (statedQuantity(evidence) ?? 'flow') === 'flow' && !EXTREME_CODE.test(evidence.cells);
      if (mayBeFlow && possible.push(group) > 1) return -1;
    }
    return possible[0] ?? -1;
  }

  const group = wanted ? pickByName(names, wanted, false) : onlyFlows();
  const chosen = group < 0 ? undefined : { name: names[group], rows: rowsOf(group) };
  if (!chosen) {
    const by =
      columns.map((column) => quote(blocks[0].names[column] || `column ${column + 1}`)).join(' and ') ||
      'their headings';
    const message = wanted
      ? `No one series is called ${quote(wanted)}.`
      : `The file holds ${names.length} series (stations or parameters), told apart by ${by}.`;
    throw inquiry.ask('series', message, choices);
  }
  inquiry.settle('series', chosen.name, choices);
  const { title } = chosen.rows.first.headings;
  return blocks.length > 1 && blocks.every((block) => subjectOf(block.title)) ? { ...chosen, title } : chosen;
}
