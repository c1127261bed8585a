import { Option, type Command, type OptionValues } from 'commander';
import { badInput } from '@/contract/errors';
import type { Scenario } from '@/contract/scenario';
import {
  AS_SIZED,
  FLOW_FAMILIES,
  RELEASE_RULES,
  simulationOptionsSchema,
  type Simulation,
  type SimulationOptions,
} from '@/contract/simulation';
import { MODELS } from '@/contract/solution';
import { isSystem } from '@/contract/system-file';
import { parseWith } from '@/contract/validate';
import {
  EXIT,
  loadAlternative,
  numberArgument,
  numberListArgument,
  print,
  remark,
  terminalControl,
} from '../io';
import { addSourceOptions, loadSources } from '../record-sources';
import { printSystemSimulation } from '../simulate-system';

function optionsOf(given: OptionValues): SimulationOptions {
  const flags =
    given.model === 'simulated' || given.unplanned ? ({ ...AS_SIZED, ...given } as OptionValues) : given;
  const {
    years,
    seed,
    rule,
    unplanned,
    keepMinimum,
    keepFreeboard,
    family,
    persistence,
    evaporation: depths,
    surface: area,
  } = flags;
  if ((depths === undefined) !== (area === undefined))
    throw badInput('Give --evaporation and --surface together.');
  const options = {
    years,
    seed,
    rule,
    unplanned,
    keepMinimum,
    keepFreeboard,
    family,
    persistence,
    evaporation: depths && { area, depths },
  };
  return parseWith(simulationOptionsSchema, options, 'The command line');
}

async function simulationBlocks(scenario: Scenario, simulation: Simulation): Promise<string[]> {
  const [{ designText, tableText }, tables] = await Promise.all([
    import('../readable'),
    import('@/report/tables/simulation'),
  ]);
  const list = (title: string, lines: readonly string[]): string => [title, ...lines].join('\n- ');
  return [
    designText(scenario, simulation.design),
    tables.simulationFinding(simulation).headline,
    ...[tables.promiseTable, tables.causesTable, tables.performanceTable, tables.balanceTable]
      .map((build) => build(simulation))
      .filter(({ rows }) => rows.length)
      .map(tableText),
    ...(simulation.explanation.length ? [list('Why they differ', simulation.explanation)] : []),
    list('Assumptions', simulation.assumptions),
  ];
}

export function register(program: Command): void {
  const command = program
    .command('simulate')
    .description('run a design or a system on synthetic years and on a record')
    .argument('<file>', 'a scenario; or a system, which takes only --years, --seed, --series and --json')
    .option(
      '--design <x0,x1,…>',
      'the capacity, then the release of each period (default: solve)',
      numberListArgument,
    )
    .addOption(
      new Option('--model <model>', 'the model to solve (default: chance)')
        .choices(MODELS)
        .conflicts('design'),
    )
    .option(
      '--years <count>',
      'synthetic years (default: 10000); 0 runs a system on its record alone',
      numberArgument,
    )
    .option('--seed <number>', 'default: 1', numberArgument)
    .option('--series', "every month of a system's record: in the JSON, or else as CSV")
    .addOption(
      new Option('--rule <rule>', 'release the planned volume (default) or the need').choices(RELEASE_RULES),
    )
    .option(
      '--unplanned',
      'the design is from the simulated model: start from releasing the need and keeping the freeboard',
    )
    .option('--keep-minimum', 'cut the release rather than draw below the minimum storage')
    .option('--keep-freeboard', 'spill down to the freeboard')
    .option('--evaporation <mm,…>', 'depth in each period, or in the whole year', numberListArgument)
    .option('--surface <km2>', 'area of the full reservoir, for evaporation', numberArgument)
    .addOption(
      new Option('--family <name>', "of each period's synthetic inflow").choices(['auto', ...FLOW_FAMILIES]),
    )
    .option(
      '--persistence <rho>',
      'lag-one correlation of inflows where the scenario gives none',
      numberArgument,
    );
  addSourceOptions(command)
    .option('--json', 'print one JSON document')
    .action(async (file: string, flags: OptionValues) => {
      const scenario = loadAlternative(file);
      if (isSystem(scenario)) return printSystemSimulation(scenario, command);
      if (flags.series) throw badInput(`--series is for systems, and ${file} is a scenario.`);
      const options = optionsOf(flags);
      const sources = await loadSources(flags);
      const { refuseUnusable, simulate } = await import('@/simulation/reservoir/simulate');
      refuseUnusable(scenario, options, sources);
      const control = terminalControl();
      let design = flags.design && { capacity: flags.design[0], releases: flags.design.slice(1) };
      if (!design) {
        const solution = await (
          await import('@/sizing/solve')
        ).solve(scenario, { model: flags.model }, control);
        if (!solution.design) {
          print(flags.json, solution, () => [
            `There is no design to simulate. ${solution.infeasibility?.message}`,
          ]);
          process.exitCode = EXIT.infeasible;
          return;
        }
        design = solution.design;
      }
      const simulation = simulate(scenario, design, options, sources, control);
      const blocks = flags.json ? [] : await simulationBlocks(scenario, simulation);
      print(flags.json, simulation, () => blocks);
      for (const warning of simulation.warnings) remark(`Warning: ${warning}`);
    });
}
