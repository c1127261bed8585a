import { basename } from 'node:path';
import { Option, type Command, type OptionValues } from 'commander';
import { formatNumber, formatTyped } from '@/contract/format';
import { LIMITS } from '@/contract/limits';
import { reportSchema, today } from '@/contract/report';
import type { Sized } from '@/contract/size';
import { unitLabel, VOLUME_UNITS } from '@/contract/units';
import {
  EXIT,
  numberArgument,
  numberListArgument,
  print,
  refuseClashingOutputs,
  remark,
  terminalControl,
  warnIfNamedPdf,
  writeOutput,
} from '../io';
import { addRecordOptions, loadRecord } from '../record-file';
import { spanArgument } from '../record-sources';
import { addStoreOptions, keeperFor } from '../store-flags';

function shareArgument(text: string): number {
  return text.endsWith('%')
    ? Number((numberArgument(text.slice(0, -1)) / 100).toPrecision(12))
    : numberArgument(text);
}

function question({ scenario, demand, meanInflow }: Sized): string {
  const { record, periods, unit } = scenario;
  const yearly = (volume: number): string => `${formatTyped(volume, 4)} ${unitLabel(unit)} a year`;
  return [
    `Record   ${record!.name}, in years from ${periods[0].name} to ${periods.at(-1)!.name}`,
    `Inflow   ${yearly(meanInflow)} on average`,
    `Demand   ${yearly(demand)}, ${formatNumber((100 * demand) / meanInflow, 3)}% of the inflow`,
  ].join('\n');
}

async function reportOf({ scenario, solution }: Sized): Promise<string> {
  const { reportHtml } = await import('@/report/files');
  const { name } = scenario;
  const alternatives = [{ name, runs: [{ label: 'Sizing', scenario, solution }] }];
  return reportHtml(reportSchema.parse({ settings: { title: name, date: today() }, alternatives }));
}

async function run(file: string, flags: OptionValues): Promise<void> {
  const { out, report, store, data, years, seed, scale, span } = flags;
  const [{ sizeRequest }, { size }, { sizingBlocks }] = await Promise.all([
    import('../size-request'),
    import('@/sizing/start'),
    import('../readable'),
  ]);
  const request = await sizeRequest(flags, async () => ({
    name: basename(file).slice(0, LIMITS.nameLength),
    record: await loadRecord(file, flags),
    scale,
    ...span,
  }));
  refuseClashingOutputs([out, report]);
  warnIfNamedPdf(report);
  using keeper = await keeperFor({ store, data });
  const sized = await size(request, { years, seed }, terminalControl());
  const { scenario, solution, ...river } = sized;
  for (const warning of river.warnings) remark(`Warning: ${warning}`);
  print(flags.json, { ...solution, unit: scenario.unit, ...river }, () => [
    question(sized),
    ...sizingBlocks(scenario, solution),
  ]);
  if (out) writeOutput(out, `${JSON.stringify(scenario, null, 2)}\n`);
  if (report) writeOutput(report, await reportOf(sized));
  for (const path of [out, report]) if (path) remark(`Wrote ${path}`);
  keeper?.keep(scenario, solution);
  if (solution.status === 'infeasible') process.exitCode = EXIT.infeasible;
}

export function register(program: Command): void {
  const command = program
    .command('size')
    .description('find the capacity that supplies a yearly demand from a recorded river')
    .argument('<record>', 'inflow record')
    .requiredOption(
      '--demand <volume>',
      'of a year: 25, "20000 acre-ft", "0.8 m3/s", or 60% of the mean flow',
    )
    .option('--reliability <level>', 'share of years with no shortage (default: 0.95)', shareArgument)
    .option(
      '--pattern <w1,…,w12>',
      'weights of the demand, January to December (default: equal)',
      numberListArgument,
    )
    .option('--year-start <1-12>', 'month in which a year begins (default: after the driest)', numberArgument)
    .option('--dead-storage <volume>', 'storage below the outlet')
    .option('--flood-space <volume,…>', 'kept empty for floods: all year, or January to December')
    .option('--evaporation <mm,…>', "net depth: a year's, or January to December", numberListArgument)
    .option('--surface <km2>', 'area of the lake at every storage, for evaporation', numberArgument)
    .addOption(
      new Option('--curve <file>', 'a table with the headings storage, area (km²) and level (m)').conflicts(
        'surface',
      ),
    )
    .option('--hurst <exponent>', 'give synthetic years long-term persistence, as with 0.7', numberArgument)
    .option('--scale <factor>', "multiplies the record: the dam's catchment over the gauge's", numberArgument)
    .option('--span <first-last>', 'hydrological years of the record to use', spanArgument)
    .addOption(
      new Option('--volume-unit <unit>', 'of the answer, and of volumes given without one')
        .choices(VOLUME_UNITS)
        .default('Mm3'),
    )
    .option('--years <count>', 'synthetic years of the search (default: enough for ±1%)', numberArgument)
    .option('--seed <number>', 'default: 1', numberArgument)
    .option('--name <text>', 'of the scenario and the report')
    .option('--out <file>', 'write the scenario')
    .option('--report <file>', 'write a printable report, as HTML');
  addStoreOptions(command, 'run').option('--json', 'print one JSON document');
  addRecordOptions(command).action(run);
}
