import type { Command } from 'commander';
import { reliabilitySchema } from '@/contract/scenario';
import { parseWith } from '@/contract/validate';
import { EXIT, loadScenario, numberArgument, print, terminalControl } from '../io';

export function register(program: Command): void {
  program
    .command('need')
    .description('find the least storage that meets every goal at once')
    .argument('<scenario>', 'a scenario file')
    .option('--reliability <level>', "in place of the scenario's supply reliability", numberArgument)
    .option('--json', 'print one JSON document')
    .action(async (file: string, { reliability, json }: { reliability?: number; json?: boolean }) => {
      const given = loadScenario(file);
      const supplyReliability = parseWith(
        reliabilitySchema,
        reliability ?? given.supplyReliability,
        '--reliability',
      );
      const scenario = { ...given, supplyReliability };
      const [{ storageNeed }, { designText }] = await Promise.all([
        import('@/solver/analysis/storage-need'),
        import('../readable'),
      ]);
      const need = await storageNeed(scenario, terminalControl());
      print(json, need, () => [need.message, ...(need.design ? [designText(scenario, need.design)] : [])]);
      if (!need.design) process.exitCode = EXIT.infeasible;
    });
}
