/** The flags by which a record file is read, and the reading of it, for every command that takes one. */
import { basename } from 'node:path';
import { InvalidArgumentError, Option, type Command, type OptionValues } from 'commander';
import {
  DATE_ORDERS,
  DATE_PARTS,
  SEPARATOR_NAMES,
  STEPS,
  FILL_METHODS,
  flagOf,
  handLayoutSchema,
  RECORD_LIMITS,
  readOptionsSchema,
  type FlowRecord,
  type ReadOptions,
} from '@/contract/record';
import { parseColumnList, parseLines, parseWidths } from '@/contract/record-lists';
import { parseWith } from '@/contract/validate';
import { numberArgument, numberListArgument, readBytes, remark } from './io';

interface Flag {
  readonly value?: string;
  readonly help: string;
  readonly choices?: readonly string[];
  readonly parse?: (text: string) => unknown;
}

function orAdvice<T>(parse: (text: string) => T | null, advice: string): (text: string) => T {
  return (text) => {
    const value = parse(text);
    if (value === null) throw new InvalidArgumentError(advice);
    return value;
  };
}

function parseDateColumns(text: string): ReadOptions['dateColumns'] | null {
  const pattern = new RegExp(`^(?:(${DATE_PARTS.join('|')})=)?(\\d+)$`);
  const parts = text.split(',').map((part) => pattern.exec(part.trim()));
  const columns = Object.fromEntries(
    parts.flatMap((part) => (part ? [[part[1] ?? 'date', Number(part[2])]] : [])),
  );
  return Object.keys(columns).length === parts.length ? columns : null;
}

const FLAGS: Readonly<Record<keyof ReadOptions, Flag>> = {
  unit: { value: 'unit', help: 'unit of the values: a volume unit, m3/s, l/s, cfs, ML/day, "1000 m3", …' },
  column: { value: 'name', help: 'column of the values, by heading or by number from 1' },
  sheet: { value: 'name', help: 'worksheet, by name or by number from 1' },
  series: { value: 'name', help: 'station or parameter, where the rows hold several' },
  area: { value: 'km2', help: 'catchment area, for runoff in mm or l/s/km2', parse: numberArgument },
  dateOrder: { value: 'order', help: 'order of day, month and year', choices: DATE_ORDERS },
  decimal: { value: 'mark', help: 'decimal mark', choices: ['point', 'comma'] },
  firstYear: { value: 'year', help: 'first year, where years have two digits', parse: numberArgument },
  firstMonth: { value: '1-12', help: "month in which the table's years begin", parse: numberArgument },
  waterYear: { value: 'label', help: 'calendar year that names a water year', choices: ['start', 'end'] },
  lateDates: {
    value: 'day',
    help: 'day that a time such as 23:00 UTC stands for',
    choices: ['written', 'next'],
  },
  duplicates: { value: 'row', help: 'which to keep of rows with one date', choices: ['first', 'last'] },
  missing: { value: 'a,b,…', help: 'further numbers that mark a gap', parse: numberListArgument },
  encoding: { value: 'name', help: 'text encoding, such as windows-1250' },
  asFlow: { help: 'read the values as flows, whatever the file calls them' },
  fill: { value: 'gaps', help: 'fill gaps of up to 7 days (short), or all', choices: FILL_METHODS },
  monthNumbers: {
    value: 'from',
    help: 'whether month 1 is January, or starts the water year',
    choices: ['calendar', 'water-year'],
  },
  oddValues: {
    value: 'use',
    help: 'for numbers that look like undeclared gap markers',
    choices: ['gaps', 'keep'],
  },
  strayDates: { value: 'use', help: 'for dates far from all the others', choices: ['drop', 'keep'] },
  sign: { value: 'use', help: 'for a record that is negative throughout', choices: ['reverse', 'keep'] },
  jump: {
    value: 'part',
    help: 'part to read of a record whose level jumps',
    choices: ['before', 'after', 'keep'],
  },
  partial: { help: 'read a download that seems to be only one page of the record' },
  separator: { value: 'name', help: 'what parts the cells', choices: SEPARATOR_NAMES },
  widths: {
    value: 'a,b,…',
    help: 'widths of fixed fields, as in 4,12x8',
    parse: orAdvice(parseWidths, 'Write the widths as 4,12x8: one of 4 characters, then twelve of 8.'),
  },
  rows: {
    value: 'first-last',
    help: 'lines that hold the values, as in 5-124 or 5-',
    parse: orAdvice(parseLines, 'Write the lines as 5-124, 5- or -124.'),
  },
  dateColumns: {
    value: 'columns',
    help: 'column of the dates, as in 1, or of their parts, as in year=1,month=2,day=3,time=4',
    parse: orAdvice(parseDateColumns, 'Write one number, or parts as in year=1,month=2,day=3,time=4.'),
  },
  valueColumns: {
    value: 'columns',
    help: 'column of the values, or one for each month, day or hour, as in 3-14 or 2-62/2',
    parse: orAdvice(parseColumnList, 'Write the columns as 3, 3-14, or 2-62/2 for every second one.'),
  },
  step: { value: 'step', help: 'time step of the values', choices: STEPS },
  start: { value: 'date', help: 'month or day of the first value, where the table has no dates' },
};

function optionOf(key: string, prefix: string): Option {
  const { value, help, choices, parse } = FLAGS[key as keyof ReadOptions];
  const option = new Option(`${flagOf(key as keyof ReadOptions, prefix)}${value ? ` <${value}>` : ''}`, help);
  const record = `the ${prefix && `${prefix} `}record`;
  option.helpGroup(key in handLayoutSchema.shape ? `Laying out ${record} by hand:` : `Reading ${record}:`);
  if (choices) option.choices(choices);
  return parse ? option.argParser(parse) : option;
}

/** Adds `--unit`, `--column` and the rest; with the prefix "demand", `--demand-unit` and so on. */
export function addRecordOptions(command: Command, prefix = ''): Command {
  for (const key of Object.keys(FLAGS)) command.addOption(optionOf(key, prefix));
  return command;
}

export function readOptionsOf(flags: OptionValues, prefix = ''): ReadOptions {
  const given = Object.keys(FLAGS).map((key) => [key, flags[optionOf(key, prefix).attributeName()]]);
  return parseWith(readOptionsSchema, Object.fromEntries(given), 'The command line');
}

/** Reads a file by the flags of `addRecordOptions`. Its warnings go to standard error. */
export async function loadRecord(path: string, flags: OptionValues, prefix = ''): Promise<FlowRecord> {
  const options = readOptionsOf(flags, prefix);
  const { readRecord } = await import('@/records/read');
  const record = await readRecord(readBytes(path, RECORD_LIMITS.fileBytes), basename(path), options, prefix);
  for (const warning of record.warnings ?? []) remark(`Warning: ${basename(path)}: ${warning}`);
  return record;
}
