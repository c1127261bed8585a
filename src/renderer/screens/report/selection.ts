/** Which alternatives and runs go into the report. Until the engineer chooses, each has its latest runs and its simulated ones. */
import { computed, reactive } from 'vue';
import { z } from 'zod';
import { defaultModels, leadingFirst, leadingModel, REPORT_LIMITS } from '@/contract/report';
import { MODELS, type ModelName } from '@/contract/solution';
import type { Id } from '@/contract/workspace';
import { call, useQuery, useWork, type Work, type WorkState } from '@/renderer/client';
import { useWorkspace } from '@/renderer/stores/workspace';
import { useRemembered } from './remembered';

export const MOST_LISTED = 500;

/** Only what the engineer has changed, by the id of the scenario, the system or the study. */
const choicesSchema = z.object({
  included: z.record(z.string(), z.boolean()).default(() => ({})),
  runs: z.record(z.string(), z.array(z.int())).default(() => ({})),
  studies: z.record(z.string(), z.boolean()).default(() => ({})),
  model: z.enum(MODELS).nullable().default(null),
});

export interface Candidate extends Item {
  /** The first stands for the alternative. */
  readonly runIds: readonly Id[];
  /** Whether the engineer chose these runs, so that newer ones do not replace them. */
  readonly picked: boolean;
}

/** A system or a study: it is in the report or not. */
export interface Item {
  readonly id: Id;
  readonly name: string;
  readonly included: boolean;
}

export interface Selection {
  /** The lists of runs from which the choice is made. */
  readonly queries: readonly WorkState<unknown>[];
  readonly ready: boolean;
  readonly candidates: readonly Candidate[];
  readonly systems: readonly Item[];
  readonly studies: readonly Item[];
  /** Those that have runs, and the one whose run leads wherever the engineer has not chosen the runs. */
  readonly models: readonly ModelName[];
  readonly model: ModelName;
  /** Makes and stores runs of these scenarios. */
  readonly solving: Work<readonly Id[], void>;
  chooseModel(model: ModelName): void;
  include(id: Id, included: boolean): void;
  includeStudy(id: Id, included: boolean): void;
  /** Null goes back to the latest runs. */
  chooseRuns(id: Id, runIds: readonly Id[] | null): void;
}

export function useSelection(projectId: Id): Selection {
  const workspace = useWorkspace();
  const latest = useQuery('runs.latest', () => ({ projectId }));
  const simulated = useQuery('runs.list', () => ({ projectId, simulated: true, limit: MOST_LISTED }));
  const stored = useQuery('studies.list', () => ({ projectId }));
  const choices = reactive(choicesSchema.parse({}));
  const loaded = useRemembered(
    `report.${projectId}.runs`,
    'choice of runs',
    () => choices,
    (kept) => Object.assign(choices, choicesSchema.parse(kept)),
  );

  const latestOf = computed(() => Map.groupBy(latest.data ?? [], (run) => run.scenarioId));
  const isIncluded = (id: Id, place: number): boolean =>
    choices.included[id] ?? place < REPORT_LIMITS.alternatives;
  const offers = computed(() =>
    workspace.scenarios
      .filter(({ id }, place) => isIncluded(id, place) && latestOf.value.has(id))
      .map(({ id }) => latestOf.value.get(id)!.map((run) => run.model)),
  );
  const models = computed(() => MODELS.filter((one) => offers.value.flat().includes(one)));
  /** A river with a record is sized with carry-over, whatever else has been tried on it. */
  const riverSized = computed(
    () =>
      models.value.includes('simulated') &&
      latest.data?.some(({ operated }) => typeof operated?.recordMet === 'boolean'),
  );
  const model = computed(
    () =>
      models.value.find((one) => one === choices.model) ??
      (riverSized.value ? 'simulated' : leadingModel(offers.value)),
  );
  /** A simulation can overturn the verdict, so its run is not left out unasked. */
  function usualRuns(id: Id): Id[] {
    const verified = (simulated.data?.runs ?? []).filter((run) => run.scenarioId === id && !run.stale);
    const runs = [...leadingFirst(latestOf.value.get(id) ?? [], model.value), ...verified];
    return [...new Set(runs.map((run) => run.id))];
  }

  const candidates = computed(() =>
    workspace.scenarios.map(({ id, name }, place) => ({
      id,
      name,
      included: isIncluded(id, place),
      picked: id in choices.runs,
      runIds: choices.runs[id] ?? usualRuns(id),
    })),
  );

  const systems = computed(() =>
    workspace.systems.map(({ id, name }, place) => ({ id, name, included: isIncluded(id, place) })),
  );
  /** Unasked, the newest of each kind for each subject, if it is up to date. */
  const studies = computed(() => {
    const all = stored.data ?? [];
    const alike = Map.groupBy(all, ({ kind, subject }) => `${kind} ${subject?.kind} ${subject?.id}`);
    const usual = new Set([...alike.values()].map(([newest]) => newest).filter(({ stale }) => !stale));
    return all.toReversed().map((study) => {
      const { id, name, subject } = study;
      const owner = subject && !name.includes(subject.name) ? ` – ${subject.name}` : '';
      return { id, name: name + owner, included: choices.studies[id] ?? usual.has(study) };
    });
  });

  function chooseRuns(id: Id, runIds: readonly Id[] | null): void {
    if (runIds) choices.runs[id] = [...runIds];
    else delete choices.runs[id];
  }

  const solving = useWork<readonly Id[], void>(async (ids, { signal, onProgress }) => {
    for (const [done, id] of ids.entries()) {
      const { scenario } = await call('scenarios.get', { id });
      onProgress({ message: `Solving ${scenario.name}`, fraction: done / ids.length });
      for (const one of defaultModels(scenario)) {
        signal.throwIfAborted();
        const run = await call('runs.start', { scenarioId: id, options: { model: one } });
        const cancel = (): void => void call('runs.cancel', { id: run.id }).catch(() => null);
        signal.addEventListener('abort', cancel);
        const { error } = await call('runs.wait', { id: run.id });
        signal.removeEventListener('abort', cancel);
        if (error) throw new Error(`${scenario.name} was not solved. ${error}`);
      }
      chooseRuns(id, null);
    }
  });

  return reactive({
    queries: [latest, simulated, stored],
    ready: computed(() => loaded.value && !!latest.data && !!simulated.data && !!stored.data),
    candidates,
    systems,
    studies,
    includeStudy: (id: Id, value: boolean) => (choices.studies[id] = value),
    models,
    model,
    chooseModel: (value: ModelName) => (choices.model = value),
    solving,
    include: (id: Id, value: boolean) => (choices.included[id] = value),
    chooseRuns,
  }) as Selection;
}
