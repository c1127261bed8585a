import type { Command } from 'commander';
import { formatNumber, formatProbability } from '@/contract/format';
import { reliabilitySchema, type Scenario } from '@/contract/scenario';
import { unitLabel } from '@/contract/units';
import { parseWith } from '@/contract/validate';
import { EXIT, loadScenario, numberArgument, print, table, terminalControl } from '../io';

interface Flags {
  readonly reliability?: number;
  readonly json?: boolean;
}

interface Answer {
  readonly document: unknown;
  readonly blocks: readonly string[];
  readonly infeasible: boolean;
}

function addAnalysis(
  program: Command,
  name: string,
  description: string,
  analyse: (scenario: Scenario) => Promise<Answer>,
): void {
  program
    .command(name)
    .description(description)
    .argument('<scenario>', 'a scenario file')
    .option('--reliability <level>', "in place of the scenario's supply reliability", numberArgument)
    .option('--json', 'print one JSON document')
    .action(async (file: string, { reliability, json }: Flags) => {
      const scenario = loadScenario(file);
      const supplyReliability = parseWith(
        reliabilitySchema,
        reliability ?? scenario.supplyReliability,
        '--reliability',
      );
      const { document, blocks, infeasible } = await analyse({ ...scenario, supplyReliability });
      print(json, document, () => blocks);
      if (infeasible) process.exitCode = EXIT.infeasible;
    });
}

export function register(program: Command): void {
  addAnalysis(program, 'frontier', 'trace capacity against supply reliability', async (scenario) => {
    const document = await (await import('@/studies/frontier/compute')).frontier(scenario, terminalControl());
    const rows = document.points.map(({ capacity, reliability }) => [
      formatNumber(capacity),
      formatProbability(reliability),
    ]);
    const drawn = table([`Capacity (${unitLabel(scenario.unit)})`, 'Supply reliability'], rows, 0);
    return {
      document,
      blocks: [document.message, ...(rows.length ? [drawn] : [])],
      infeasible: !rows.length,
    };
  });

  addAnalysis(
    program,
    'price',
    'find the least shortage penalty that meets the supply target',
    async (scenario) => {
      const { priceOfReliability } = await import('@/studies/price/compute');
      const document = await priceOfReliability(scenario, terminalControl());
      return { document, blocks: [document.message], infeasible: document.price === null };
    },
  );

  addAnalysis(program, 'need', 'find the least storage that meets every goal at once', async (scenario) => {
    const [{ storageNeed }, { designText }] = await Promise.all([
      import('@/solver/analysis/storage-need'),
      import('../readable'),
    ]);
    const document = await storageNeed(scenario, terminalControl());
    const { design, message } = document;
    return {
      document,
      blocks: [message, ...(design ? [designText(scenario, design)] : [])],
      infeasible: !design,
    };
  });
}
