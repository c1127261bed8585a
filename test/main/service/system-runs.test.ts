import { expect, test } from 'vitest';
import { solveSystem } from '@/sizing/system/solve';
import { oneLake, twoLakes, volumesOf } from '../../sizing/system/support';
import { startService, usedFolder } from '../../support/in-process';

test('a system is solved on any number of threads to the same figures, and kept; a run can be cancelled', async () => {
  const { call, events } = startService(usedFolder(), { cores: 3 });
  const system = twoLakes(3);
  const options = { model: 'mixed', years: 500, seed: 4 };
  const { id: systemId } = await call('systems.create', { projectId: 1, system });
  const run = await call('systemRuns.wait', {
    id: (await call('systemRuns.start', { systemId, options })).id,
  });
  const alone = await solveSystem(system, options);
  expect(run).toMatchObject({ state: 'done', objective: alone.objective, system });
  expect(run.solution).toEqual({ ...alone, seconds: run.solution.seconds });
  expect(events.some(({ event, payload }) => event === 'run.progress' && payload.runId === run.id)).toBe(
    true,
  );

  const { id } = await call('systemRuns.start', {
    systemId,
    options: { model: 'simulated', years: 1_000_000 },
  });
  await call('runs.cancel', { id });
  expect((await call('systemRuns.wait', { id })).state).toBe('interrupted');

  const bare = await call('systems.create', { projectId: 1, system: oneLake(volumesOf(1)) });
  await expect(call('systemRuns.start', { systemId: bare.id, options })).rejects.toThrow('shortageCost');
});
