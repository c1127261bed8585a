/** A design: the figures chosen for a system, and what its capacities cost. */
import { sum } from '@/common/arithmetic';
import { roundedUp } from '@/contract/format';
import type { NodeOf, System } from '@/contract/system';
import { choicesOf, reservoirOf } from '@/contract/system-choices';
import type { SystemCheck, SystemDesign, SystemModel, SystemScore } from '@/contract/system-solution';

export function buildingCost({ cost = 1, fixedCost = 0 }: NodeOf<'reservoir'>, capacity: number): number {
  return capacity > 0 ? fixedCost + cost * capacity : 0;
}

/** Of the chosen capacities alone: what stands already costs nothing more. */
export function capacityCost(system: System, design: SystemDesign): number {
  return sum(
    choicesOf(system).map((choice, c) =>
      choice.kind === 'capacity' ? buildingCost(reservoirOf(system, choice), design[c][0]) : 0,
    ),
  );
}

/** Every figure at its least: no reservoir that need not be built, and no restriction that need not hold. */
export function leastDesign(system: System): SystemDesign {
  return choicesOf(system).map(({ kind, min }) => new Array<number>(kind === 'capacity' ? 1 : 12).fill(min));
}

/** The places among the choices of the reservoirs that need not be built, and whose fixed cost that would spare. */
export function avoidable(system: System): number[] {
  return choicesOf(system).flatMap((choice, c) =>
    choice.kind === 'capacity' && !choice.min && choice.max && reservoirOf(system, choice).fixedCost ? c : [],
  );
}

const DIGITS = 6;
/** Keeps a capacity that only just passes clear of the tolerance by which a shortage is judged. */
const CLEARANCE = 1 + 3e-7;

/** Figures fit for a file. Capacities are rounded up, and may be raised by a `factor` first. */
export function rounded(system: System, design: SystemDesign, factor = 1): SystemDesign {
  return choicesOf(system).map(({ kind, min, max }, c) =>
    design[c].map((value) => {
      if (value === min && (kind !== 'capacity' || factor === 1)) return min;
      const round =
        kind === 'capacity'
          ? roundedUp(value * factor * CLEARANCE, DIGITS)
          : Number(value.toPrecision(DIGITS));
      return Math.max(min, Math.min(max, round));
    }),
  );
}

/** On the synthetic years if there are any. The error is the larger side of the 95% interval. */
export function objectiveOf(
  model: SystemModel,
  built: number,
  { record, synthetic }: SystemCheck,
): Omit<SystemScore, 'broken'> {
  const { value, low, high } = (model === 'mixed' && (synthetic ?? record).shortageCost) || {
    value: 0,
    low: 0,
    high: 0,
  };
  return { objective: built + value, objectiveError: Math.max(high - value, value - low) };
}
