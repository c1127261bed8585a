/** The reservoir's water balance as affine forms in x = [capacity, ...releases]. */
import type { AffineForm, Cover } from './program';
import type { Reservoir } from './reservoir';

export const CAPACITY = 0;
export const releaseVariable = (period: number): number => period + 1;

function sumOf(from: number, to: number, coefficient: number, constant: number): AffineForm {
  const indices = Array.from({ length: to - from + 1 }, (_, i) => from + i);
  return { indices, coefficients: indices.map(() => coefficient), constant };
}

export function plus(form: AffineForm, amount: number): AffineForm {
  return { ...form, constant: form.constant + amount };
}

/** How far storage at the end of the period would be above `volume` with no inflow at all. */
export function storageAbove({ initialStorage }: Reservoir, period: number, volume: number): AffineForm {
  return sumOf(releaseVariable(0), releaseVariable(period), -1, initialStorage - volume);
}

/** A plan cannot draw on dead storage, so a goal below it is a goal to stay above it. */
export function storageAboveGoal(reservoir: Reservoir, period: number, volume: number): AffineForm {
  return storageAbove(reservoir, period, Math.max(volume, reservoir.deadStorage));
}

/** How far the capacity is above `volume`. */
export function capacityAbove(volume: number): AffineForm {
  return sumOf(CAPACITY, CAPACITY, 1, -volume);
}

/** The most inflow up to the end of the period that still leaves its freeboard empty. */
export function roomForInflow({ initialStorage, scaled }: Reservoir, period: number): AffineForm {
  return sumOf(
    CAPACITY,
    releaseVariable(period),
    1,
    -initialStorage - (scaled.periods[period].freeboard?.volume ?? 0),
  );
}

/** What a period's release leaves for its random demand. */
export function spareRelease({ scaled }: Reservoir, period: number): AffineForm {
  return sumOf(releaseVariable(period), releaseVariable(period), 1, -scaled.periods[period].fixedDemand);
}

export function supplyCover(reservoir: Reservoir): Cover {
  return {
    forms: reservoir.demandPeriods.map((period) => spareRelease(reservoir, period)),
    distribution: reservoir.demand,
  };
}
