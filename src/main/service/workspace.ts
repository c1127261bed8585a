import type { workspaceApi } from '@/contract/api/workspace';
import { refuseOversizedProject } from '@/contract/project-file';
import { solveOptionsSchema } from '@/contract/solution';
import { addProject, importProject, readProject } from '../store/transfer';
import type { Handlers, ServiceContext } from './context';
import type { Runner } from './runner';
import { templateContent } from './templates';

export function workspaceHandlers(
  { store, jobs }: ServiceContext,
  runner: Runner,
): Handlers<typeof workspaceApi> {
  return {
    'projects.list': ({ search }) => store().projects.list(search),
    'projects.create': async ({ name, template }) =>
      addProject(store(), { ...(await templateContent(template)), name }),
    'projects.update': ({ id, revision, ...edits }) => store().projects.update(id, revision, edits),
    'projects.duplicate': ({ id, name }) => addProject(store(), { ...readProject(store(), id), name }),
    'projects.delete': ({ id }) => store().db.delete('project', id),
    'projects.restore'({ id }) {
      store().db.restore('project', id);
      return store().projects.get(id);
    },
    'projects.export'({ id }) {
      const text = JSON.stringify(readProject(store(), id));
      refuseOversizedProject(Buffer.byteLength(text));
      return { text };
    },
    'projects.import': ({ text, distinctName }) => importProject(store(), text, distinctName),

    'scenarios.list': ({ projectId }) => store().scenarios.list(projectId),
    'scenarios.get': ({ id }) => store().scenarios.get(id),
    'scenarios.create': ({ projectId, scenario }) =>
      store().scenarios.get(store().scenarios.add(projectId, scenario)),
    'scenarios.save': ({ id, revision, scenario }) => store().scenarios.save(id, revision, scenario),
    'scenarios.saveDraft': ({ id, revision, draft }) => store().scenarios.saveDraft(id, revision, draft),
    'scenarios.delete': ({ id }) => store().db.delete('scenario', id),
    'scenarios.restore'({ id }) {
      store().db.restore('scenario', id);
      return store().scenarios.get(id);
    },

    'runs.start': ({ scenarioId, options, label }) => runner.start(scenarioId, options, label),
    'runs.wait': ({ id }) => runner.wait(id),
    'runs.cancel': ({ id }) => runner.cancel(id),
    async 'runs.addDesign'({ scenarioId, design, model, label = 'Given design' }) {
      const { scenario } = store().scenarios.get(scenarioId);
      const options = solveOptionsSchema.parse({ model });
      const solution = await jobs.run('assess', { scenario, design, options });
      return store().runs.get(
        store().runs.add({ scenarioId, scenario, options, label, state: 'done', solution }),
      );
    },
    'runs.list': (filter) => store().runs.list(filter),
    'runs.latest': ({ projectId }) => store().runs.latest(projectId),
    'runs.get': ({ id }) => store().runs.get(id),
    'runs.rename'({ id, label }) {
      store().db.edit('run', id, { label });
      return store().runs.get(id);
    },
    'runs.delete': ({ id }) => store().db.delete('run', id),
    'runs.restore'({ id }) {
      store().db.restore('run', id);
      return store().runs.get(id);
    },

    'simulations.add': ({ runId, simulation }) =>
      store().simulations.get(store().simulations.add(runId, simulation)),
    'simulations.delete': ({ id }) => store().db.delete('simulation', id),
    'simulations.restore'({ id }) {
      store().db.restore('simulation', id);
      return store().simulations.get(id);
    },

    'records.list': ({ projectId }) => store().records.list(projectId),
    'records.get': ({ id }) => store().records.get(id),
    'records.create': ({ projectId, name, record }) =>
      store().records.get(store().records.add(projectId, name, record)),
    'records.rename'({ id, name }) {
      store().db.edit('record', id, { name });
      return store().records.get(id);
    },
    'records.delete': ({ id }) => store().db.delete('record', id),
    'records.restore'({ id }) {
      store().db.restore('record', id);
      return store().records.get(id);
    },
  };
}
