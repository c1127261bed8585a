import type { Design } from '@/contract/check';
import type { Scenario } from '@/contract/scenario';
import { withField } from '@/contract/scenario-edit';
import type { Solution } from '@/contract/solution';
import { assess } from '@/solver/solve';
import type { Assessed, Point, Solved } from './study';

/** In Mm³, beyond any shortage of the Bodrog. */
const NEVER_REACHED = 1000;
/** A penalty equal to the shortage squared, so that the mixed model's objective gives a second moment. */
const SQUARED = { slope: 2 * NEVER_REACHED, quadraticUpTo: NEVER_REACHED };

export function designAt([capacity, ...releases]: Point): Design {
  return { capacity, releases };
}

export function assessed(scenario: Scenario, design: Design): Assessed {
  const { check, objective } = assess(scenario, design, { model: 'mixed' });
  const squared = assess(withField(scenario, ['costs', 'worstShortage'], SQUARED), design, {
    model: 'mixed',
  });
  const { supplyReliability, supplyReliabilityError, expectedWorstShortage, pools } = check!;
  const variance = squared.objective! - design.capacity - expectedWorstShortage ** 2;
  return {
    design,
    reliability: supplyReliability,
    reliabilityError: supplyReliabilityError,
    cost: objective!,
    costSd: Number(scenario.costs?.worstShortage) * Math.sqrt(Math.max(0, variance)),
    recreation: pools[0].reliability,
  };
}

export function solved(scenario: Scenario, solution: Solution): Solved {
  const { status, design, check, infeasibility, iterations } = solution;
  return {
    status,
    assessed: status !== 'infeasible' && design ? assessed(scenario, design) : null,
    highestReliability: infeasibility?.highestReliability ?? null,
    iterations,
    missed: [...new Set(check?.goals.filter(({ met }) => !met).map(({ name }) => name))],
  };
}
