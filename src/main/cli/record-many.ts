/** Many columns or series of one file at once, and their way into a system's `records`. */
import { basename } from 'node:path';
import { Option, type Command, type OptionValues } from 'commander';
import { badInput } from '@/contract/errors';
import { LIMITS } from '@/contract/limits';
import { RECORD_LIMITS, type FlowRecord } from '@/contract/record';
import { parseColumnList } from '@/contract/record-lists';
import { systemShape, type System } from '@/contract/system';
import { isSystem, systemProblems } from '@/contract/system-file';
import { longestStretch } from '@/contract/system-record';
import { decodeUnicode, parseJson } from '@/contract/text';
import { parseWith } from '@/contract/validate';
import { recordSummary } from '@/report/tables/record';
import { print, readBytes, refuseClashingOutputs, remark, table, writeOutput } from './io';
import { readOptionsOf } from './record-file';

type Named = readonly (readonly [name: string, record: FlowRecord])[];

const SHOWN_FAULTS = 10;

export function addManyOptions(command: Command): Command {
  const options = [
    new Option(
      '--columns <names...>',
      'columns to read as a record each: headings, numbers as in 2-30, or all',
    ).conflicts(['column', 'eachSeries']),
    new Option(
      '--each-series <names...>',
      'stations or parameters to read as a record each, or all',
    ).conflicts('series'),
    new Option('--into <system>', "add them to this system's records, in its unit"),
    new Option('--out <file>', 'where to write that system'),
  ];
  for (const option of options) command.addOption(option.helpGroup('Reading many records at once:'));
  return command;
}

export function asksForMany({ columns, eachSeries, into, out }: OptionValues): boolean {
  if (!into !== !out) throw badInput('--into SYSTEM and --out FILE go together.');
  if (into && !columns && !eachSeries)
    throw badInput('--into needs --columns or --each-series, to name the records.');
  return !!(columns ?? eachSeries);
}

async function loadMany(path: string, flags: OptionValues): Promise<Named> {
  const [{ inspectMany }, { faultText }] = await Promise.all([
    import('@/records/read-many'),
    import('@/records/read'),
  ]);
  const by = flags.columns ? 'column' : 'series';
  const names: string[] = flags.columns ?? flags.eachSeries;
  const expand = (name: string): string[] =>
    (by === 'column' && /[-,]/.test(name) && parseColumnList(name)?.map(String)) || [name];
  const choices = names.join() === 'all' ? undefined : names.flatMap(expand);
  const file = basename(path);
  const outcomes = await inspectMany(
    readBytes(path, RECORD_LIMITS.fileBytes),
    file,
    readOptionsOf(flags),
    by,
    choices,
  );
  const faults = [
    ...Map.groupBy(
      outcomes.filter(({ record }) => !record),
      (outcome) => faultText(outcome),
    ),
  ].map(
    ([fault, [{ name }, ...others]]) =>
      `  ${name}${others.length ? ` and ${others.length} more` : ''}: ${fault}`,
  );
  if (faults.length)
    throw badInput(
      [
        `${file}: Not all of the ${outcomes.length} records can be read.`,
        ...faults.slice(0, SHOWN_FAULTS),
      ].join('\n'),
    );
  for (const { name, record } of outcomes)
    for (const warning of record!.warnings ?? []) remark(`Warning: ${name}: ${warning}`);
  return outcomes.map(({ name, record }) => [name, record!]);
}

/** The system need not be whole yet: its inflows may name the very records that are to come. */
function loadDraft(path: string): System {
  const draft = parseJson(decodeUnicode(readBytes(path, LIMITS.scenarioBytes), path), path);
  if (!isSystem(draft)) throw badInput(`${path} is not a system file.`);
  return {
    ...draft,
    ...parseWith(
      systemShape.pick({ unit: true, records: true }),
      { unit: draft.unit, records: draft.records ?? {} },
      path,
    ),
  };
}

function withRecords(system: System, named: Named): System {
  const added = named.map(([name, flows]) => {
    if (flows.months.every(({ volume }) => volume === null)) throw badInput(`${name} has no complete month.`);
    const { record, leftOut } = longestStretch(flows, system.unit);
    if (leftOut)
      remark(
        `Warning: ${name}: A system's record can have no gap. The longest stretch was taken, from ${record.first}, and ${leftOut} months were left out. --fill fills the gaps.`,
      );
    if (Object.hasOwn(system.records, name))
      remark(`Warning: ${name}: It replaces the system's record of that name.`);
    return [name, record] as const;
  });
  const records = { ...system.records, ...Object.fromEntries(added) };
  parseWith(systemShape.pick({ records: true }), { records }, 'The system');
  return { ...system, records };
}

export async function readMany(path: string, flags: OptionValues): Promise<void> {
  const draft = flags.into ? loadDraft(flags.into) : undefined;
  refuseClashingOutputs([flags.out]);
  const named = await loadMany(path, flags);
  if (draft) {
    const system = withRecords(draft, named);
    writeOutput(flags.out, `${JSON.stringify(system, null, 2)}\n`);
    remark(`Wrote ${flags.out}.`);
    for (const { sentence } of systemProblems(system).slice(0, SHOWN_FAULTS))
      remark(`Warning: ${basename(flags.out)}: ${sentence}`);
  }
  print(flags.json, { records: Object.fromEntries(named) }, () => [
    table(
      ['Record', 'Period', 'Read as', 'Months', 'Mean (Mm³ a month)'],
      named.map(([name, record]) => {
        const { period, unit, months, mean } = recordSummary(record);
        return [name, period, unit, months, mean];
      }),
      3,
    ),
  ]);
}
