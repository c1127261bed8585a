import type { Highs } from 'highs';
import type { Solution } from '@/contract/solution';
import type { Ending } from '@/contract/steering';
import { ENDING_WORDS } from '@/contract/steering-words';
import { estimateGap } from '../methods/sampled/gap';
import { assess } from '../solve';
import type { SessionStart } from './protocol';
import type { Recorder } from './recorder';
import type { ScriptedRun } from './scripted-run';

const LOG_ENTRIES = 200;
/** Keeps the wait after a stop short, however long the run was. */
const GAP_YEARS = 30_000;

function gapOf(
  { compiled }: ScriptedRun,
  { design, objective, objectiveError, options }: Solution,
  highs: Highs,
): Pick<Solution, 'bound' | 'gap' | 'confidence'> {
  const { objectiveUnit } = compiled.program;
  const found = estimateGap(compiled.program, compiled.toVariables(design!), { highs, options }, GAP_YEARS);
  const claimed =
    found.bound === undefined
      ? objective! - objectiveError! - found.gap! * objectiveUnit
      : found.bound * objectiveUnit;
  const bound = Math.max(0, Math.min(claimed, objective!));
  return { bound, gap: objective! - bound, confidence: found.confidence ?? null };
}

/** The design that a steered run ends on, as an ordinary solution with its check and a bound on its gap. */
export function keptSolution(
  { scenario, model, script }: SessionStart,
  run: ScriptedRun,
  { history, seconds }: Recorder,
  ending: Ending,
  highs: Highs,
): Solution {
  const assessed = assess(scenario, run.design(), { model, method: 'sqg', seed: script.seed });
  const { runningMean, observations } = run.observe();
  const changes = run.script(ending).interventions.filter(({ step }) => step < run.step).length;
  const logEvery = Math.ceil(history.length / LOG_ENTRIES);
  return {
    ...assessed,
    ...gapOf(run, assessed, highs),
    status: 'approximate',
    method: 'sqg',
    estimate: runningMean,
    sampleSize: observations,
    iterations: run.step,
    log: history
      .filter((_, i) => i > 0 && i % logEvery === 0)
      .map(({ step, estimate }) => ({
        iteration: step,
        phase: 'Held-out estimate',
        objective: estimate,
        bound: null,
      })),
    notes: [
      `Steered in the console, with ${changes} ${changes === 1 ? 'change' : 'changes'} on the way. It ended because ${ENDING_WORDS[ending]}.`,
      ...assessed.notes,
    ],
    seconds,
  };
}
