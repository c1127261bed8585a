import { Option, type Command, type OptionValues } from 'commander';
import { badInput } from '@/contract/errors';
import type { Scenario } from '@/contract/scenario';
import { generateOptionsSchema } from '@/contract/synthetic';
import type { System } from '@/contract/system';
import { parseWith } from '@/contract/validate';
import {
  emitPieces,
  loadAlternative,
  numberArgument,
  print,
  refuseClashingOutputs,
  remark,
  terminalControl,
  writeOutput,
} from '../io';

async function printTrust(alternative: Scenario | System, seed: number, json?: boolean): Promise<void> {
  const [{ trustOf }, { trustFinding, trustTable }, { tableText }] = await Promise.all([
    import('@/sizing/trust'),
    import('@/report/tables/trust'),
    import('../readable'),
  ]);
  const trust = trustOf(alternative, seed, terminalControl());
  if (!trust) {
    throw badInput(
      'The scenario carries no record to compare with. "headpond size" and "fit" write one that does.',
    );
  }
  const { headline, details } = trustFinding(trust);
  print(json, trust, () => [[headline, ...details].join('\n'), tableText(trustTable(trust))]);
}

export function register(program: Command): void {
  program
    .command('generate')
    .description('write synthetic years as CSV, or see whether they can be trusted')
    .argument('<file>', 'a scenario or a system')
    .option('--years <count>', 'default: 1000', numberArgument)
    .option('--seed <number>', 'default: 1', numberArgument)
    .option('--out <file>', 'write here, not to standard output')
    .addOption(
      new Option('--trust', "place the record's droughts among synthetic records instead").conflicts([
        'years',
        'out',
      ]),
    )
    .option('--json', 'print one JSON document')
    .action(async (file: string, { years, seed, out, trust, json }: OptionValues) => {
      const options = parseWith(generateOptionsSchema, { years, seed }, 'The command line');
      const alternative = loadAlternative(file);
      if (trust) return printTrust(alternative, options.seed, json);
      refuseClashingOutputs([out]);
      const [{ generate }, { syntheticCsv, syntheticJson }] = await Promise.all([
        import('@/hydrology/synthetic/generate'),
        import('@/report/export/synthetic-years'),
      ]);
      const made = generate(alternative, options);
      const pieces = json ? syntheticJson(made) : syntheticCsv(made);
      if (out) writeOutput(out, pieces);
      else await emitPieces(pieces);
      if (!json) for (const assumption of made.assumptions) remark(assumption);
    });
}
