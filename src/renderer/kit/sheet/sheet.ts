/** What a spreadsheet-like grid shows, and the edits that it hands back. */

export interface SheetColumn {
  readonly label: string;
  readonly kind: 'number' | 'text' | 'check';
  /** A heading above this column and its neighbours of the same group. */
  readonly group?: string;
  readonly unit?: string;
  readonly help?: string;
}

/** A blank number is NaN. */
export type SheetValue = number | string | boolean;

export interface SheetCell {
  readonly value: SheetValue;
  /** In place of the value, until the cell is edited. */
  readonly text?: string;
  readonly error?: string;
  readonly locked?: boolean;
  readonly background?: string;
}

export interface Place {
  readonly row: number;
  readonly column: number;
}

export interface SheetEdit extends Place {
  readonly value: SheetValue;
}

export interface Sheet {
  readonly label: string;
  /** The heading above `rowNames`. */
  readonly corner: string;
  readonly rowNames: readonly string[];
  readonly columns: readonly SheetColumn[];
  readonly cells: readonly (readonly SheetCell[])[];
  /** Whether a paste may run past the last row. */
  readonly grows?: boolean;
  /** Applies all of the edits, or throws the reason why not. */
  write(edits: readonly SheetEdit[]): void;
}

/** Both ends included. */
export interface Block {
  readonly top: number;
  readonly bottom: number;
  readonly left: number;
  readonly right: number;
}

export function placesIn({ top, bottom, left, right }: Block): Place[] {
  const width = right - left + 1;
  return Array.from({ length: (bottom - top + 1) * width }, (_, i) => ({
    row: top + Math.floor(i / width),
    column: left + (i % width),
  }));
}
