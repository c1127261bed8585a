/**
 * Operation through a stretch of years as a random cost. Its slope is that of the simulated path, found by a nudge on
 * the same years; where the cost jumps, wide differences (22) take its place, and with many variables random search
 * (23). A reliability enters by a price on its failed years, which rises while they are too many (Arrow and Hurwicz).
 */
import type { RandomCost, SampledProblem } from '@/solver/methods/sqg/sampled-problem';
import type { Random } from '@/solver/probability/random';

/** Shares of a variable's width. */
const PROBE = { nudge: 0.02, wide: 0.4 } as const;
export const MOST_PROBES = 30;
/** The logarithm of a price moves by this gain at first, and stays within `reach` of where it began. */
const PRICE = { gain: 0.2, fullGainDraws: 30, reach: 8, first: 30 } as const;
const RAREST_FAILURE = 1e-3;

export interface Observation {
  /** Of a year, in the user's units. */
  readonly cost: number;
  /** For each of `allowed`, the share of the years that fail. */
  readonly failing: ArrayLike<number>;
}

export interface Operation extends Omit<SampledProblem, 'cost'> {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  /** Whether a small change of x can change a year's cost by a leap, as when a trigger is crossed. */
  readonly jumps: boolean;
  /** For each reliability to be met, the share of the years that may fail. */
  readonly allowed: readonly number[];
  /** Draws a stretch of years, on which any number of designs can then be run. */
  draw(random: Random): (x: Float64Array) => Observation;
}

class OperatedCost implements RandomCost {
  /** For each reliability the logarithm of its price, then its latest excess; last, the number of draws. */
  readonly state: Float64Array;
  private readonly allowed: readonly number[];
  private run!: (x: Float64Array) => Observation;
  private fresh = false;

  constructor(
    private readonly operation: Operation,
    private readonly random: Random,
  ) {
    this.allowed = operation.allowed.map((share) => Math.max(share, RAREST_FAILURE));
    this.state = new Float64Array(2 * this.allowed.length + 1);
  }

  draw(): void {
    const { state, allowed } = this;
    const gain = PRICE.gain / Math.sqrt(1 + state[state.length - 1]++ / PRICE.fullGainDraws);
    for (let g = 0; g < allowed.length; g++) {
      const moved = state[g] + Math.min(1, gain * state[allowed.length + g]);
      state[g] = Math.max(-PRICE.reach, Math.min(PRICE.reach, moved));
    }
    this.run = this.operation.draw(this.random);
    this.fresh = true;
  }

  at(x: Float64Array, gradient?: Float64Array): number {
    const { state, allowed } = this;
    const { cost, failing } = this.run(x);
    let total = cost / this.operation.objectiveUnit;
    for (let g = 0; g < allowed.length; g++) {
      const excess = failing[g] / allowed[g] - 1;
      total += PRICE.first * Math.exp(state[g]) * excess;
      if (this.fresh) state[allowed.length + g] = excess;
    }
    this.fresh = false;
    if (gradient) this.addSlopes(x, total, gradient);
    return total;
  }

  /** Each probe goes up or down by chance, so that the differences are central on average. */
  private addSlopes(x: Float64Array, base: number, gradient: Float64Array): void {
    const { operation, random } = this;
    const { lower, upper } = operation;
    const share = operation.jumps || this.allowed.length ? PROBE.wide : PROBE.nudge;
    const free = [...x.keys()].filter((j) => upper[j] > lower[j]);
    for (let k = 0; k < Math.min(free.length, MOST_PROBES); k++) {
      const probe = x.slice();
      const moved = free.filter((_, i) => i % MOST_PROBES === k);
      for (const j of moved) {
        const delta = Math.min(share * operation.width(x, j), (upper[j] - lower[j]) / 2);
        const up = x[j] - delta < lower[j] || (random.uniform() < 0.5 && x[j] + delta <= upper[j]);
        probe[j] += up ? delta : -delta;
      }
      const rise = this.at(probe) - base;
      for (const j of moved) gradient[j] += rise / (probe[j] - x[j]);
    }
  }
}

export function operatedProblem(operation: Operation): SampledProblem {
  const { variableUnit, objectiveUnit } = operation;
  return {
    variableUnit,
    objectiveUnit,
    cost: (random) => new OperatedCost(operation, random),
    project: (x) => operation.project(x),
    width: (x, j) => operation.width(x, j),
  };
}
