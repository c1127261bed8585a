/** A scenario to a solution: compile, optimise, then evaluate and check the answer apart from the method. */
import { METHOD_INFO, pairingFault } from '@/contract/catalogue';
import type { Design } from '@/contract/check';
import { badInput } from '@/contract/errors';
import type { Control } from '@/contract/progress';
import type { Scenario } from '@/contract/scenario';
import { solveOptionsSchema, type Solution, type SolveOptions, type SolveRequest } from '@/contract/solution';
import { parseWith } from '@/contract/validate';
import { VERSION } from '@/contract/version';
import { optimalGap } from './accuracy';
import { inWords } from './analysis/binding';
import { checkDesign } from './analysis/check';
import { trueObjective } from './analysis/evaluate';
import { explainConflict, explainUnreachable } from './analysis/infeasibility';
import { scoreDesign } from './analysis/score';
import { sizingOf } from './analysis/sizing';
import { sharedHighs } from './linear/lp';
import { fastestMethod, type ConcreteMethod } from './methods';
import type { Outcome } from './methods/method';
import { compile, type Compiled } from './model/compile';
import { withEvenSurplus } from './model/surplus';
import { optimise } from './optimise';

export function withOptions(
  given: Scenario,
  request: SolveRequest,
): { scenario: Scenario; options: SolveOptions } {
  const options = parseWith(solveOptionsSchema, request, 'The request');
  return {
    scenario: { ...given, supplyReliability: options.reliability ?? given.supplyReliability },
    options,
  };
}

export function blankSolution(options: SolveOptions, method: Solution['method']): Solution {
  return {
    status: 'approximate',
    model: options.model,
    method,
    design: null,
    objective: null,
    objectiveError: null,
    bound: null,
    gap: null,
    confidence: null,
    estimate: null,
    sampleSize: null,
    check: null,
    sizing: null,
    iterations: 0,
    log: [],
    notes: [],
    seconds: 0,
    options,
    engineVersion: VERSION,
  };
}

function idleOptionNotes(options: SolveOptions, method: ConcreteMethod): string[] {
  return (['points', 'observations'] as const)
    .filter((key) => options[key] !== undefined && METHOD_INFO[method].sample !== key)
    .map((key) => `The number of ${key} plays no part in the ${method} method.`);
}

function judged(
  scenario: Scenario,
  compiled: Compiled,
  outcome: Outcome,
  x: Float64Array,
): Partial<Solution> {
  const { program } = compiled;
  const design = compiled.toDesign(x);
  const check = checkDesign(scenario, design);
  const { value, error } = trueObjective(program, x);
  const claimed = outcome.bound ?? (outcome.gap === undefined ? null : value - error - outcome.gap);
  const bound = claimed === null ? null : Math.max(0, Math.min(claimed, value));
  const supplied = !program.joint || check.goals[0].met;
  const proven =
    outcome.ending === 'converged' &&
    supplied &&
    bound !== null &&
    value - bound <= optimalGap(program) * Math.max(1, value);
  const shown = (figure: number | null | undefined): number | null =>
    figure == null ? null : figure * program.objectiveUnit;
  return {
    status: outcome.ending === 'stopped' ? 'stopped' : proven ? 'optimal' : 'approximate',
    design,
    objective: shown(value),
    objectiveError: shown(error),
    bound: shown(bound),
    gap: shown(bound === null ? null : value - bound),
    confidence: bound === null ? null : (outcome.confidence ?? null),
    estimate: shown(outcome.estimate),
    sampleSize: outcome.sampleSize ?? null,
    check,
    sizing:
      outcome.prices && outcome.ending === 'converged' ? sizingOf(compiled, outcome.prices, check) : null,
  };
}

export async function solve(
  given: Scenario,
  request: SolveRequest = {},
  control: Control = {},
): Promise<Solution> {
  const { scenario, options } = withOptions(given, request);
  const fault = pairingFault(scenario, options.model, options.method);
  if (fault) throw badInput(fault);
  const engine = { highs: await sharedHighs(), signal: control.signal, onProgress: control.onProgress };

  const started = performance.now();
  const compiled = compile(scenario, options.model);
  const method = options.method === 'auto' ? fastestMethod(compiled.program) : options.method;
  const { outcome, log } = optimise(compiled.program, engine, method, options);
  const { account } = compiled.reservoir.demand;
  const solution: Solution = {
    ...blankSolution(options, method),
    iterations: outcome?.iterations ?? 0,
    log,
    notes: [...(outcome?.notes ?? []), ...idleOptionNotes(options, method), ...(account ? [account] : [])],
    seconds: (performance.now() - started) / 1000,
  };

  if (!outcome || outcome.ending === 'unreachable') {
    const infeasibility = outcome
      ? explainUnreachable(compiled, engine, outcome)
      : explainConflict(compiled, engine);
    return { ...solution, status: 'infeasible', infeasibility };
  }
  if (!outcome.x) return { ...solution, status: 'stopped' };
  engine.onProgress?.({ message: 'Checking the design', fraction: null });
  const x = METHOD_INFO[method].sample ? outcome.x : withEvenSurplus(compiled, outcome.x);
  return { ...solution, ...judged(scenario, compiled, outcome, x) };
}

/** A design that no method found, with its objective and check. */
export function assess(given: Scenario, design: Design, request: SolveRequest = {}): Solution {
  const { scenario, options } = withOptions(given, request);
  const { objective, objectiveError, broken } = scoreDesign(scenario, design, options.model);
  return {
    ...blankSolution(options, 'given'),
    design,
    objective,
    objectiveError,
    check: checkDesign(scenario, design),
    notes: broken.length ? [`This design breaks ${inWords(broken)}.`] : [],
  };
}
