/** A whole project out of the store and into it: export, import, duplicates and templates. */
import {
  parseProjectFile,
  PROJECT_FORMATS,
  type ProjectFile,
  type ScenarioEntry,
  type StudyEntry,
  type SystemEntry,
} from '@/contract/project-file';
import { badInput, toFailure } from '@/contract/errors';
import type { SubjectKind } from '@/contract/study';
import { parseStudy } from '@/studies/keep';
import { VERSION } from '@/contract/version';
import type { Id, Project, Run, RunState, SystemRun } from '@/contract/workspace';
import type { RunDetails } from './run-rows';
import { INTERRUPTED } from './runs';
import type { Store } from './store';

export type ProjectContent = Omit<ProjectFile, 'format' | 'writtenBy'>;

/** Gives the place in `frozen` of a version, which it adds when it first sees it. */
function freezer<Version>(frozen: Version[]): (version: Version) => number {
  const places = new Map<string, number>();
  return (version) => {
    const key = JSON.stringify(version);
    if (!places.has(key)) places.set(key, frozen.push(version) - 1);
    return places.get(key)!;
  };
}

type Portable<Whole extends Run | SystemRun> = Pick<Whole, Exclude<RunDetails, 'state'> | 'options'> & {
  state: Exclude<RunState, 'running'>;
};

/** No worker goes with the copy, so a run that is running is halted in it. */
function portable<Whole extends Run | SystemRun>(run: Whole): Portable<Whole> {
  const { label, state, options, engineVersion, solution, steering, createdAt } = run;
  const halted = steering ? 'paused' : 'interrupted';
  return {
    label,
    state: state === 'running' ? halted : state,
    options,
    engineVersion,
    solution,
    error: state === 'running' && !steering ? INTERRUPTED : run.error,
    steering,
    createdAt,
  };
}

function readScenarioEntry(store: Store, scenarioId: Id): ScenarioEntry {
  const { scenario, draft } = store.scenarios.get(scenarioId);
  const frozen: ScenarioEntry['frozen'] = [];
  const freeze = freezer(frozen);
  const runs = store.runs.idsOf(scenarioId).map((id) => {
    const run = store.runs.get(id);
    const simulations = run.simulations.map(({ simulation, createdAt }) => ({ simulation, createdAt }));
    return { ...portable(run), frozen: freeze(run.scenario), simulations };
  });
  return { scenario, draft, frozen, runs };
}

function readSystemEntry(store: Store, systemId: Id): SystemEntry {
  const { system, draft } = store.systems.get(systemId);
  const frozen: SystemEntry['frozen'] = [];
  const freeze = freezer(frozen);
  const runs = store.runs.idsOf(systemId).map((id) => {
    const run = store.systemRuns.get(id);
    return { ...portable(run), frozen: freeze(run.system) };
  });
  return { system, draft, frozen, runs };
}

/** The ids of a project's subjects, in the order of the file. */
type SubjectIds = Readonly<Record<SubjectKind, Id[]>>;

function subjectIds(store: Store, projectId: Id): SubjectIds {
  const ids = (rows: readonly { id: Id }[]): Id[] => rows.map(({ id }) => id);
  return {
    scenario: ids(store.scenarios.list(projectId)),
    system: ids(store.systems.list(projectId)),
    record: ids(store.records.list(projectId)),
  };
}

function readStudyEntries(store: Store, projectId: Id): StudyEntry[] {
  const ids = subjectIds(store, projectId);
  return store.studies
    .list(projectId)
    .toReversed()
    .map(({ id }) => {
      const { kind, name, subject, input, answer, engineVersion, createdAt } = store.studies.get(id);
      const place = subject && { kind: subject.kind, index: ids[subject.kind].indexOf(subject.id) };
      return { kind, name, subject: place, input: { ...input }, answer, engineVersion, createdAt };
    });
}

function addStudyEntry(
  store: Store,
  projectId: Id,
  ids: SubjectIds,
  { subject: place, ...entry }: StudyEntry,
): void {
  const refusal = (why: string): Error => badInput(`The study "${entry.name}" cannot be read. ${why}`);
  let study: ReturnType<typeof parseStudy>;
  try {
    study = parseStudy(entry);
  } catch (error) {
    throw refusal(toFailure(error).message);
  }
  const subject = place && { kind: place.kind, id: ids[place.kind][place.index] };
  const fits = subject ? subject.id && study.input[subject.kind] : Object.keys(study.input).length === 1;
  if (!fits) throw refusal('Its subject is not in the file.');
  store.studies.add(projectId, subject, { ...entry, ...study });
}

export function readProject(store: Store, projectId: Id): ProjectFile {
  return store.db.read(() => {
    const { name, notes } = store.projects.get(projectId);
    const systems = store.systems.list(projectId).map(({ id }) => readSystemEntry(store, id));
    const studies = readStudyEntries(store, projectId);
    return {
      format: PROJECT_FORMATS[systems.length || studies.length ? 1 : 0],
      writtenBy: VERSION,
      name,
      notes,
      scenarios: store.scenarios.list(projectId).map(({ id }) => readScenarioEntry(store, id)),
      ...(systems.length > 0 && { systems }),
      records: store.records
        .list(projectId)
        .map(({ id, name, createdAt }) => ({ name, record: store.records.get(id).record, createdAt })),
      ...(studies.length > 0 && { studies }),
    };
  });
}

/** Adds a new project, whole or not at all. */
export function addProject(store: Store, content: ProjectContent): Project {
  const { name, notes, scenarios, systems = [], records, studies = [] } = content;
  return store.db.write(() => {
    const projectId = store.projects.add(name, notes);
    for (const { scenario, draft, frozen, runs } of scenarios) {
      const scenarioId = store.scenarios.add(projectId, scenario, draft);
      for (const run of runs) {
        const runId = store.runs.add({ ...run, scenarioId, scenario: frozen[run.frozen] });
        for (const { simulation, createdAt } of run.simulations)
          store.simulations.add(runId, simulation, createdAt);
      }
    }
    for (const { system, draft, frozen, runs } of systems) {
      const systemId = store.systems.add(projectId, system, draft);
      for (const run of runs) store.systemRuns.add({ ...run, systemId, system: frozen[run.frozen] });
    }
    for (const { name, record, createdAt } of records) store.records.add(projectId, name, record, createdAt);
    const ids = subjectIds(store, projectId);
    for (const study of studies) addStudyEntry(store, projectId, ids, study);
    return store.projects.get(projectId);
  });
}

export function importProject(store: Store, text: string, distinctName = true): Project {
  const content = parseProjectFile(text);
  return store.db.write(() =>
    addProject(store, {
      ...content,
      name: distinctName ? store.projects.freeName(content.name) : content.name,
    }),
  );
}
