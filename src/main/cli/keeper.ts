/** `--store`: a run or a study made on the command line goes into the workbench's database. */
import { HeadpondError } from '@/contract/errors';
import { nameSchema, type Scenario } from '@/contract/scenario';
import type { Solution } from '@/contract/solution';
import type { AnsweredStudy, StudyInput, Subject } from '@/contract/study';
import { LIMITS } from '@/contract/limits';
import type { System } from '@/contract/system';
import type { SystemSolution } from '@/contract/system-solution';
import type { Id } from '@/contract/workspace';
import { studyOf } from '@/studies/input';
import { parseStudy } from '@/studies/keep';
import { parseWith } from '@/contract/validate';
import { dataFolder } from '../store/data-folder';
import { explainStorage } from '../store/db';
import { Store } from '../store/store';
import { remark } from './terminal';

export interface Keeper extends Disposable {
  keep(scenario: Scenario, solution: Solution): void;
  keepSystemRun(system: System, solution: SystemSolution): void;
  /** `fileName` names the subject if it is a record, which has no name of its own. */
  keepStudy(study: AnsweredStudy, fileName: string): void;
}

function addRun(store: Store, projectId: Id, scenario: Scenario, solution: Solution): string {
  const scenarioId = store.scenarios.findOrAdd(projectId, scenario);
  const id = store.runs.add({ scenarioId, scenario, options: solution.options, state: 'done', solution });
  return `run ${id} of "${store.scenarios.get(scenarioId).name}"`;
}

function addSystemRun(store: Store, projectId: Id, system: System, solution: SystemSolution): string {
  const systemId = store.systems.findOrAdd(projectId, system);
  const id = store.systemRuns.add({ systemId, system, options: solution.options, state: 'done', solution });
  return `run ${id} of "${store.systems.get(systemId).system.name}"`;
}

function addSubject(store: Store, projectId: Id, input: StudyInput, fileName: string): Subject | null {
  const { scenario, system, record } = input;
  if (scenario) return { kind: 'scenario', id: store.scenarios.findOrAdd(projectId, scenario) };
  if (system) return { kind: 'system', id: store.systems.findOrAdd(projectId, system) };
  if (!record) return null;
  return {
    kind: 'record',
    id: store.records.findOrAdd(projectId, fileName.slice(0, LIMITS.nameLength), record),
  };
}

function addStudy(store: Store, projectId: Id, study: AnsweredStudy, fileName: string): string {
  const subject = addSubject(store, projectId, study.input, fileName);
  return `study ${store.studies.add(projectId, subject, { ...parseStudy(study), name: studyOf(study.kind).title })}`;
}

/** Opens the database at once, so that a fault in it is known before a long solve. */
export function openKeeper(projectName: string, data?: string): Keeper {
  const project = parseWith(nameSchema, projectName, 'The name given to --store');
  const folder = dataFolder(data);
  const store = Store.open(folder, () => {});
  if (!(store instanceof Store)) throw new HeadpondError('storage', `${store.file}: ${store.message}`);
  const write = (add: (projectId: Id) => string): void => {
    try {
      const what = store.db.write(() =>
        add(store.projects.named(project) ?? store.projects.add(project, '')),
      );
      remark(`Stored as ${what} in the project "${project}", in ${folder}`);
    } catch (error) {
      throw explainStorage(error);
    }
  };
  return {
    keep: (scenario, solution) => write((projectId) => addRun(store, projectId, scenario, solution)),
    keepSystemRun: (system, solution) =>
      write((projectId) => addSystemRun(store, projectId, system, solution)),
    keepStudy: (study, fileName) => write((projectId) => addStudy(store, projectId, study, fileName)),
    [Symbol.dispose]: () => store.close(),
  };
}
