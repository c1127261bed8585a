/** A quasigradient process that follows a script. Live runs and replays both step here, so they cannot differ. */
import type { Design } from '@/contract/check';
import { badInput } from '@/contract/errors';
import type { Scenario } from '@/contract/scenario';
import {
  STEERING_LIMITS,
  type Ending,
  type Intervention,
  type SettingsChange,
  type SqgSettings,
  type SteeredModel,
  type SteeringScript,
  type TracePoint,
} from '@/contract/steering';
import { SqgProcess, type Checkpoint } from '../methods/sqg/process';
import { compile, type Compiled } from '../model/compile';
import { HeldOutYears } from './held-out';
import { refuseMisfit } from './refusals';

export class ScriptedRun {
  readonly compiled: Compiled;
  private readonly process: SqgProcess;
  private readonly heldOut: HeldOutYears;
  private interventions: Intervention[];
  /** The index of the first intervention that has not been applied. */
  private upcoming = 0;

  constructor(
    scenario: Scenario,
    model: SteeredModel,
    private readonly original: SteeringScript,
  ) {
    const { start, settings, seed, interventions } = original;
    this.compiled = compile(scenario, model);
    refuseMisfit(this.compiled, original);
    this.process = new SqgProcess(this.compiled.program, this.compiled.toVariables(start), settings, seed);
    this.heldOut = new HeldOutYears(this.compiled);
    this.interventions = interventions;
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

  script(ending: Ending | null): SteeringScript {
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
      design: this.compiled.toDesign(point),
      ...this.heldOut.judge(point),
    };
  }

  /** The design that a stop would keep. Unlike the starting point, it is always feasible. */
  design(): Design {
    return this.compiled.toDesign(this.process.feasiblePoint());
  }

  save(): Checkpoint {
    return this.process.save();
  }

  restore(checkpoint: Checkpoint): void {
    this.process.restore(checkpoint);
    this.upcoming = this.interventions.filter(({ step }) => step < this.step).length;
  }

  private get dueChange(): SettingsChange | undefined {
    if (this.upcoming === this.interventions.length) return undefined;
    const { step, change } = this.interventions[this.upcoming];
    return step === this.step ? change : undefined;
  }
}
