/** Any model on a system, and any design under every model, on the caller's thread. */
import { checkpoint } from '@/common/checkpoint';
import { badInput } from '@/contract/errors';
import type { Control } from '@/contract/progress';
import type { System } from '@/contract/system';
import { filledIn, modelFault, requireDesignFor } from '@/contract/system-design';
import {
  systemSolveOptionsSchema,
  type SystemDesign,
  type SystemScores,
  type SystemSolution,
  type SystemSolveRequest,
} from '@/contract/system-solution';
import { parseWith } from '@/contract/validate';
import { checkSystem } from './check';
import { capacityCost, objectiveOf } from './design';
import { fitsForesight, foresee } from './foresight';
import { runPart, type RunPart } from './parts';
import { solveInParts, yearsFor } from './plan';

/** One part after another, so that progress is told between them. */
function inTurn({ signal }: Control): RunPart {
  let queue: Promise<unknown> = Promise.resolve();
  return (name, input) => {
    const result = queue.then(() => {
      checkpoint({ signal }, '', 0);
      return runPart(name, input, { signal });
    });
    queue = result;
    return result;
  };
}

/** `system` must be valid. That no design serves is a status, not an error. */
export async function solveSystem(
  system: System,
  request: SystemSolveRequest = {},
  control: Control = {},
): Promise<SystemSolution> {
  const options = parseWith(systemSolveOptionsSchema, request, 'The request');
  return solveInParts(inTurn(control), system, options, control.onProgress);
}

/** A design that no search found, or that a steered run ended on, as a solution of the simulated or mixed model. */
export async function assessSystem(
  system: System,
  design: SystemDesign,
  request: SystemSolveRequest = {},
  control: Control = {},
): Promise<SystemSolution> {
  const options = parseWith(systemSolveOptionsSchema, request, 'The request');
  if (options.model === 'foresight')
    throw badInput('A given design is judged by its own rules: choose the simulated or the mixed model.');
  requireDesignFor(system, design);
  return solveInParts(inTurn(control), system, options, control.onProgress, design);
}

/** One seed and number of years give every design of a system the same years. */
export async function scoreSystem(
  system: System,
  design: SystemDesign,
  request: Omit<SystemSolveRequest, 'model'> = {},
  control: Control = {},
): Promise<SystemScores> {
  requireDesignFor(system, design);
  const options = { ...parseWith(systemSolveOptionsSchema, request, 'The request'), model: 'mixed' as const };
  const { years } = await yearsFor(inTurn(control), system, options);
  const chosen = filledIn(system, design);
  const cost = { objective: capacityCost(system, design), objectiveError: 0 };
  const operated = checkSystem(chosen, { years, seed: options.seed }, control);
  const { users, shortageCost } = operated.synthetic ?? operated.record;
  const foreseen =
    !modelFault(system, 'foresight') && fitsForesight(chosen) ? await foresee(chosen, control) : null;
  const short = foreseen && !foreseen.design ? (foreseen.short?.length ? foreseen.short : users) : [];
  return {
    foresight: foreseen && { ...cost, broken: short.map(({ name }) => name) },
    simulated: modelFault(system, 'simulated')
      ? null
      : { ...cost, broken: users.filter(({ met }) => met === false).map(({ name }) => name) },
    mixed: shortageCost && { ...objectiveOf('mixed', cost.objective, operated), broken: [] },
  };
}
