/**
 * The projected iteration (19) of the stochastic quasigradient method, a step at a time, with its
 * step-size rules and the measures (27) and (28). Settings and measures are in the user's units;
 * the iterate is in the problem's.
 */
import { LIMITS } from '@/contract/limits';
import { STEERING_LIMITS, type Ending, type SettingsChange, type SqgSettings } from '@/contract/steering';
import { Random } from '@/solver/probability/random';
import { programGeometry, sampledGeometry, type Geometry } from './geometry';
import { observationsPerStep, Quasigradient, squaredLength } from './quasigradient';
import { isSampled, type Problem } from './sampled-problem';

/** A move shorter than this, in program units, is the projection's rounding. */
const STILL = 1e-9;
/** No step goes farther before it is projected, since the projection would lose its digits. */
const FARTHEST = 1e9;
/** Iterate s weighs about s³ in the average (Shamir and Zhang, 2013). */
const AVERAGING_POWER = 3;
/** The gain of a self-tuning step is 1/2, and falls as 1/√s after this many steps. */
const FULL_GAIN_STEPS = 16;

interface Tally {
  step: number;
  observations: number;
  costSum: number;
  pathLength: number;
  /** The step sizes of the last step and the next; a self-tuning rule revises the next when it comes. */
  lastStepSize: number;
  stepSize: number;
  /** The step size last set from outside, and when. The programmed rule decays from there. */
  anchorStepSize: number;
  anchorStep: number;
  /** What the user's changes have multiplied self-tuning steps by. */
  boost: number;
  averaged: number;
}

/** All that a process needs to go on exactly as it would have, as plain JSON. */
export interface Checkpoint {
  readonly settings: SqgSettings;
  readonly tally: Readonly<Tally>;
  readonly arrays: readonly (readonly number[])[];
}

export class SqgProcess {
  private current: SqgSettings;
  private readonly counts: Tally;
  private readonly x: Float64Array;
  private readonly next: Float64Array;
  private readonly average: Float64Array;
  private readonly fresh: Float64Array;
  private readonly direction: Float64Array;
  /** The running mean and path length of the latest steps, as rings. */
  private readonly means = new Float64Array(STEERING_LIMITS.window + 1);
  private readonly paths = new Float64Array(STEERING_LIMITS.window + 1);
  private readonly random: Random;
  private readonly quasigradient: Quasigradient;
  private readonly geometry: Geometry;

  constructor(
    private readonly problem: Problem,
    start: ArrayLike<number>,
    settings: SqgSettings,
    seed: number,
  ) {
    const { stepSize } = settings;
    this.current = settings;
    this.counts = {
      ...{ step: 0, observations: 0, costSum: 0, pathLength: 0, averaged: 0 },
      ...{ lastStepSize: stepSize, stepSize, anchorStepSize: stepSize, anchorStep: 0, boost: 1 },
    };
    this.x = Float64Array.from(start);
    this.next = this.x.slice();
    this.average = this.x.slice();
    this.fresh = new Float64Array(start.length);
    this.direction = new Float64Array(start.length);
    this.random = new Random(seed);
    this.quasigradient = new Quasigradient(problem, this.random, start.length);
    this.geometry = isSampled(problem)
      ? sampledGeometry(problem, start.length)
      : programGeometry(problem, this.quasigradient.reduced!.shares);
  }

  get tally(): Readonly<Tally> {
    return this.counts;
  }

  /** Those of the next step. */
  get settings(): SqgSettings {
    return { ...this.current, stepSize: this.counts.stepSize };
  }

  /** The iterate, or the average of iterates. Before the first step it is the start, feasible or not. */
  get point(): Float64Array {
    return this.counts.averaged > 0 ? this.average : this.x;
  }

  get runningMean(): number {
    return this.counts.costSum / this.counts.step;
  }

  /** Φ of (28). Null until the window is full, and where the iterate has stood still, which proves nothing. */
  get performance(): number | null {
    const { step, pathLength } = this.counts;
    if (step <= this.current.window) return null;
    const then = (step - this.current.window) % this.means.length;
    const path = pathLength - this.paths[then];
    return path > 0 ? (this.means[then] - this.runningMean) / path : null;
  }

  feasiblePoint(): Float64Array {
    const x = this.point.slice();
    this.geometry.project(x);
    return x;
  }

  /** Why no further step may be taken, if `change` were made first. */
  ending(change?: SettingsChange): Exclude<Ending, 'user'> | null {
    const settings = change ? { ...this.current, ...change } : this.current;
    const observations = this.counts.observations + observationsPerStep(settings, this.x.length);
    if (observations > (settings.maxObservations ?? LIMITS.observations)) return 'observations';
    const stepSize = change?.stepSize ?? this.counts.stepSize;
    return stepSize < (settings.minStepSize ?? STEERING_LIMITS.smallest) ? 'step-size' : null;
  }

  change(change: SettingsChange): void {
    const { counts } = this;
    const stepSize = change.stepSize ?? counts.stepSize;
    if (change.rule) counts.boost = 1;
    else if (this.current.rule === 'self-tuning') counts.boost *= stepSize / counts.stepSize;
    if (change.rule || change.stepSize || change.decaySteps || change.decayPower) {
      counts.stepSize = counts.anchorStepSize = stepSize;
      counts.anchorStep = counts.step;
    }
    this.current = { ...this.current, ...change };
  }

  advance(): void {
    const { counts, current, x, fresh, direction } = this;
    const tuning = current.rule === 'self-tuning';
    if (tuning) this.geometry.prepare?.(x);
    counts.costSum += this.quasigradient.estimate(x, current, fresh) * this.problem.objectiveUnit;
    counts.observations += observationsPerStep(current, x.length);
    const weight = counts.step === 0 ? 1 : current.newestWeight;
    for (let j = 0; j < x.length; j++) direction[j] = (1 - weight) * direction[j] + weight * fresh[j];

    if (tuning) this.stepInMetric();
    else this.stepAndProject();
    this.accept();
    counts.lastStepSize = counts.stepSize;
    this.applyRule();
  }

  save(): Checkpoint {
    return {
      settings: this.current,
      tally: { ...this.counts },
      arrays: this.arrays().map((array) => [...array]),
    };
  }

  restore({ settings, tally, arrays }: Checkpoint): void {
    this.current = settings;
    Object.assign(this.counts, tally);
    this.arrays().forEach((array, i) => array.set(arrays[i]));
  }

  private arrays(): (Float64Array | Int32Array)[] {
    const { x, average, direction, means, paths, random, quasigradient, geometry } = this;
    const learnt = [quasigradient.reduced?.shares, geometry.state, quasigradient.cost.state];
    return [
      x,
      average,
      direction,
      means,
      paths,
      random.state,
      ...learnt.filter((array) => array !== undefined),
    ];
  }

  /** What a step size in the program's units is multiplied by to give it in the user's. */
  private get stepUnit(): number {
    return this.problem.variableUnit ** 2 / this.problem.objectiveUnit;
  }

  private stepAndProject(): void {
    const { x, next, direction } = this;
    const length = Math.sqrt(squaredLength(direction)) || 1;
    const unit = this.current.normalise ? this.problem.variableUnit * length : this.stepUnit;
    const factor = Math.min(this.counts.stepSize / unit, FARTHEST / length);
    for (let j = 0; j < x.length; j++) next[j] = x[j] - factor * direction[j];
    this.geometry.project(next);
  }

  /** The step size that it reports is that of a plain step under the metric's mean curvature. */
  private stepInMetric(): void {
    const { counts, x, next, direction } = this;
    const decay = Math.min(1, Math.sqrt(FULL_GAIN_STEPS / (counts.step + 1)));
    const gain = Math.min((counts.boost * decay) / 2, 1e6);
    const curvature = this.geometry.step(x, direction, gain, counts.step === 0, next);
    counts.stepSize = (gain / curvature) * this.stepUnit;
  }

  private accept(): void {
    const { counts, x, next, average } = this;
    counts.step++;
    counts.averaged = this.current.averaging ? counts.averaged + 1 : 0;
    const weight = counts.averaged ? (AVERAGING_POWER + 1) / (counts.averaged + AVERAGING_POWER) : 1;
    let squaredMove = 0;
    for (let j = 0; j < x.length; j++) {
      squaredMove += (next[j] - x[j]) ** 2;
      x[j] = next[j];
      average[j] = (1 - weight) * average[j] + weight * x[j];
    }
    if (squaredMove > STILL * STILL) counts.pathLength += Math.sqrt(squaredMove) * this.problem.variableUnit;
    this.means[counts.step % this.means.length] = this.runningMean;
    this.paths[counts.step % this.paths.length] = counts.pathLength;
  }

  private applyRule(): void {
    const { counts, current } = this;
    if (current.rule === 'programmed') {
      const age = (counts.step - counts.anchorStep) / current.decaySteps;
      counts.stepSize = counts.anchorStepSize / (1 + age) ** current.decayPower;
    } else if (current.rule === 'automatic' && counts.step % current.testEvery === 0) {
      if ((this.performance ?? Infinity) <= current.threshold) counts.stepSize *= current.reduction;
    }
  }
}
