import { Option, type Command, type OptionValues } from 'commander';
import { bootstrapOptionsSchema, type Fit, type FitRequest } from '@/contract/fit';
import { formatNumber } from '@/contract/format';
import { DEMAND_DISTRIBUTIONS, INFLOW_DISTRIBUTIONS } from '@/contract/scenario';
import { MODELS } from '@/contract/solution';
import { unitLabel } from '@/contract/units';
import { parseWith } from '@/contract/validate';
import { loadScenario, numberArgument, print, table, terminalControl, writeOutput } from '../io';
import { addSourceOptions, loadSources } from '../record-sources';

function fittingCommand(program: Command, name: string): Command {
  const distribution = (kind: string, names: readonly string[]): Option =>
    new Option(`--${kind}-distribution <name>`, "default: the scenario's").choices(['recommended', ...names]);
  return addSourceOptions(
    program.command(name).argument('<scenario>', 'a scenario file whose periods have months'),
  )
    .addOption(distribution('inflow', INFLOW_DISTRIBUTIONS))
    .addOption(distribution('demand', DEMAND_DISTRIBUTIONS))
    .option('--demand-every-period', 'give every period a random demand, not only those that have one');
}

async function requestOf(flags: OptionValues): Promise<FitRequest> {
  const { inflowDistribution, demandDistribution, demandEveryPeriod = false } = flags;
  return {
    ...(await loadSources(flags)),
    inflowDistribution,
    demandDistribution,
    allDemandPeriods: demandEveryPeriod,
  };
}

async function fitBlocks({ scenario, inflow, demand, notes }: Fit): Promise<string[]> {
  const [{ tableText }, { fittedCorrelationTable, fittedPeriodsTable }] = await Promise.all([
    import('../readable'),
    import('@/studies/fit/tables'),
  ]);
  const quantities = [inflow, demand].filter((fit) => fit !== null);
  return [
    notes.join('\n'),
    ...quantities.flatMap((fit) => [
      tableText(fittedPeriodsTable(fit, scenario.unit)),
      tableText(fittedCorrelationTable(fit)),
      `Recommended distribution: ${fit.recommended}. ${fit.reason}`,
    ]),
  ];
}

export function register(program: Command): void {
  fittingCommand(program, 'fit')
    .description("fit a scenario's inflow and demand to records")
    .option('--out <file>', 'write the refitted scenario')
    .option('--json', 'print the refitted scenario')
    .action(async (file: string, flags: OptionValues) => {
      const scenario = loadScenario(file);
      const request = await requestOf(flags);
      const fit = (await import('@/hydrology/fitting/fit')).fitScenario(scenario, request);
      if (flags.out) writeOutput(flags.out, `${JSON.stringify(fit.scenario, null, 2)}\n`);
      const blocks = flags.json ? [] : await fitBlocks(fit);
      const ending = flags.out ? `The scenario is in ${flags.out}.` : 'To keep the scenario, add --out FILE.';
      print(flags.json, fit.scenario, () => [...blocks, ending]);
      if (flags.json) console.error(fit.notes.join('\n'));
      for (const warning of fit.warnings) console.error(`Warning: ${warning}`);
    });

  fittingCommand(program, 'bootstrap')
    .description('show how far the capacity could move for another record of the same length')
    .addOption(new Option('--model <model>', 'what is minimised').choices(MODELS).default('chance'))
    .option('--resamples <count>', 'records to draw and solve (default: 200)', numberArgument)
    .option('--seed <number>', 'default: 1', numberArgument)
    .option('--json', 'print one JSON document')
    .action(async (file: string, flags: OptionValues) => {
      const { model, resamples, seed } = flags;
      const options = parseWith(bootstrapOptionsSchema, { model, resamples, seed }, 'The command line');
      const scenario = loadScenario(file);
      const request = await requestOf(flags);
      const { bootstrapCapacity } = await import('@/studies/bootstrap/compute');
      const result = await bootstrapCapacity(scenario, request, options, terminalControl());
      const rows = Object.entries({
        'The record itself': result.capacity,
        '5% of resamples': result.p05,
        Median: result.median,
        '95% of resamples': result.p95,
      }).map(([label, value]) => [label, value === null ? 'none is enough' : formatNumber(value, 4)]);
      print(flags.json, result, () => [table(['Capacity', unitLabel(result.unit)], rows), result.message]);
    });
}
