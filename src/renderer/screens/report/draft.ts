/** The report that the present choices give, made anew as they change. */
import { computed, type ComputedRef } from 'vue';
import { badInput, toFailure } from '@/contract/errors';
import { formatList } from '@/contract/format';
import { LIMITS } from '@/contract/limits';
import {
  askedScenario,
  hasPlan,
  type Report,
  type ReportAlternative,
  type ReportRun,
  type ReportSettings,
  type ReportStudy,
  type ReportSystem,
} from '@/contract/report';
import type { Id } from '@/contract/workspace';
import { call, runTask, useChanges, useLiveWork, type LiveWork } from '@/renderer/client';
import { standingSystemRuns } from '@/renderer/results/runs';
import type { TaskControl } from '@/renderer/client/connection';
import type { Candidate, Item } from './selection';

export interface Choices {
  readonly settings: ReportSettings;
  readonly candidates: readonly Candidate[];
  readonly systems: readonly Item[];
  readonly studies: readonly Item[];
}

export interface Draft {
  readonly choices: string;
  readonly report: Report;
  readonly html: string;
  /** Systems that are left out, since they cannot run as they are drawn. */
  readonly faulty: readonly string[];
}

const TYPING_PAUSE_MS = 300;

async function cached<Value>(kept: Map<Id, Value>, id: Id, make: () => Promise<Value>): Promise<Value> {
  const value = kept.get(id) ?? (await make());
  kept.set(id, value);
  return value;
}

async function loadRun(id: Id, owner: string): Promise<ReportRun> {
  const run = await call('runs.get', { id }).catch((error: unknown) => {
    if (toFailure(error).code !== 'not-found') throw error;
    throw badInput(`A chosen run of ${owner} has been deleted. Choose its runs again.`);
  });
  const { label, scenario, stale, solution, steering, simulations } = run;
  if (!solution) throw badInput(`The run ${label} has no result. Choose another.`);
  return {
    label,
    scenario,
    stale,
    solution,
    steering,
    simulations: simulations.map((own) => own.simulation),
  };
}

/** With the newest up-to-date run of each model. Null while its editor shows faults. */
async function loadSystem({ id, name }: Item): Promise<ReportSystem | null> {
  const { system, projectId, draft } = await call('systems.get', { id });
  if (draft !== null) return null;
  const listed = await call('systemRuns.list', { projectId, systemId: id });
  const runs = await standingSystemRuns(listed);
  return { name, system, runs: runs.map(({ label, solution }) => ({ label, solution: solution! })) };
}

async function loadStudy({ id, name }: Item): Promise<ReportStudy> {
  const { kind, input, answer, stale } = await call('studies.get', { id });
  return { name: name.slice(0, LIMITS.nameLength), kind, input, answer, stale };
}

/** `current` is null unless the draft is that of the present choices, so that nothing out of date is handed over. */
export function useDraft(choices: () => Choices | null): {
  work: LiveWork<Draft>;
  current: ComputedRef<Draft | null>;
} {
  const runs = new Map<Id, ReportRun>();
  const needs = new Map<Id, ReportAlternative['need']>();
  const frontiers = new Map<Id, ReportAlternative['frontier']>();

  async function alternativeOf(
    { name, runIds }: Candidate,
    { sections }: ReportSettings,
    control: TaskControl,
  ): Promise<ReportAlternative> {
    const own = await Promise.all(runIds.map((id) => cached(runs, id, () => loadRun(id, name))));
    const scenario = askedScenario(own[0]);
    const analysable = hasPlan(own[0]);
    const [need, frontier] = await Promise.all([
      analysable && sections.includes('summary')
        ? cached(needs, runIds[0], () => runTask('storageNeed', { scenario }, control))
        : null,
      analysable && sections.includes('frontiers')
        ? cached(frontiers, runIds[0], () => runTask('frontier', { scenario }, control))
        : null,
    ]);
    return { name, runs: own, need, frontier };
  }

  const work = useLiveWork(
    choices,
    async (given, control) => {
      const { settings, candidates } = given;
      const alternatives = await Promise.all(candidates.map((one) => alternativeOf(one, settings, control)));
      const loaded = await Promise.all(given.systems.map(loadSystem));
      const systems = loaded.filter((system) => system !== null);
      const faulty = given.systems.filter((_, i) => !loaded[i]).map(({ name }) => name);
      const studies = await Promise.all(given.studies.map(loadStudy));
      if (!alternatives.length && !systems.length && !studies.length) {
        throw badInput(`There is nothing to print until the faults of ${formatList(faulty)} are mended.`);
      }
      const report = { settings, alternatives, systems, studies };
      return {
        choices: JSON.stringify(given),
        report,
        faulty,
        html: await runTask('reportHtml', report, control),
      };
    },
    { debounce: TYPING_PAUSE_MS, keep: true },
  );
  useChanges(['runs', 'scenarios', 'systems', 'records'], () => {
    runs.clear();
    return work.refresh();
  });
  const current = computed(() =>
    !work.busy && work.data?.choices === JSON.stringify(choices()) ? work.data : null,
  );
  return { work, current };
}
