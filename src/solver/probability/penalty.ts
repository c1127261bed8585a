/**
 * Convex penalties on an excess y, written as sums of hinges, which gives every expectation a
 * closed form in a marginal's partial moments.
 */
import type { PenaltySpec } from '@/contract/scenario';
import type { Penalty } from './hinge';
import type { Marginal } from './types';

export type { Penalty };

export function penaltyOf(spec: PenaltySpec, priceUnit = 1): Penalty {
  if (typeof spec === 'number') return [{ at: 0, linear: spec / priceUnit, quadratic: 0 }];
  if ('slopes' in spec) {
    return spec.slopes.map((slope, i) => ({
      at: i ? spec.breakpoints[i - 1] : 0,
      linear: (slope - (i ? spec.slopes[i - 1] : 0)) / priceUnit,
      quadratic: 0,
    }));
  }
  const quadratic = spec.slope / (2 * spec.quadraticUpTo) / priceUnit;
  return [
    { at: 0, linear: 0, quadratic },
    { at: spec.quadraticUpTo, linear: 0, quadratic: -quadratic },
  ];
}

export function penaltyValue(penalty: Penalty, y: number): number {
  let value = 0;
  for (let i = 0; i < penalty.length && y > penalty[i].at; i++) {
    const over = y - penalty[i].at;
    value += over * (penalty[i].linear + over * penalty[i].quadratic);
  }
  return value;
}

/** The slope just below y. */
export function penaltySlope(penalty: Penalty, y: number): number {
  let slope = 0;
  for (let i = 0; i < penalty.length && y > penalty[i].at; i++) {
    slope += penalty[i].linear + 2 * (y - penalty[i].at) * penalty[i].quadratic;
  }
  return slope;
}

export function steepestSlope(penalty: Penalty): number {
  return penaltySlope(penalty, penalty[penalty.length - 1].at + 1);
}

export interface Expansion {
  readonly value: number;
  readonly slope: number;
  readonly curvature: number;
}

/** E penalty(X − z), with its first two derivatives in z. */
export function expectedPenalty(penalty: Penalty, marginal: Marginal, z: number): Expansion {
  let value = 0;
  let slope = 0;
  let curvature = 0;
  for (const { at, linear, quadratic } of penalty) {
    const x = z + at;
    const excess = marginal.excess(x);
    const beyond = marginal.atLeast(x);
    value += linear * excess + (quadratic && quadratic * marginal.squaredExcess(x));
    slope -= linear * beyond + 2 * quadratic * excess;
    curvature += (linear && linear * marginal.density(x)) + 2 * quadratic * beyond;
  }
  return { value, slope, curvature };
}
