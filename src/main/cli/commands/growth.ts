import type { Command } from 'commander';
import type { GrowthRequest } from '@/contract/growth';
import { loadScenario, numberArgument, print, terminalControl } from '../io';

type Flags = Omit<GrowthRequest, 'everyPool'> & { enforcedPoolsOnly?: boolean; json?: boolean };

export function register(program: Command): void {
  program
    .command('growth')
    .description('find the year in which more storage is needed, as demand grows and inflow changes')
    .argument('<scenario>', 'a scenario file')
    .requiredOption('--demand-growth <percent>', 'of the random demand, each year', numberArgument)
    .option('--fixed-demand-growth <percent>', 'default: as the random demand', numberArgument)
    .option(
      '--inflow-change <percent>',
      'each year; negative for a drying river (default: 0)',
      numberArgument,
    )
    .option(
      '--capacity <volume>',
      "of the existing reservoir (default: the scenario's largest)",
      numberArgument,
    )
    .option('--start-year <year>', 'the year that the scenario describes (default: 0)', numberArgument)
    .option('--years <count>', 'how far to look ahead (default: 30)', numberArgument)
    .option('--enforced-pools-only', 'leave out the pools that the scenario does not enforce')
    .option('--json', 'print one JSON document')
    .action(async (file: string, { json, enforcedPoolsOnly, ...request }: Flags) => {
      const scenario = loadScenario(file);
      const [{ studyGrowth }, { growthTable }, { tableText }] = await Promise.all([
        import('@/studies/growth/compute'),
        import('@/studies/growth/tables'),
        import('../readable'),
      ]);
      const growth = await studyGrowth(
        scenario,
        { ...request, everyPool: !enforcedPoolsOnly },
        terminalControl(),
      );
      print(json, growth, () => [
        tableText(growthTable(growth)),
        [growth.message, growth.firstFailure?.message].filter(Boolean).join('\n'),
        ['Assumptions', ...growth.assumptions].join('\n- '),
      ]);
    });
}
