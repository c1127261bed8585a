/** Is a new reservoir needed? The least capacity that meets every goal at once, pools included. */
import { pairingFault } from '@/contract/catalogue';
import type { StorageNeed } from '@/contract/explanation';
import { formatNumber, formatProbability } from '@/contract/format';
import type { Control } from '@/contract/progress';
import type { Scenario } from '@/contract/scenario';
import { badInput } from '@/contract/errors';
import { unitLabel } from '@/contract/units';
import { sharedHighs } from '../linear/lp';
import { compile } from '../model/compile';
import { CAPACITY } from '../model/forms';
import { withEvenSurplus } from '../model/surplus';
import { bestPoint } from '../optimise';
import { checkDesign } from './check';
import { jointProbability, VOLUME_ROUNDING } from './evaluate';
import { ONE_YEAR_LIMIT } from './infeasibility';
import { VAST } from './mends';

export async function storageNeed(scenario: Scenario, control: Control = {}): Promise<StorageNeed> {
  const fault = pairingFault(scenario, 'chance');
  if (fault) throw badInput(fault);
  const engine = { highs: await sharedHighs(), signal: control.signal };
  const largestCapacity = scenario.capacity.max;
  const everyGoal = { ...scenario, pools: scenario.pools?.map((pool) => ({ ...pool, enforce: true })) };
  const compiled = compile({ ...everyGoal, capacity: { min: 0, max: largestCapacity } }, 'chance');
  const { program, toDesign } = compiled;
  const variables = program.variables.map((variable, j) =>
    j === CAPACITY ? { ...variable, upper: VAST } : variable,
  );
  const best = bestPoint({ ...program, variables }, engine);
  if (!best?.reached) {
    const highest = best && jointProbability(program.joint!, best.x);
    const cause = highest
      ? `the inflow and the limits on releases allow a supply reliability of ${formatProbability(highest.value, highest.error)} at most`
      : 'the inflow cannot keep the storage goals while the smallest releases are made';
    return {
      capacity: null,
      largestCapacity,
      excess: null,
      design: null,
      check: null,
      message: `No one-year plan meets every goal: ${cause}. ${ONE_YEAR_LIMIT}`,
    };
  }

  const design = toDesign(withEvenSurplus(compiled, best.x));
  const { capacity } = design;
  const excess =
    capacity - largestCapacity > VOLUME_ROUNDING * program.variableUnit ? capacity - largestCapacity : 0;
  const volume = (value: number): string => `${formatNumber(value, 5, capacity)} ${unitLabel(scenario.unit)}`;
  const verdict = excess
    ? `${volume(excess)} more than the largest capacity of ${volume(largestCapacity)}. More storage is needed.`
    : `which fits within the largest capacity of ${volume(largestCapacity)}.`;
  const check = checkDesign({ ...everyGoal, capacity: { min: capacity, max: capacity } }, design);
  return {
    capacity,
    largestCapacity,
    excess,
    design,
    check,
    message: `Meeting every goal at once takes ${volume(capacity)}, ${verdict}`,
  };
}
