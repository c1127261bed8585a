import { Option, type Command } from 'commander';
import { badInput } from '@/contract/errors';
import { formatList } from '@/contract/format';
import { METHODS, MODELS, type SolveRequest } from '@/contract/solution';
import { isSystem } from '@/contract/system-file';
import { SYSTEM_MODELS } from '@/contract/system-solution';
import {
  emit,
  EXIT,
  loadAlternative,
  loadScenario,
  numberArgument,
  numberListArgument,
  print,
  terminalControl,
  writeOutput,
} from '../io';
import { addStoreOptions, keeperFor } from '../store-flags';

type Flags = SolveRequest & { json?: boolean; store?: string; data?: string; out?: string };

function withSolveOptions(command: Command, model: (typeof MODELS)[number], systems = false): Command {
  const models = systems ? [...new Set([...MODELS, ...SYSTEM_MODELS])] : MODELS;
  const ofSystem = systems ? `; for a system ${formatList(SYSTEM_MODELS, 'or')}, by default simulated` : '';
  return command
    .argument('<scenario>', systems ? 'a scenario or system file' : 'a scenario file')
    .addOption(new Option('--model <model>', `what is minimised${ofSystem}`).choices(models).default(model))
    .addOption(new Option('--method <method>', 'how').choices(METHODS).default('auto'))
    .option('--points <count>', 'sample size of lp-moments, lp-random and l-shaped', numberArgument)
    .option('--seed <number>', 'for the methods that draw a sample (default: 1)', numberArgument);
}

export function register(program: Command): void {
  addStoreOptions(withSolveOptions(program.command('solve'), 'chance', true), 'run')
    .description(
      "find the best capacity and releases, or a system's capacities and rule curves, and check them",
    )
    .option('--observations <count>', 'years drawn by sqg and sqg-paper', numberArgument)
    .option(
      '--years <count>',
      "synthetic years of the simulated model (default: enough for ±1%), or of a system's search, where 0 is the record alone",
      numberArgument,
    )
    .option('--reliability <level>', "in place of the scenario's supply reliability", numberArgument)
    .option('--out <file>', 'write the system with the advised figures filled in')
    .option('--json', 'print one JSON document')
    .action(async (file: string, { json, store, data, out, ...request }: Flags, command: Command) => {
      const scenario = loadAlternative(file);
      if (isSystem(scenario)) return (await import('../solve-system')).printSystemSolution(scenario, command);
      if (out !== undefined)
        throw badInput("--out writes a solved system. For a scenario's answer, use --json.");
      using keeper = await keeperFor({ store, data });
      // HiGHS compiles on other threads while the rest loads. A failure shows when the solve asks for it.
      if (request.model !== 'simulated') (await import('@/solver/linear/lp')).sharedHighs().catch(() => null);
      const solution = await (await import('@/sizing/solve')).solve(scenario, request, terminalControl());
      const blocks = json ? [] : (await import('../readable')).solutionBlocks(scenario, solution);
      print(json, solution, () => blocks);
      keeper?.keep(scenario, solution);
      if (solution.status === 'infeasible') process.exitCode = EXIT.infeasible;
    });

  program
    .command('check')
    .description('find the reliabilities of a given design')
    .argument('<scenario>', 'a scenario file')
    .requiredOption('--design <x0,x1,…>', 'the capacity, then the release of each period', numberListArgument)
    .option('--json', 'print one JSON document')
    .action(async (file: string, flags: { design: number[]; json?: boolean }) => {
      const scenario = loadScenario(file);
      const [sizing, { checkBlocks, designText }] = await Promise.all([
        import('@/sizing/solve'),
        import('../readable'),
      ]);
      const [capacity, ...releases] = flags.design;
      const design = { capacity, releases };
      const { operated, ...check } = sizing.check(scenario, design, { thorough: true });
      print(flags.json, { design, check, operated }, () => [
        designText(scenario, design),
        ...checkBlocks(scenario, { design, check, operated }),
      ]);
    });

  withSolveOptions(program.command('mps'), 'mixed')
    .description('write the large linear program of an expectation model as an MPS file')
    .option('--out <file>', 'where to write it (default: standard output)')
    .action(async (file: string, { out, ...request }: SolveRequest & { out?: string }) => {
      const text = await (
        await import('@/solver/export-mps')
      ).exportMps(loadScenario(file), request, terminalControl());
      if (out) writeOutput(out, text);
      else emit(text);
    });
}
