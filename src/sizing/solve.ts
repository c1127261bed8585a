/** Any model on a scenario. Whatever made a design, its capacity is also operated year after year. */
import { pairingFault } from '@/contract/catalogue';
import type { Design } from '@/contract/check';
import { badInput } from '@/contract/errors';
import type { Requirement, Score } from '@/contract/explanation';
import { formatList, formatTyped } from '@/contract/format';
import type { Operated, OperatedCheck } from '@/contract/operated';
import type { Control } from '@/contract/progress';
import { initialStorageOf, type Scenario } from '@/contract/scenario';
import type { ModelName, Solution, SolveRequest } from '@/contract/solution';
import { unitLabel } from '@/contract/units';
import { reservedStorage } from '@/simulation/reservoir/operation';
import { checkDesign, requireDesignFor } from '@/solver/analysis/check';
import { scoreDesign } from '@/solver/analysis/score';
import { assess as assessPlan, blankSolution, solve as solvePlan, withOptions } from '@/solver/solve';
import { requirementOf, sizingGoals } from './explain';
import { operate } from './operate';
import { operatedDesign } from './operated-check';
import { leastCapacity } from './search';
import { solveSimulated } from './simulated';

function withOperated(scenario: Scenario, solution: Solution): Solution {
  const { design, options } = solution;
  if (!design) return solution;
  const asked = withOptions(scenario, options).scenario;
  return { ...solution, operated: operate(asked, design.capacity) };
}

export async function solve(
  given: Scenario,
  request: SolveRequest = {},
  control: Control = {},
): Promise<Solution> {
  const { scenario, options } = withOptions(given, request);
  if (options.model === 'simulated') {
    const fault = pairingFault(scenario, options.model, options.method);
    if (fault) throw badInput(fault);
    return solveSimulated(scenario, options, control);
  }
  const solution = withOperated(scenario, await solvePlan(scenario, options, control));
  if (options.years === undefined) return solution;
  return {
    ...solution,
    notes: [...solution.notes, 'The number of years plays a part only in the simulated model.'],
  };
}

function brokenBy(scenario: Scenario, capacity: number, operated: Operated): Requirement[] {
  const limits: Requirement[] = [];
  if (capacity < leastCapacity(scenario))
    limits.push({ kind: 'capacityMin', index: null, name: 'Smallest capacity' });
  if (capacity > scenario.capacity.max)
    limits.push({ kind: 'capacityMax', index: null, name: 'Largest capacity' });
  return [
    ...sizingGoals(scenario, operated)
      .filter(({ met }) => !met)
      .map(requirementOf),
    ...limits,
  ];
}

/** A design that no method found. The simulated model takes its capacity alone, and releases the need. */
export function assess(given: Scenario, design: Design, request: SolveRequest = {}): Solution {
  const { scenario, options } = withOptions(given, request);
  if (options.model !== 'simulated') return withOperated(scenario, assessPlan(scenario, design, options));
  requireDesignFor(scenario, design);
  const held = Math.max(initialStorageOf(scenario), reservedStorage(scenario));
  if (design.capacity < held) {
    const what =
      held === reservedStorage(scenario) ? 'the dead storage and the freeboard' : 'the initial storage';
    throw badInput(
      `A capacity of ${formatTyped(design.capacity, 6)} cannot hold ${what}, ${formatTyped(held, 6)} ${unitLabel(scenario.unit)}.`,
    );
  }
  const { design: run, check, operated } = operatedDesign(scenario, design.capacity, options.seed);
  const broken = brokenBy(scenario, design.capacity, operated).map(({ name }) => name);
  return {
    ...blankSolution(options, 'given'),
    ...{ design: run, objective: design.capacity, objectiveError: 0, check, operated },
    notes: broken.length ? [`This design does not keep to: ${formatList(broken)}.`] : [],
  };
}

export function score(scenario: Scenario, design: Design, model: ModelName): Score {
  if (model !== 'simulated') return scoreDesign(scenario, design, model);
  requireDesignFor(scenario, design);
  const broken = brokenBy(scenario, design.capacity, operate(scenario, design.capacity));
  return { objective: design.capacity, objectiveError: 0, feasible: !broken.length, broken };
}

/** The one-year plan's check, with the capacity's operation beside it. */
export function check(scenario: Scenario, design: Design, { thorough = false } = {}): OperatedCheck {
  return { ...checkDesign(scenario, design, { thorough }), operated: operate(scenario, design.capacity) };
}
