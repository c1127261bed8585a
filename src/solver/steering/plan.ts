/** A scenario's one-year model as the console takes it. */
import { pairingFault } from '@/contract/catalogue';
import type { Design } from '@/contract/check';
import { badInput } from '@/contract/errors';
import { formatNumber } from '@/contract/format';
import type { Scenario } from '@/contract/scenario';
import type { PlanModel } from '@/contract/steering';
import { QuadraticSolver } from '../linear/qp';
import { compile, type Compiled } from '../model/compile';
import { assess, solve } from '../solve';
import { HELD_OUT_YEARS, HeldOutYears } from './held-out';
import type { Subject } from './subject';

/** In program units, of which a year's water has about 500. */
const FARTHEST_START = 1e9;

export async function refuseUnsolvable(scenario: Scenario, model: PlanModel): Promise<void> {
  const fault = pairingFault(scenario, model, 'sqg');
  if (fault) throw badInput(fault);
  const { program } = compile(scenario, model);
  const x = new Float64Array(program.variables.length);
  if (new QuadraticSolver(program).project(x, x) === 'solved') return;
  const { infeasibility } = await solve(scenario, { model });
  throw badInput(infeasibility?.message ?? 'No design meets the limits of this scenario.');
}

function refuseMisfit({ program }: Compiled, start: Design): void {
  const periods = program.variables.length - 1;
  if (start.releases.length !== periods) {
    throw badInput(
      `The starting point has ${start.releases.length} releases, but the scenario has ${periods} periods.`,
    );
  }
  const farthest = FARTHEST_START * program.variableUnit;
  if ([start.capacity, ...start.releases].some((volume) => Math.abs(volume) > farthest)) {
    throw badInput(`The starting point is too far out: keep each volume below ${formatNumber(farthest, 1)}.`);
  }
}

export function steeredPlan(scenario: Scenario, model: PlanModel): Subject<Design> {
  const compiled = compile(scenario, model);
  const heldOut = new HeldOutYears(compiled);
  return {
    problem: compiled.program,
    years: { observed: 1, heldOut: HELD_OUT_YEARS },
    toPoint(design) {
      refuseMisfit(compiled, design);
      return compiled.toVariables(design);
    },
    toDesign: (x) => compiled.toDesign(x),
    judge: (x) => heldOut.judge(x),
    evaluate(design) {
      const { objective, objectiveError } = assess(scenario, design, { model });
      return { objective: objective!, objectiveError: objectiveError ?? 0 };
    },
  };
}
