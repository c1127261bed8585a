/** A flow or demand record as it is stored, and the choices by which a file is read into one. */
import { z } from 'zod';

export const RECORD_LIMITS = {
  fileBytes: 50_000_000,
  /** What the parts of an xlsx workbook may unpack to. */
  unpackedBytes: 100_000_000,
  rows: 2_000_000,
  columns: 2_000,
  cells: 15_000_000,
  years: 10_000,
} as const;

export const MOST_GAP_MARKERS = 20;

export const DATE_ORDERS = ['dmy', 'mdy', 'ymd'] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

export const FILL_METHODS = ['none', 'short', 'all'] as const;
export type FillMethod = (typeof FILL_METHODS)[number];

export const STEPS = ['sub-daily', 'daily', 'monthly'] as const;
export const SEPARATOR_NAMES = ['tabs', 'semicolons', 'bars', 'commas', 'spaces'] as const;
export const DATE_PARTS = ['date', 'year', 'month', 'day', 'time'] as const;

/** Of columns or series that are read from one file at once. */
export const MOST_AT_ONCE = 200;

const choice = z.string().min(1).max(500);
const columnNumber = z.int().min(1).max(RECORD_LIMITS.columns);
const lineNumber = z.int().min(1).max(RECORD_LIMITS.rows);

const dateColumnsSchema = z.partialRecord(z.enum(DATE_PARTS), columnNumber);
export type DateColumns = z.infer<typeof dateColumnsSchema>;

/** The table laid out by hand. Lines and columns count from 1, and what is left out is found by the reader. */
export const handLayoutSchema = z.object({
  separator: z.enum(SEPARATOR_NAMES).optional(),
  /** Of fixed fields, in characters from the start of the line. They go before a separator. */
  widths: z.array(z.int().min(1).max(1000)).min(1).max(RECORD_LIMITS.columns).optional(),
  /** The lines that hold the values. */
  rows: z
    .object({ first: lineNumber.optional(), last: lineNumber.optional() })
    .refine(({ first = 1, last = Infinity }) => first <= last, { error: 'must not end before they start' })
    .optional(),
  dateColumns: dateColumnsSchema.optional(),
  /** One, or one for each month of a year, day of a month or reading of a day. */
  valueColumns: z.array(columnNumber).min(1).max(RECORD_LIMITS.columns).optional(),
  step: z.enum(STEPS).optional(),
  /** The month or day of the first value, where the table has no dates. */
  start: z
    .string()
    .refine(
      (text) =>
        !text.startsWith('0000') &&
        z.iso.date().safeParse(text.padEnd(10, text.length === 7 ? '-01' : ' ')).success,
      {
        error: 'must be a month or a day, as in 1951-01 or 1951-01-31',
      },
    )
    .optional(),
});

/** Each answers a question that a file can leave open, and each is a flag of the command line. */
export const readOptionsSchema = z.object({
  /** A worksheet's name, or its number from 1. */
  sheet: choice.optional(),
  /** A column's heading, or its number from 1. */
  column: choice.optional(),
  /** Which station or parameter, where rows of several share the table. */
  series: choice.optional(),
  unit: choice.optional(),
  /** Catchment area in km², for runoff given as a depth or per km². */
  area: z.number().positive().max(1e7).optional(),
  dateOrder: z.enum(DATE_ORDERS).optional(),
  decimal: z.enum(['point', 'comma']).optional(),
  /** The year in which the record starts, where years have two digits. */
  firstYear: z.int().min(1).max(9999).optional(),
  /** The calendar month, 1 to 12, with which the table's years begin. */
  firstMonth: z.int().min(1).max(12).optional(),
  /** Whether a water year bears the number of the calendar year in which it starts or ends. */
  waterYear: z.enum(['start', 'end']).optional(),
  /** The day to which a time late in the evening belongs: the next, if it is local midnight written in UTC. */
  lateDates: z.enum(['written', 'next']).optional(),
  /** Which to keep of rows that give one date different values. */
  duplicates: z.enum(['first', 'last']).optional(),
  /** Further numbers that mark a gap. */
  missing: z.array(z.number()).max(MOST_GAP_MARKERS).optional(),
  encoding: choice.optional(),
  /** Read the values as flows although the file calls them something else. */
  asFlow: z.boolean().optional(),
  fill: z.enum(FILL_METHODS).optional(),
  /** Whether month 1 is January, or the first month of the water year. */
  monthNumbers: z.enum(['calendar', 'water-year']).optional(),
  /** For numbers that look like gap markers, though nothing declares them. */
  oddValues: z.enum(['gaps', 'keep']).optional(),
  /** For dates far from all the others. */
  strayDates: z.enum(['drop', 'keep']).optional(),
  /** For a record that is negative throughout. */
  sign: z.enum(['reverse', 'keep']).optional(),
  /** The part to read of a record whose level jumps, as it does where the unit changes. */
  jump: z.enum(['before', 'after', 'keep']).optional(),
  /** Read a download although it seems to be only one page of the record. */
  partial: z.boolean().optional(),
  ...handLayoutSchema.shape,
});
export type ReadOptions = z.infer<typeof readOptionsSchema>;

/** As in "--date-order", or "--demand-date-order" with a prefix. */
export function flagOf(option: keyof ReadOptions, prefix = ''): string {
  return `--${prefix && `${prefix}-`}${option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}

const month = z.string().regex(/^\d{4}-\d\d$/);
const text = z.string().max(2000);
const count = z.int().min(0);

/** Where the volumes came from, and how they were read. */
const sourceSchema = z.object({
  file: text,
  sheet: text.optional(),
  column: text.optional(),
  series: text.optional(),
  /** The unit as read, such as "cfs". */
  unit: text,
  unitFrom: z.enum(['file', 'user']),
  /** The arithmetic from that unit to Mm³, in words. */
  conversion: text,
  step: z.enum(STEPS),
  values: count,
  /** Days (or months, in a monthly file) with no value between the first and the last. */
  gaps: count,
  options: readOptionsSchema,
});
export type RecordSource = z.infer<typeof sourceSchema>;

/** Consecutive months, as in "1972-02", with volumes in Mm³; null where a month has a gap. */
export const flowRecordSchema = z.object({
  months: z
    .array(z.object({ month, volume: z.number().nullable() }))
    .min(1)
    .max(12 * RECORD_LIMITS.years),
  source: sourceSchema.optional(),
  /** Months whose volume is in part or wholly an estimate. */
  filled: z.array(month).optional(),
  warnings: z.array(text).optional(),
});
export type FlowRecord = z.infer<typeof flowRecordSchema>;
