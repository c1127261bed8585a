/** How a table gives its dates. A finder proposes layouts; the most trusted that dates enough rows is taken. */
import type { WrittenDate } from '../cells/date-cell';
import type { Row } from '../file/grid';

export interface RowDate extends WrittenDate {
  /** The year is a label such as "1990/91", of which it is the first. */
  readonly spans?: boolean;
}

/** Values side by side in a row: for each month of a year, day of a month or time of a day, or for the next steps. */
export interface Spread {
  readonly of: 'month' | 'day' | 'minute' | 'step';
  /** In the table's order, each with its month, day, minute or count of steps. */
  readonly columns: readonly { readonly column: number; readonly number: number }[];
  /** False where the months go only by their position. */
  readonly named: boolean;
}

export interface Layout {
  readonly description: string;
  readonly dateColumns: readonly number[];
  /** The column of the year, where it stands alone and so may be a water year. */
  readonly yearColumn?: number;
  /** The column of the month, where it stands alone and so may count from the start of a water year. */
  readonly monthColumn?: number;
  readonly spread?: Spread;
  readonly byHand?: boolean;
  /** The row of headings by which the layout was recognised. */
  readonly headingRow?: number;
  readonly warning?: string;
  /** Null for a row that is not part of the table. */
  dateOf(row: Row, index: number): RowDate | null;
}

/** A row above or among the data that may hold headings. */
export interface HeadingRow {
  readonly index: number;
  readonly cells: Row;
  /** The cells as folded words. */
  readonly words: readonly string[];
}

export function wholeNumber(cell: string | undefined, lowest: number, highest: number): number | null {
  if (!cell || !/^\d{1,4}(\.0*)?$/.test(cell)) return null;
  const number = Number(cell);
  return number >= lowest && number <= highest ? number : null;
}
