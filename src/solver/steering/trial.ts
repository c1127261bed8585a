import { HeadpondError } from '@/contract/errors';
import type { Control } from '@/contract/progress';
import type { Scenario } from '@/contract/scenario';
import type { SteeredModel, SteeringScript, TracePoint, Trial } from '@/contract/steering';
import { assess } from '../solve';
import { ScriptedRun } from './scripted-run';

const WATCH_EVERY = 64;

export interface TrialOptions extends Control {
  /** The most steps to take; without it the script's own limits end the run. */
  readonly steps?: number;
  /** The steps at which to record a point. */
  readonly observeAt?: readonly number[];
}

/** Runs a script from its start without a pause, and evaluates the design that it ends on. */
export function runTrial(
  scenario: Scenario,
  model: SteeredModel,
  script: SteeringScript,
  { steps = Infinity, observeAt = [], signal, onProgress }: TrialOptions = {},
): Trial {
  const run = new ScriptedRun(scenario, model, script);
  const wanted = new Set(observeAt);
  const points: TracePoint[] = [];
  while (run.step < steps && !run.ending) {
    if (wanted.has(run.step)) points.push(run.observe());
    if (run.step % WATCH_EVERY === 0) {
      if (signal?.aborted) throw new HeadpondError('cancelled', 'The run was cancelled.');
      onProgress?.({ message: 'Stepping', fraction: steps < Infinity ? run.step / steps : null });
    }
    run.advance();
  }
  const design = run.design();
  const { objective, objectiveError } = assess(scenario, design, { model });
  return {
    seed: script.seed,
    ending: run.ending ?? 'user',
    points: [...points, run.observe()],
    design,
    objective: objective!,
    objectiveError: objectiveError ?? 0,
  };
}
