/** What `solve` does when its file is a system. */
import type { Command } from 'commander';
import { badInput } from '@/contract/errors';
import { formatList, formatNumber, formatSeconds } from '@/contract/format';
import type { System } from '@/contract/system';
import { filledIn } from '@/contract/system-design';
import {
  SYSTEM_MODEL_LABELS,
  SYSTEM_MODELS,
  systemSolveOptionsSchema,
  type SystemSolution,
} from '@/contract/system-solution';
import { parseWith } from '@/contract/validate';
import { advisedDesign, systemSolutionFinding, systemSolutionTables } from '@/report/tables/system-solution';
import { STATUS_WORDS } from '@/report/tables/words';
import { JobPool } from '../jobs/pool';
import { EXIT, print, refuseClashingOutputs, remark, terminalControl, writeOutput } from './io';
import { findingText, tableText } from './readable';
import { refuseOtherFlags } from './simulate-system';
import { keeperFor } from './store-flags';

/** The answer comes last, where a terminal leaves it in sight. */
function solutionBlocks(system: System, solution: SystemSolution): string[] {
  const { model, status, seconds, search, notes } = solution;
  const facts = [
    ['System', system.name],
    ['Model', SYSTEM_MODEL_LABELS[model]],
    ['Sized on', search?.years ? `${formatNumber(search.years, 1)} synthetic years` : 'the record'],
    ['Status', `${STATUS_WORDS[status]}, in ${formatSeconds(seconds)}`],
  ];
  return [
    facts.map(([name, text]) => `${name.padEnd(10)} ${text}`).join('\n'),
    ...systemSolutionTables(system, solution).map(tableText),
    ...(notes.length ? [['Notes', ...notes].join('\n- ')] : []),
    findingText(systemSolutionFinding(system, solution)),
  ];
}

export async function printSystemSolution(system: System, command: Command): Promise<void> {
  refuseOtherFlags(
    command,
    ['model', 'years', 'seed', 'out', 'store', 'data', 'json'],
    "each of a system's models has its own method, and its file holds the reliabilities",
  );
  const { years, seed, out, store, data, json } = command.opts();
  const model = command.getOptionValueSource('model') === 'default' ? undefined : command.opts().model;
  if (model && !SYSTEM_MODELS.includes(model)) {
    throw badInput(`A system's model is ${formatList(SYSTEM_MODELS, 'or')}. "${model}" is a scenario's.`);
  }
  const options = parseWith(systemSolveOptionsSchema, { model, years, seed }, 'The command line');
  refuseClashingOutputs([out]);
  using keeper = await keeperFor({ store, data });
  const pool = new JobPool();
  const solution = await pool
    .run('solveSystem', { system, options }, { onProgress: terminalControl().onProgress })
    .finally(() => pool.close());
  print(json, solution, () => solutionBlocks(system, solution));
  keeper?.keepSystemRun(system, solution);
  const design = advisedDesign(solution);
  if (out && design) writeOutput(out, `${JSON.stringify(filledIn(system, design), null, 2)}\n`);
  else if (out) remark(`There is no design, so ${out} was not written.`);
  if (solution.status === 'infeasible') process.exitCode = EXIT.infeasible;
}
