import { pairingFault } from '@/contract/catalogue';
import { badInput } from '@/contract/errors';
import { formatNumber } from '@/contract/format';
import type { Scenario } from '@/contract/scenario';
import type { SteeredModel, SteeringScript } from '@/contract/steering';
import { QuadraticSolver } from '../linear/qp';
import { compile, type Compiled } from '../model/compile';
import { solve } from '../solve';

/** In program units, of which a year's water has about 500. */
const FARTHEST_START = 1e9;

export async function refuseUnsolvable(scenario: Scenario, model: SteeredModel): Promise<void> {
  const fault = pairingFault(scenario, model, 'sqg');
  if (fault) throw badInput(fault);
  const { program } = compile(scenario, model);
  const x = new Float64Array(program.variables.length);
  if (new QuadraticSolver(program).project(x, x) === 'solved') return;
  const { infeasibility } = await solve(scenario, { model });
  throw badInput(infeasibility?.message ?? 'No design meets the limits of this scenario.');
}

export function refuseMisfit({ program }: Compiled, { start }: SteeringScript): void {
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
