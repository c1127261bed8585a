/** A quasigradient process that follows a script. Live runs and replays both step here, so they cannot differ. */
import { badInput } from '@/contract/errors';
import {
  STEERING_LIMITS,
  type Ending,
  type Intervention,
  type SettingsChange,
  type SqgSettings,
  type SteeredDesign,
  type SteeringScript,
  type TracePoint,
} from '@/contract/steering';
import { SqgProcess, type Checkpoint } from '../methods/sqg/process';
import { isSampled } from '../methods/sqg/sampled-problem';
import type { Subject } from './subject';

export class ScriptedRun<Design extends SteeredDesign = SteeredDesign> {
  private readonly process: SqgProcess;
  private interventions: Intervention[];
  /** The index of the first intervention that has not been applied. */
  private upcoming = 0;

  constructor(
    readonly subject: Subject<Design>,
    private readonly original: SteeringScript<Design>,
  ) {
    const { start, settings, seed, interventions } = original;
    for (const change of [settings, ...interventions.map((made) => made.change)])
      this.refuseLongSteps(change);
    this.process = new SqgProcess(subject.problem, subject.toPoint(start), settings, seed);
    this.interventions = interventions;
  }

  /** Each step is a simulation of many years, and takes thousands of times as long as a one-year model's. */
  get simulates(): boolean {
    return isSampled(this.subject.problem);
  }

  get step(): number {
    return this.process.tally.step;
  }

  /** Those of the next step. */
  get settings(): SqgSettings {
    return { ...this.process.settings, ...this.dueChange };
  }

  /** Why no further step can be taken, if none can. */
  get ending(): Ending | null {
    return this.process.ending(this.dueChange);
  }

  script(ending: Ending | null): SteeringScript<Design> {
    return { ...this.original, interventions: this.interventions, steps: this.step, ending };
  }

  /** Changes made between the same two steps become one, which is applied only when the next step begins. */
  intervene(change: SettingsChange): void {
    const { interventions, upcoming, dueChange, step } = this;
    if (!dueChange && interventions.length >= STEERING_LIMITS.interventions) {
      throw badInput(
        `A run holds at most ${STEERING_LIMITS.interventions} changes. Stop it, or start another.`,
      );
    }
    this.refuseLongSteps(change);
    const merged = { step, change: { ...dueChange, ...change } };
    this.interventions = interventions.toSpliced(upcoming, dueChange ? 1 : 0, merged);
  }

  advance(): void {
    const change = this.dueChange;
    if (change) {
      this.process.change(change);
      this.upcoming++;
    }
    this.process.advance();
  }

  observe(): TracePoint {
    const { tally, point, runningMean, performance } = this.process;
    return {
      step: tally.step,
      observations: tally.observations,
      stepSize: tally.step ? tally.lastStepSize : null,
      runningMean: tally.step ? runningMean : null,
      performance,
      pathLength: tally.pathLength,
      design: this.subject.toDesign(point),
      ...this.subject.judge(point),
    };
  }

  /** The design that a stop would keep. Unlike the starting point, it is always feasible. */
  design(): Design {
    return this.subject.toDesign(this.process.feasiblePoint());
  }

  save(): Checkpoint {
    return this.process.save();
  }

  restore(checkpoint: Checkpoint): void {
    this.process.restore(checkpoint);
    this.upcoming = this.interventions.filter(({ step }) => step < this.step).length;
  }

  private refuseLongSteps({ batch = 1 }: SettingsChange): void {
    const most = STEERING_LIMITS.simulatedBatch;
    if (this.simulates && batch > most)
      throw badInput(
        `The batch of a simulation can be at most ${most}, since each observation is many years.`,
      );
  }

  private get dueChange(): SettingsChange | undefined {
    if (this.upcoming === this.interventions.length) return undefined;
    const { step, change } = this.interventions[this.upcoming];
    return step === this.step ? change : undefined;
  }
}
