/** A system's runs, and those that stand for its models. */
import type { StoredSystem, SystemRun, SystemRunSummary } from '@/contract/workspace';
import { useLiveWork, useQuery, type LiveWork } from '@/renderer/client';
import { standingSystemRuns } from '@/renderer/results/runs';

export function useStandingRuns({ id, projectId }: StoredSystem): {
  listed: LiveWork<SystemRunSummary[]>;
  standing: LiveWork<SystemRun[]>;
} {
  const listed = useQuery('systemRuns.list', () => ({ projectId, systemId: id }));
  return { listed, standing: useLiveWork(() => listed.data, standingSystemRuns, { keep: true }) };
}
