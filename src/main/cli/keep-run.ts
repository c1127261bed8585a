/** `solve --store`: a run made on the command line goes into the workbench's database. */
import { HeadpondError } from '@/contract/errors';
import { nameSchema, type Scenario } from '@/contract/scenario';
import type { Solution } from '@/contract/solution';
import { parseWith } from '@/contract/validate';
import { dataFolder } from '../store/data-folder';
import { explainStorage } from '../store/db';
import { Store } from '../store/store';
import { remark } from './terminal';

export interface Keeper extends Disposable {
  keep(scenario: Scenario, solution: Solution): void;
}

function addRun(store: Store, project: string, scenario: Scenario, solution: Solution): string {
  const projectId = store.projects.named(project) ?? store.projects.add(project, '');
  const scenarioId = store.scenarios.findOrAdd(projectId, scenario);
  const id = store.runs.add({ scenarioId, scenario, options: solution.options, state: 'done', solution });
  return `Stored as run ${id} of "${store.scenarios.get(scenarioId).name}" in the project "${project}"`;
}

/** Opens the database at once, so that a fault in it is known before a long solve. */
export function openKeeper(projectName: string, data?: string): Keeper {
  const project = parseWith(nameSchema, projectName, 'The name given to --store');
  const folder = dataFolder(data);
  const store = Store.open(folder, () => {});
  if (!(store instanceof Store)) throw new HeadpondError('storage', `${store.file}: ${store.message}`);
  return {
    keep(scenario, solution) {
      try {
        const where = store.db.write(() => addRun(store, project, scenario, solution));
        remark(`${where}, in ${folder}`);
      } catch (error) {
        throw explainStorage(error);
      }
    },
    [Symbol.dispose]: () => store.close(),
  };
}
