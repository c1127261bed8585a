import type { systemsApi } from '@/contract/api/systems';
import type { Handlers, ServiceContext } from './context';
import type { Runner } from './runner';

export function systemHandlers({ store }: ServiceContext, runner: Runner): Handlers<typeof systemsApi> {
  return {
    'systems.list': ({ projectId }) => store().systems.list(projectId),
    'systems.get': ({ id }) => store().systems.get(id),
    'systems.create': ({ projectId, system }) => store().systems.get(store().systems.add(projectId, system)),
    'systems.save': ({ id, revision, system }) => store().systems.save(id, revision, system),
    'systems.saveDraft': ({ id, revision, draft }) => store().systems.saveDraft(id, revision, draft),
    'systems.delete': ({ id }) => store().db.delete('system', id),
    'systems.restore'({ id }) {
      store().db.restore('system', id);
      return store().systems.get(id);
    },

    'systemRuns.list': ({ projectId, systemId }) => store().systemRuns.list(projectId, systemId),
    'systemRuns.start': ({ systemId, options, label }) => runner.startSystem(systemId, options, label),
    'systemRuns.wait': ({ id }) => runner.ended(id).then(() => store().systemRuns.get(id)),
    'systemRuns.get': ({ id }) => store().systemRuns.get(id),
    'systemRuns.rename'({ id, label }) {
      store().db.edit('run', id, { label });
      return store().systemRuns.get(id);
    },
    'systemRuns.restore'({ id }) {
      store().db.restore('run', id);
      return store().systemRuns.get(id);
    },
  };
}
