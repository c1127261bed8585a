/** The rows of a grid that have a date. The dates are kept packed, and the cells stay in the grid. */
import { isBlank, isComment, type Grid, type Row } from '../file/grid';
import { Lazy } from '../lazy';
import type { Layout, RowDate } from './layout';

export interface DatedRow {
  readonly index: number;
  readonly cells: Row;
  readonly date: RowDate;
}

/** Dated rows with no text between them, by their places among all dated rows. */
export interface Run {
  /** Lines of text between this run and the one before. */
  readonly textBefore: number;
  readonly start: number;
  end: number;
}

const FIELDS = 5;
const OPEN = [undefined, 'day-month', 'all'] as const;
const SHORT_YEAR = [undefined, false, true] as const;
const [UTC, SPANS] = [16, 32];

function pack(date: RowDate, into: Int16Array, at: number): void {
  into[at] = date.year;
  into[at + 1] = date.month;
  into[at + 2] = date.day;
  into[at + 3] = date.minute;
  into[at + 4] =
    OPEN.indexOf(date.open) |
    (SHORT_YEAR.indexOf(date.shortYear) << 2) |
    (date.utc ? UTC : 0) |
    (date.spans ? SPANS : 0);
}

class PackedRow implements DatedRow {
  readonly index: number;
  private readonly grid: Grid;
  private readonly dates: Int16Array;

  constructor(index: number, grid: Grid, dates: Int16Array) {
    this.index = index;
    this.grid = grid;
    this.dates = dates;
  }

  get cells(): Row {
    return this.grid.rows.get(this.index);
  }

  get date(): RowDate {
    const { dates } = this;
    const at = FIELDS * this.index;
    const marks = dates[at + 4];
    return {
      year: dates[at],
      month: dates[at + 1],
      day: dates[at + 2],
      minute: dates[at + 3],
      open: OPEN[marks & 3],
      shortYear: SHORT_YEAR[(marks >> 2) & 3],
      utc: (marks & UTC) > 0,
      spans: (marks & SPANS) > 0,
    };
  }
}

export function datedRows(grid: Grid, layout: Layout): { dated: Lazy<DatedRow>; runs: Run[] } {
  const dates = new Int16Array(FIELDS * grid.rows.length);
  const runs: Run[] = [];
  let [text, count] = [0, 0];
  const indexes = grid.rows.where((cells, index) => {
    const date = isComment(cells) ? null : layout.dateOf(cells, index);
    if (!date) {
      if (!isBlank(cells)) text++;
      return false;
    }
    if (text || !runs.length) runs.push({ textBefore: text, start: count, end: count });
    runs[runs.length - 1].end = ++count;
    text = 0;
    pack(date, dates, FIELDS * index);
    return true;
  });
  return { dated: new Lazy(count, (i) => new PackedRow(indexes[i], grid, dates)), runs };
}
