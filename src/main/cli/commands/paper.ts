import type { Command } from 'commander';
import { DEFAULT_SEED, seedSchema } from '@/contract/solution';
import { parseWith } from '@/contract/validate';
import type { Table } from '@/report/tables/table';
import { numberArgument, print, terminalControl } from '../io';

/** A heading's second line tells a published column from its recomputed twin. */
function withFullHeadings(table: Table): Table {
  const columns = table.columns.map(({ label, detail, unit, align }) => ({
    label: [unit ? `${label} (${unit})` : label, detail].filter(Boolean).join('\n'),
    align,
  }));
  return { ...table, columns };
}

export function register(program: Command): void {
  program
    .command('paper')
    .description("rerun the paper's experiments, and print our figures beside the published ones")
    .option('--seed <number>', 'for the experiments that draw years', numberArgument, DEFAULT_SEED)
    .option('--json', 'print one JSON document')
    .action(async ({ seed, json }: { seed: number; json?: boolean }) => {
      const [{ rerunPaper }, { paperTables }, { paperFinding }, { tableText }] = await Promise.all([
        import('@/studies/paper/compute'),
        import('@/studies/paper/tables'),
        import('@/studies/paper/finding'),
        import('../readable'),
      ]);
      const results = await rerunPaper(parseWith(seedSchema, seed, 'The seed'), terminalControl());
      print(json, results, () => {
        const { headline, details } = paperFinding(results);
        return [
          ...paperTables(results).map((table) => tableText(withFullHeadings(table))),
          [headline, ...details].join('\n'),
        ];
      });
    });
}
