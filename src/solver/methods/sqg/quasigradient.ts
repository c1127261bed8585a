/**
 * The step directions of the paper's (21), (22), (23) and (26). Each is scaled so that its mean is
 * the gradient (of a cost smoothed over δ), and so one step size suits them all.
 */
import type { SqgSettings } from '@/contract/steering';
import type { Random } from '@/solver/probability/random';
import { ProgramCost } from './program-cost';
import { ReducedGradient } from './reduced-gradient';
import { isSampled, type Problem, type RandomCost } from './sampled-problem';

/** The evaluations of the random cost that one step takes, with so many variables. */
export function observationsPerStep(settings: SqgSettings, variables: number): number {
  const { direction, batch, commonRandomNumbers } = settings;
  if (direction === 'subgradient') return batch;
  if (direction === 'finite-differences') return batch * (variables + 1);
  return commonRandomNumbers ? 2 * batch : batch + 1;
}

export class Quasigradient {
  /** Null for a sampled problem, which has no closed forms. */
  readonly reduced: ReducedGradient | null;
  readonly cost: RandomCost;
  private readonly probe: Float64Array;
  private readonly offset: Float64Array;

  constructor(
    private readonly problem: Problem,
    private readonly random: Random,
    variables: number,
  ) {
    this.reduced = isSampled(problem) ? null : new ReducedGradient(problem, random);
    this.cost = isSampled(problem) ? problem.cost(random) : new ProgramCost(problem, random);
    this.probe = new Float64Array(variables);
    this.offset = new Float64Array(variables);
  }

  /** Writes the direction at x, and returns the mean of the costs observed at x itself. */
  estimate(x: Float64Array, settings: SqgSettings, direction: Float64Array): number {
    const { batch, commonRandomNumbers: common } = settings;
    if (settings.direction === 'subgradient' && settings.reduceVariance && this.reduced) {
      return this.reduced.estimate(x, batch, direction);
    }
    const delta = settings.delta / this.problem.variableUnit;
    for (let j = 0; j < x.length; j++) direction[j] = 0;
    let total = 0;
    let base = 0;
    for (let i = 0; i < batch; i++) {
      if (settings.direction === 'subgradient') {
        base = this.observe(x, true, direction);
      } else if (settings.direction === 'finite-differences') {
        base = this.observe(x, true);
        this.addDifferences(x, base, delta, common, direction);
      } else {
        if (common || i === 0) base = this.observe(x, true);
        this.drawOffset(settings.direction === 'sphere-search');
        this.addProbe(x, base, delta, common, direction);
      }
      total += base;
    }
    for (let j = 0; j < x.length; j++) direction[j] /= batch;
    return total / batch;
  }

  private observe(x: Float64Array, inNewYear: boolean, gradient?: Float64Array): number {
    if (inNewYear) this.cost.draw();
    return this.cost.at(x, gradient);
  }

  private addDifferences(
    x: Float64Array,
    base: number,
    delta: number,
    common: boolean,
    sum: Float64Array,
  ): void {
    const { probe } = this;
    probe.set(x);
    for (let j = 0; j < x.length; j++) {
      probe[j] += delta;
      sum[j] += (this.observe(probe, !common) - base) / delta;
      probe[j] = x[j];
    }
  }

  /** Uniform on the unit sphere, or in the box from −1 to 1. */
  private drawOffset(onSphere: boolean): void {
    const { offset, random } = this;
    for (let j = 0; j < offset.length; j++) offset[j] = onSphere ? random.normal() : 2 * random.uniform() - 1;
    if (!onSphere) return;
    const length = Math.sqrt(squaredLength(offset));
    for (let j = 0; j < offset.length; j++) offset[j] /= length;
  }

  private addProbe(x: Float64Array, base: number, delta: number, common: boolean, sum: Float64Array): void {
    const { probe, offset } = this;
    for (let j = 0; j < x.length; j++) probe[j] = x[j] + delta * offset[j];
    const weight = (x.length * (this.observe(probe, !common) - base)) / (delta * squaredLength(offset));
    for (let j = 0; j < x.length; j++) sum[j] += weight * offset[j];
  }
}

export function squaredLength(vector: Float64Array): number {
  let sum = 0;
  for (let j = 0; j < vector.length; j++) sum += vector[j] * vector[j];
  return sum;
}
