/** The flags by which a record file is read, and the reading of it, for every command that takes one. */
import { basename } from 'node:path';
import { Option, type Command, type OptionValues } from 'commander';
import {
  DATE_ORDERS,
  FILL_METHODS,
  flagOf,
  RECORD_LIMITS,
  readOptionsSchema,
  type FlowRecord,
  type ReadOptions,
} from '@/contract/record';
import { parseWith } from '@/contract/validate';
import { numberArgument, numberListArgument, readBytes } from './io';

interface Flag {
  readonly value?: string;
  readonly help: string;
  readonly choices?: readonly string[];
  readonly parse?: (text: string) => unknown;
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
};

function optionOf(key: string, prefix: string): Option {
  const { value, help, choices, parse } = FLAGS[key as keyof ReadOptions];
  const option = new Option(`${flagOf(key as keyof ReadOptions, prefix)}${value ? ` <${value}>` : ''}`, help);
  option.helpGroup(`Reading the ${prefix && `${prefix} `}record:`);
  if (choices) option.choices(choices);
  return parse ? option.argParser(parse) : option;
}

/** Adds `--unit`, `--column` and the rest; with the prefix "demand", `--demand-unit` and so on. */
export function addRecordOptions(command: Command, prefix = ''): Command {
  for (const key of Object.keys(FLAGS)) command.addOption(optionOf(key, prefix));
  return command;
}

/** Reads a file by the flags of `addRecordOptions`. Its warnings go to standard error. */
export async function loadRecord(path: string, flags: OptionValues, prefix = ''): Promise<FlowRecord> {
  const given = Object.keys(FLAGS).map((key) => [key, flags[optionOf(key, prefix).attributeName()]]);
  const options = parseWith(readOptionsSchema, Object.fromEntries(given), 'The command line');
  const { readRecord } = await import('@/records/read');
  const record = await readRecord(readBytes(path, RECORD_LIMITS.fileBytes), basename(path), options, prefix);
  for (const warning of record.warnings ?? []) console.error(`Warning: ${basename(path)}: ${warning}`);
  return record;
}
