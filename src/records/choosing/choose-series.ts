/** Where the rows of several stations or parameters share a table, the rows of one. */
import { subjectOf } from '../table/blocks';
import { gatherEvidence, statedQuantity } from './evidence';
import { plainChoices, quote, shorten, type Inquiry } from '../inquiry';
import { pickByName } from '../pick';
import type { DataRow, Table } from '../table/table';
import { range, sample, sortedDistinct } from '../tally';
import { anyWord, FLAG, FLOW, PARAMETER, STATION, UNIT, VALUE, wordsOf } from '../cells/words';

const MOST_SERIES = 500;
const CODE = anyWord('cd code');

/** The columns whose cells tell the series apart. */
function keyColumns({ layout, rows }: Table): number[] {
  const taken = [...layout.dateColumns, ...(layout.spread?.columns.map(({ column }) => column) ?? [])];
  const { names } = rows[0].headings;
  const labelCount = (column: number): number => {
    const labels = new Set<string>();
    for (const { cells } of rows)
      if (cells[column] && labels.add(cells[column]).size > MOST_SERIES) return Infinity;
    return labels.size;
  };
  const isLabel = (column: number): boolean => {
    const count = labelCount(column);
    return (
      count > 1 &&
      count <= rows.length / 2 &&
      !sample(rows).some(
        ({ cells }) => /^-?\d+[.,]\d+$/.test(cells[column] ?? '') && column > layout.dateColumns[0],
      )
    );
  };
  const others = range(Math.min(60, Math.max(names.length, rows[0].cells.length))).filter(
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
      /^\d+$/.test(rows[0].cells[column] ?? '');
    return isKey && !isOther && !headsFlows && isLabel(column);
  });

  const repeats = (columns: readonly number[]): number => {
    const all = [...layout.dateColumns, ...columns];
    return (
      rows.length -
      new Set(
        rows.map(({ cells, date }) =>
          all.reduce((key, column) => `${key}\t${cells[column]}`, String(date.year)),
        ),
      ).size
    );
  };
  const dates = sortedDistinct(
    rows.map(({ date }) => ((date.year * 100 + date.month) * 100 + date.day) * 10_000 + date.minute),
  );
  const repeated = dates.length < rows.length && others.length > (layout.spread ? 0 : 1) ? repeats(named) : 0;
  // Where no date comes twice, a column with blanks holds remarks, or names its station only once.
  if (dates.length === rows.length) return named.filter((column) => rows.every(({ cells }) => cells[column]));
  if (repeated < 0.1 * rows.length || repeated === 0) return named;
  const telling = others.find((column) => isLabel(column) && repeats([...named, column]) <= 0.1 * repeated);
  return telling === undefined ? named : [...named, telling];
}

export interface Series {
  readonly name?: string;
  /** Its own title, where each table has one that says what it holds. */
  readonly title?: string;
  readonly rows: readonly DataRow[];
}

export function chooseSeries(table: Table, inquiry: Inquiry): Series {
  const columns = keyColumns(table);
  const blocks = [...new Set(table.rows.map(({ headings }) => headings))];
  const wanted = inquiry.options.series;
  if (!columns.length && blocks.length === 1) {
    if (wanted && !table.rows[0].cells.includes(wanted))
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
  const byKey = Map.groupBy(table.rows, byCells);
  const mixed = [...byKey.values()].some((rows) => rows[0].headings !== rows.at(-1)!.headings);
  const groups = mixed
    ? Map.groupBy(table.rows, (row) => `${byCells(row)} ${tableNames.get(row.headings)}`.trim())
    : byKey;
  const all = [...groups].slice(0, MOST_SERIES).map(([name, rows]) => ({ name, rows }));
  const choices = plainChoices(all.map(({ name }) => name));

  const quantities = wanted
    ? []
    : all.map(({ rows }) => statedQuantity({ ...gatherEvidence({ ...table, rows }), heading: '' }));
  const possible = all.filter((_, i) => quantities[i] === 'flow' || quantities[i] === null);
  const chosen = wanted
    ? all[
        pickByName(
          all.map(({ name }) => name),
          wanted,
          false,
        )
      ]
    : possible.length === 1
      ? possible[0]
      : undefined;
  if (!chosen) {
    const by =
      columns.map((column) => quote(blocks[0].names[column] || `column ${column + 1}`)).join(' and ') ||
      'their headings';
    const message = wanted
      ? `No one series is called ${quote(wanted)}.`
      : `The file holds ${groups.size} series (stations or parameters), told apart by ${by}.`;
    throw inquiry.ask('series', message, choices);
  }
  inquiry.settle('series', chosen.name, choices);
  const { title } = chosen.rows[0].headings;
  return blocks.length > 1 && blocks.every((block) => subjectOf(block.title)) ? { ...chosen, title } : chosen;
}
