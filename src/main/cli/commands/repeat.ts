import { InvalidArgumentError, Option, type Command } from 'commander';
import { DEFAULT_SEED, solveOptionsSchema, type SolveRequest } from '@/contract/solution';
import { PLAN_MODELS, STEERING_LIMITS, type PlanModel } from '@/contract/steering';
import { parseWith } from '@/contract/validate';
import { EXIT, loadScenario, numberArgument, print, terminalControl } from '../io';

type Flags = SolveRequest & { model: PlanModel; seeds: number; json?: boolean };

function seedCount(text: string): number {
  const count = numberArgument(text);
  if (Number.isInteger(count) && count >= 2 && count <= STEERING_LIMITS.seeds) return count;
  throw new InvalidArgumentError(`Give a whole number from 2 to ${STEERING_LIMITS.seeds}.`);
}

async function repeat(file: string, { seeds, json, ...request }: Flags): Promise<void> {
  const scenario = loadScenario(file);
  const options = parseWith(solveOptionsSchema, request, 'The request');
  const [{ JobPool }, { repeatsTable, spreadOf }, { outlineOf }, { solutionBlocks, tableText }] =
    await Promise.all([
      import('@/main/jobs/pool'),
      import('@/report/tables/steering'),
      import('@/report/tables/steered-outline'),
      import('../readable'),
    ]);
  const pool = new JobPool();
  const { onProgress } = terminalControl();
  let done = 0;
  const solutions = await Promise.all(
    Array.from({ length: seeds }, async (_, i) => {
      const seed = (options.seed + i) % 2 ** 32;
      const solution = await pool.run('solve', { scenario, options: { ...options, seed } });
      onProgress?.({ message: 'Repeating', fraction: ++done / seeds });
      return solution;
    }),
  ).finally(() => pool.close());

  if (solutions[0].status === 'infeasible') {
    process.exitCode = EXIT.infeasible;
    return print(json, solutions[0], () => solutionBlocks(scenario, solutions[0]));
  }
  const runs = solutions.map(({ options: { seed }, status, objective, gap, design, iterations }) => ({
    seed,
    status,
    objective: objective!,
    gap,
    design: design!,
    steps: iterations,
  }));
  const objective = spreadOf(runs.map((run) => run.objective));
  const capacity = spreadOf(runs.map((run) => run.design.capacity));
  print(json, { objective, capacity, runs }, () => [
    tableText(repeatsTable(runs, outlineOf({ scenario, model: request.model }))),
  ]);
}

export function register(program: Command): void {
  program
    .command('repeat')
    .description('run a quasigradient method on several seeds in parallel, and show their spread')
    .argument('<scenario>', 'a scenario file')
    .addOption(new Option('--model <model>', 'what is minimised').choices(PLAN_MODELS).default('mixed'))
    .addOption(new Option('--method <method>', 'how').choices(['sqg', 'sqg-paper']).default('sqg'))
    .option('--observations <count>', 'years drawn by each run', numberArgument)
    .option('--seeds <count>', 'how many runs', seedCount, 11)
    .option('--seed <number>', 'the first seed', numberArgument, DEFAULT_SEED)
    .option('--json', 'print one JSON document')
    .action(repeat);
}
