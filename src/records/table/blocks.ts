/** Several tables under one another in a file: pages of one series, or a series each. */
import { isBlank, isComment, type Grid, type Row } from '../file/grid';
import { findHeadings, type Headings } from './headings';
import { Lazy } from '../lazy';
import type { DatedRow, Run } from './dated-rows';
import type { Layout, RowDate } from './layout';
import { monthByName } from '../cells/month-names';
import { isNumber } from '../cells/number-cell';
import { quantityOfHeading } from '../cells/quantity';
import { countOf } from '../tally';
import { unitsIn } from '../cells/units';
import { wordsOf } from '../cells/words';

export interface Block extends Headings {
  /** The line of text over the headings; empty if there is none. */
  readonly title: string;
}

export interface DataRow extends DatedRow {
  /** One object for all rows of a series. */
  readonly headings: Block;
}

class HeadedRow implements DataRow {
  readonly index: number;
  readonly headings: Block;
  private readonly row: DatedRow;

  constructor(row: DatedRow, headings: Block) {
    this.index = row.index;
    this.headings = headings;
    this.row = row;
  }

  get cells(): Row {
    return this.row.cells;
  }

  get date(): RowDate {
    return this.row.date;
  }
}

/** Headings are looked for over this many runs. */
const SEARCHED_RUNS = 1000;
const PAGE_WORDS = /^(page|sheet|cont(inued|d)?|of|\d+)$/;

function blockAt(grid: Grid, layout: Layout, rows: readonly DatedRow[], after: number): Block {
  const body = rows.map(({ cells }) => cells);
  const headings = findHeadings(grid, layout, rows[0].index, body);
  const top = Math.min(rows[0].index, ...headings.rows.filter((index) => index > after));
  const above = grid.rows.slice(Math.max(after + 1, top - 3), top).findLast((row) => !isBlank(row)) ?? [];
  const isFooter = !isComment(above) && countOf(above, isNumber) > (grid.separator === ' ' ? 1 : 0);
  return { ...headings, title: isFooter ? '' : above.filter(Boolean).join(' ').slice(0, 200) };
}

/** What a title says that the values are. */
export function subjectOf(title: string): string {
  return [quantityOfHeading(title), unitsIn(title)[0]?.unit.name].filter(Boolean).join();
}

/** A title without what changes from page to page. */
function gistOf(title: string): string {
  return wordsOf(title)
    .split(' ')
    .filter((word) => !PAGE_WORDS.test(word) && !monthByName(word))
    .join(' ');
}

const keyOf = ({ date }: DatedRow): string => `${date.year} ${date.month} ${date.day} ${date.minute}`;

/** Rows take new headings where those differ, are titled as something else, or start the dates anew. */
export function inBlocks(
  grid: Grid,
  layout: Layout,
  dated: Lazy<DatedRow>,
  runs: readonly Run[],
): { rows: Lazy<DataRow>; retitled?: string } {
  const top = ({ start, end }: Run, count: number): DatedRow[] =>
    dated.slice(start, Math.min(end, start + count));
  const blocks = [blockAt(grid, layout, top(runs[0], 200), -1)];
  const blockOf = new Uint16Array(dated.length);
  let start = runs[0].start;
  let retitled: string | undefined;
  const [dateColumn] = layout.dateColumns;

  function repeatsDates(run: Run): boolean {
    const keys = new Set(top(run, 3).map(keyOf));
    const years = new Set(top(run, 3).map(({ date }) => date.year));
    if (keys.size < 2) return false;
    for (let at = start; at < run.start && keys.size; at++)
      if (years.has(dated.get(at).date.year)) keys.delete(keyOf(dated.get(at)));
    return keys.size === 0;
  }

  const hasText = (row: Row): boolean => row.length > 1 && !row.some(isNumber);
  for (const run of runs.slice(1, SEARCHED_RUNS)) {
    const after = dated.get(run.start - 1).index;
    if (!grid.rows.slice(after + 1, dated.get(run.start).index).some(hasText)) continue;
    const [current, found] = [blocks.at(-1)!, blockAt(grid, layout, top(run, 200), after)];
    if (!found.rows.some((index) => index > after) || found.names[dateColumn] !== current.names[dateColumn])
      continue;
    const [subject, before] = [subjectOf(found.title), subjectOf(current.title)];
    const isOther = subject && before && !before.includes(subject) && !subject.includes(before);
    const gists = [found, current].map(({ title }) => gistOf(title));
    if (isOther || found.details.join() !== current.details.join() || repeatsDates(run)) {
      start = run.start;
      blockOf.fill(blocks.push(found) - 1, start);
    } else if (gists.every(Boolean) && gists[0] !== gists[1]) retitled ??= found.title;
  }
  const from = runs[0].start;
  const rowAt = (i: number): DataRow => new HeadedRow(dated.get(from + i), blocks[blockOf[from + i]]);
  return { rows: new Lazy(runs.at(-1)!.end - from, rowAt), retitled };
}
