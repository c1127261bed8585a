/** Several tables under one another in a file: pages of one series, or a series each. */
import { isBlank, isComment, type Grid, type Row } from '../file/grid';
import { findHeadings, type Headings } from './headings';
import type { Layout, RowDate } from './layout';
import { monthByName } from '../cells/month-names';
import { isNumber } from '../cells/number-cell';
import { quantityOfHeading } from '../cells/quantity';
import { countOf } from '../tally';
import { unitsIn } from '../cells/units';
import { wordsOf } from '../cells/words';

export interface DatedRow {
  readonly index: number;
  readonly cells: Row;
  readonly date: RowDate;
}

export interface Run {
  /** Lines of text between this run and the one before. */
  readonly textBefore: number;
  readonly rows: DatedRow[];
}

export interface Block extends Headings {
  /** The line of text over the headings; empty if there is none. */
  readonly title: string;
}

export interface DataRow extends DatedRow {
  /** One object for all rows of a series. */
  readonly headings: Block;
}

/** Headings are looked for over this many runs. */
const SEARCHED_RUNS = 1000;
const PAGE_WORDS = /^(page|sheet|cont(inued|d)?|of|\d+)$/;

function blockAt(grid: Grid, layout: Layout, { rows }: Run, after: number): Block {
  const body = rows.slice(0, 200).map(({ cells }) => cells);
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
  runs: readonly Run[],
): { rows: DataRow[]; retitled?: string } {
  let current = blockAt(grid, layout, runs[0], -1);
  let start = 0;
  let retitled: string | undefined;
  const [dateColumn] = layout.dateColumns;

  function repeatsDates(at: number): boolean {
    const keys = new Set(runs[at].rows.slice(0, 3).map(keyOf));
    const years = new Set(runs[at].rows.slice(0, 3).map(({ date }) => date.year));
    const earlier = runs
      .slice(start, at)
      .flatMap(({ rows }) => rows.filter(({ date }) => years.has(date.year)));
    return keys.size > 1 && new Set(earlier.map(keyOf).filter((key) => keys.has(key))).size === keys.size;
  }

  const rows = runs.flatMap((run, i) => {
    const after = runs[i - 1]?.rows.at(-1)!.index;
    const hasText = (row: Row): boolean => row.length > 1 && !row.some(isNumber);
    if (i > 0 && i < SEARCHED_RUNS && grid.rows.slice(after + 1, run.rows[0].index).some(hasText)) {
      const found = blockAt(grid, layout, run, after);
      const isHeaded =
        found.rows.some((index) => index > after) && found.names[dateColumn] === current.names[dateColumn];
      const [subject, before] = [subjectOf(found.title), subjectOf(current.title)];
      const isOther = subject && before && !before.includes(subject) && !subject.includes(before);
      if (isHeaded && (isOther || found.details.join() !== current.details.join() || repeatsDates(i)))
        [current, start] = [found, i];
      else if (
        isHeaded &&
        gistOf(found.title) &&
        gistOf(current.title) &&
        gistOf(found.title) !== gistOf(current.title)
      )
        retitled ??= found.title;
    }
    const headings = current;
    return run.rows.map(({ index, cells, date }) => ({ index, cells, date, headings }));
  });
  return { rows, retitled };
}
