import { HeadpondError } from '@/contract/errors';
import type { Control } from '@/contract/progress';
import type { SteeredDesign, SteeringScript, TracePoint, Trial } from '@/contract/steering';
import { ScriptedRun } from './scripted-run';
import type { Subject } from './subject';

const WATCH_EVERY = 64;

export interface TrialOptions extends Control {
  /** The most steps to take; without it the script's own limits end the run. */
  readonly steps?: number;
  /** The steps at which to record a point. */
  readonly observeAt?: readonly number[];
}

/** Runs a script from its start without a pause, and evaluates the design that it ends on. */
export function runTrial<Design extends SteeredDesign>(
  subject: Subject<Design>,
  script: SteeringScript<Design>,
  { steps = Infinity, observeAt = [], signal, onProgress }: TrialOptions = {},
): Trial<Design> {
  const run = new ScriptedRun(subject, script);
  const wanted = new Set(observeAt);
  const points: TracePoint[] = [];
  while (run.step < steps && !run.ending) {
    if (wanted.has(run.step)) points.push(run.observe());
    if (run.simulates || run.step % WATCH_EVERY === 0) {
      if (signal?.aborted) throw new HeadpondError('cancelled', 'The run was cancelled.');
      onProgress?.({ message: 'Stepping', fraction: steps < Infinity ? run.step / steps : null });
    }
    run.advance();
  }
  const design = run.design();
  const last = run.observe();
  const { estimate, low, high } = last;
  return {
    seed: script.seed,
    ending: run.ending ?? 'user',
    points: [...points, last],
    design,
    ...(subject.evaluate?.(design) ?? {
      objective: estimate,
      objectiveError: Math.max(high - estimate, estimate - low),
    }),
  };
}
