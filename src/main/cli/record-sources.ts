/** The inflow and demand records of `fit` and `simulate`: their flags, and the reading of them. */
import { basename } from 'node:path';
import { InvalidArgumentError, Option, type Command, type OptionValues } from 'commander';
import { badInput } from '@/contract/errors';
import { DEMAND_MEANINGS, sourcesSchema, type Sources } from '@/contract/fit';
import { LIMITS } from '@/contract/limits';
import { parseWith } from '@/contract/validate';
import { numberArgument } from './io';
import { addRecordOptions, loadRecord } from './record-file';

const KINDS = ['inflow', 'demand'] as const;

export function spanArgument(text: string): { firstYear?: number; lastYear?: number } {
  const [, first, last] = /^(\d{1,4})?-(\d{1,4})?$/.exec(text) ?? [];
  if (!first && !last) throw new InvalidArgumentError('Write the years as 1961-2020, 1961- or -2020.');
  return { ...(first && { firstYear: Number(first) }), ...(last && { lastYear: Number(last) }) };
}

export function addSourceOptions(command: Command): Command {
  for (const kind of KINDS) {
    command
      .option(`--${kind} <file>`, `a record of the ${kind}`)
      .option(`--${kind}-scale <factor>`, `multiplies the ${kind} record`, numberArgument)
      .option(
        `--${kind}-years <first-last>`,
        `hydrological years of the ${kind} record to use`,
        spanArgument,
      );
    addRecordOptions(command, kind);
  }
  return command.addOption(
    new Option(
      '--demand-is <meaning>',
      'random (default): the fixed demand comes on top of the record; total: the record includes it',
    ).choices(DEMAND_MEANINGS),
  );
}

async function loadSource(flags: OptionValues, kind: (typeof KINDS)[number]): Promise<object | undefined> {
  const file: string | undefined = flags[kind];
  if (file === undefined) {
    const idle = Object.keys(flags).find((key) => key.startsWith(kind));
    if (!idle) return undefined;
    throw badInput(`--${idle.replace(/[A-Z]/g, '-$&').toLowerCase()} needs a record: give --${kind} FILE.`);
  }
  return {
    name: basename(file).slice(0, LIMITS.nameLength),
    record: await loadRecord(file, flags, kind),
    scale: flags[`${kind}Scale`],
    ...flags[`${kind}Years`],
    meaning: flags[`${kind}Is`],
  };
}

export async function loadSources(flags: OptionValues): Promise<Sources> {
  const sources = { inflow: await loadSource(flags, 'inflow'), demand: await loadSource(flags, 'demand') };
  return parseWith(sourcesSchema, sources, 'The command line');
}
