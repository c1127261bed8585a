/** The overview's columns: for each alternative its stored run, or else a solve that is not stored. */
import { pairingFault } from '@/contract/catalogue';
import { toFailure } from '@/contract/errors';
import type { StorageNeed } from '@/contract/explanation';
import type { Scenario } from '@/contract/scenario';
import { asksNothing } from '@/contract/scenario-blank';
import type { ModelName } from '@/contract/solution';
import type { Id, RunSummary, StoredScenario } from '@/contract/workspace';
import { call } from '@/renderer/client';
import type { TaskControl } from '@/renderer/client/connection';
import { faultInWords } from '@/renderer/editing/pairing';
import { scenarioPath } from '@/renderer/navigation';
import { entryOf, isReference, type RunEntry } from '@/renderer/results/runs';
import { rememberedTask } from '@/renderer/results/session';
import { withGoalsOf } from './yardstick';

export interface Alternative extends RunEntry {
  readonly scenarioId: Id;
  /** True for a result that no stored run holds. */
  readonly unstored?: boolean;
  readonly fault?: string;
}

export interface Question {
  readonly model: ModelName;
  /** The scenario whose goals judge every design; null for each its own. */
  readonly yardstick: Scenario | null;
  readonly sources: readonly StoredScenario[];
}

type Source = StoredScenario & { readonly runId?: Id };

const PATIENCE_MS = 500;

async function solved(
  { scenario, runId }: Source,
  model: ModelName,
  control: TaskControl,
): Promise<Partial<Alternative>> {
  if (asksNothing(scenario))
    return { absence: 'Blank', fault: 'It has no demand and no goal yet. Fill it in first.' };
  const fault = faultInWords(scenario, model);
  if (fault) return { fault };
  const run = runId ? await call('runs.get', { id: runId }) : null;
  if (run && isReference(run)) return { solution: run.solution, simulation: entryOf(run).simulation };
  return {
    solution: await rememberedTask('solve', { scenario, options: { model } }, control),
    unstored: true,
  };
}

async function judged(
  own: Alternative,
  yardstick: Scenario,
  control: TaskControl,
): Promise<Partial<Alternative>> {
  const scenario = withGoalsOf(own.scenario, yardstick);
  if (!scenario) {
    const fault = `Its periods are not those of ${yardstick.name}, so those goals cannot judge it.`;
    return { solution: null, unstored: false, absence: 'Other periods', fault };
  }
  const design = own.solution?.design;
  if (!design) return { scenario };
  if (own.solution?.model === 'simulated') {
    const options = { model: own.solution.model };
    return { scenario, checked: await rememberedTask('assess', { scenario, design, options }, control) };
  }
  return {
    scenario,
    checked: { design, check: await rememberedTask('check', { scenario, design }, control) },
  };
}

function unsolved({ id, projectId, scenario }: StoredScenario): Alternative {
  const link = scenarioPath(projectId, id, 'models');
  return { scenarioId: id, name: scenario.name, scenario, solution: null, link };
}

/** One alternative that fails does not take the others with it. */
async function alternativeOf(
  source: Source,
  { model, yardstick }: Question,
  control: TaskControl,
): Promise<Alternative> {
  try {
    const own = { ...unsolved(source), ...(await solved(source, model, control)) };
    // A simulation counted the alternative's own goals, so it says nothing of another's.
    return yardstick ? { ...own, simulation: undefined, ...(await judged(own, yardstick, control)) } : own;
  } catch (error) {
    return { ...unsolved(source), absence: 'Failed', fault: toFailure(error).message };
  }
}

/** Shows all at once if that is quick, and otherwise each alternative as it comes. */
export async function loadAlternatives(
  question: Question,
  latest: readonly RunSummary[],
  show: (alternatives: readonly Alternative[]) => void,
  { signal, onProgress }: Required<TaskControl>,
): Promise<void> {
  const { sources, model } = question;
  let alternatives = sources.map(unsolved);
  let [done, slow] = [0, false];
  const timer = setTimeout(() => {
    slow = true;
    if (!signal.aborted) show(alternatives);
  }, PATIENCE_MS);
  await Promise.all(
    sources.map(async (source, i) => {
      const runId = latest.find((run) => run.scenarioId === source.id && run.model === model)?.id;
      const alternative = await alternativeOf({ ...source, runId }, question, { signal });
      if (signal.aborted) return;
      alternatives = alternatives.with(i, alternative);
      onProgress({
        message: `Solved ${++done} of ${sources.length} alternatives`,
        fraction: done / sources.length,
      });
      if (slow || done === sources.length) show(alternatives);
    }),
  );
  clearTimeout(timer);
}

/** These need no design, so they are asked for beside the alternatives and not after them. */
export function loadNeeds(
  { sources, yardstick, model }: Question,
  { signal }: TaskControl,
): Promise<(StorageNeed | null)[]> {
  return Promise.all(
    sources.map((source) => {
      const scenario = yardstick ? withGoalsOf(source.scenario, yardstick) : source.scenario;
      // The need is an answer of the chance model, and says nothing of a reservoir with carry-over.
      return !scenario ||
        asksNothing(source.scenario) ||
        model === 'simulated' ||
        pairingFault(scenario, 'chance')
        ? null
        : rememberedTask('storageNeed', { scenario }, { signal });
    }),
  );
}
