/** What the reader made of a file: for the import screen, which shows it and lets the user correct it. */
import type { FlowRecord, ReadOptions } from './record';

export interface Choice {
  readonly value: string;
  readonly label: string;
}

/** A doubt that one of the read options settles. With no choices, the answer is a number. */
export interface Question {
  readonly option: keyof ReadOptions;
  readonly message: string;
  readonly choices: readonly Choice[];
}

/** An option that bears on this file, with the value in force, whether found or given. */
export interface Setting {
  readonly option: keyof ReadOptions;
  readonly value: string | null;
  readonly choices: readonly Choice[];
}

export interface PreviewRow {
  readonly line: number;
  readonly role: 'note' | 'heading' | 'data';
  /** A note is one cell. */
  readonly cells: readonly string[];
  /** A note as it would be split, for laying the table out by hand. */
  readonly split?: readonly string[];
}

/** The start and end of the file, as it was split into cells. */
export interface Preview {
  readonly rows: readonly PreviewRow[];
  readonly lines: number;
  readonly dateColumns: readonly number[];
  readonly valueColumns: readonly number[];
  /** A few lines of figures as written, to count the widths of fields by. Empty unless the file is text. */
  readonly written: readonly string[];
}

/** Exactly one of these is set. */
export interface Outcome {
  readonly record: FlowRecord | null;
  readonly question: Question | null;
  readonly refusal: string | null;
}

/** What tells apart the records of a file that holds many. */
export const MANY_BY = ['column', 'series'] as const;
export type ManyBy = (typeof MANY_BY)[number];

/** One of many records read at once. */
export interface NamedOutcome extends Outcome {
  /** The column or series, as it was asked for. */
  readonly choice: string;
  /** Fit for a record of a project or a system, and unlike the others' names. */
  readonly name: string;
}

export interface Reading extends Outcome {
  readonly settings: readonly Setting[];
  /** Such as "Text separated by semicolons" and "A row for each date". */
  readonly format: readonly string[];
  readonly preview: Preview | null;
}
