import { expect, it } from 'vitest';
import { RECENT_POINTS } from '@/contract/steering';
import { steeredPlan } from '@/solver/steering/plan';
import { presetsOf } from '@/sizing/steering/subjects';
import { presetScripts } from '@/solver/steering/presets';
import { runTrial } from '@/solver/steering/trial';
import { twoLakes } from '../../sizing/system/support';
import { openStore, startService, usedFolder } from '../../support/in-process';
import { example } from '../../support/scenarios';
import { serve } from '../../support/service';

const OPTIMUM = 293.98961365;
const scenario = example('bodrog-a');
const presets = presetScripts(scenario, 'mixed');
const plain = {
  ...presets['by-hand'],
  settings: { ...presets['by-hand'].settings, batch: 1, stepSize: 0.01 },
};

const start = (folder = usedFolder()) => startService(folder, { file: undefined });

function handle(service, runId) {
  const send = (command) => service.call('steering.command', { runId, command });
  const view = () => service.call('steering.open', { runId });
  async function resting() {
    await expect.poll(async () => (await view()).status.phase).toMatch(/paused|ended/);
    return view();
  }
  return {
    runId,
    send,
    view,
    resting,
    stored: () => service.call('runs.get', { id: runId }),
    take: (steps) => send({ kind: 'run', speed: null, steps }).then(resting),
    async branch(step, keepLaterChanges) {
      const input = { runId, step, label: 'Branch', keepLaterChanges };
      return handle(service, (await service.call('steering.branch', input)).runId);
    },
  };
}

async function create(service, script = presets['by-hand']) {
  const input = { scenarioId: 1, label: 'Steered', model: 'mixed', script };
  return handle(service, (await service.call('steering.create', input)).runId);
}

function expectReplay({ script, status, recent }) {
  expect(recent.at(-1)).toEqual(
    runTrial(steeredPlan(scenario, 'mixed'), script, { steps: status.step }).points[0],
  );
}

it('a change takes hold at the next step, and a stop keeps the design with its check and gap', async () => {
  const run = await create(start());
  await run.take(30);
  await run.send({ kind: 'scale-step', factor: 0.5 });
  await run.send({ kind: 'scale-step', factor: 0.5 });
  const { history, script } = await run.take(1);
  expect(history.slice(-2).map(({ stepSize }) => stepSize)).toEqual([1, 0.25]);
  expect(script.interventions).toEqual([{ step: 30, change: { stepSize: 0.25 } }]);

  expect(await run.send({ kind: 'stop' })).toMatchObject({ phase: 'ended', ending: 'user' });
  const { state, solution } = await run.stored();
  expect(state).toBe('done');
  expect(solution).toMatchObject({
    status: 'approximate',
    iterations: 31,
    sampleSize: 620,
    confidence: 0.95,
  });
  expect(solution.design.capacity).toBeCloseTo(history.at(-1).design.capacity, 8);
  expect(solution.check.supplyReliability).toBeCloseTo(history.at(-1).supplyReliability, 2);
  expect(solution.bound).toBeLessThan(OPTIMUM);
  expect(solution.bound).toBeGreaterThan(OPTIMUM - 1);
  await expect(run.send({ kind: 'run', speed: null })).rejects.toThrow('Branch from it');
});

it('a branch retraces its parent, or goes its own way, and the parent stays as it was', async () => {
  const run = await create(start());
  await run.take(1500);
  await run.send({ kind: 'change', change: { stepSize: 0.1 } });
  const parent = await run.take(1000);
  await run.send({ kind: 'stop' });

  const [same, other] = [await run.branch(1234, true), await run.branch(1234, false)];
  expectReplay(await same.resting());
  expect((await same.take(1266)).history).toEqual(parent.history);
  const diverged = await other.take(1266);
  expect(diverged.status.settings.stepSize).toBe(1);
  expectReplay(diverged);
  expect((await run.view()).history).toEqual(parent.history);
  await expect(run.branch(2501, false)).rejects.toThrow('has no step 2,501');
});

it('a run that reaches its limit says so, and a branch from its end goes on', async () => {
  const run = await create(start(), presets['table-6']);
  expect((await run.take()).status).toMatchObject({ phase: 'ended', step: 1000, ending: 'observations' });
  expect((await run.stored()).solution.notes[0]).toContain('limit of observations');
  expect((await (await run.branch(1000, false)).take(5)).status).toMatchObject({
    phase: 'paused',
    step: 1005,
  });
});

it('a run stopped before its first step keeps a feasible design', async () => {
  const run = await create(start(), presets['table-6']);
  await run.send({ kind: 'stop' });
  expect((await run.stored()).solution.design.capacity).toBeLessThanOrEqual(scenario.capacity.max);
});

it('a million steps leave a thin trace and a small record, and resume after a restart', async () => {
  const service = start();
  const run = await create(service, plain);
  const before = await run.take(1_000_000);
  expect(before.history.length).toBeLessThan(1000);
  expect(before.recent.length).toBeLessThanOrEqual(RECENT_POINTS);
  expect(JSON.stringify(service.events).length).toBeLessThan(2e6);
  await service.close();
  expect(openStore(service.dataFolder).runs.steeringCache(run.runId).length).toBeLessThan(1e6);

  const again = handle(start(service.dataFolder), run.runId);
  expect((await again.view()).history).toEqual(before.history);
  expectReplay(await again.take(10));
});

it('a service that is killed in mid-run leaves the run paused, with every confirmed change', async () => {
  const killed = await serve(usedFolder());
  let run, confirmed;
  try {
    run = await create(killed, plain);
    await run.send({ kind: 'run', speed: 1000 });
    confirmed = await run.send({ kind: 'change', change: { batch: 3 } });
  } finally {
    await killed.kill();
  }
  const again = handle(start(killed.dataFolder), run.runId);
  expect((await again.stored()).state).toBe('paused');
  const view = await again.take(50);
  expect(view.status.step).toBeGreaterThanOrEqual(confirmed.step + 50);
  expect(view.status.settings.batch).toBe(3);
  expectReplay(view);
});

it('a start or a setting that does not fit is refused by name', async () => {
  const service = start();
  await expect(create(service, { ...plain, start: { capacity: 1, releases: [1] } })).rejects.toThrow(
    'has 4 periods',
  );
  const run = await create(service);
  await expect(run.send({ kind: 'change', change: { batch: 0 } })).rejects.toThrow('batch');
  expect((await run.take(1)).status.settings.batch).toBe(20);
});

it("a system's run is branched and kept, and replays from an exported project", async () => {
  const service = start();
  const system = twoLakes(3);
  const { id: systemId } = await service.call('systems.create', { projectId: 1, system });
  const script = (await presetsOf({ system, model: 'mixed' }))['by-hand'];
  const input = { systemId, label: 'Steered', model: 'mixed', script };
  const run = handle(service, (await service.call('steering.create', input)).runId);
  await run.take(3);
  await run.send({ kind: 'scale-step', factor: 0.5 });
  const last = (await run.take(3)).recent.at(-1);

  const branch = await run.branch(2, true);
  await branch.resting();
  expect((await branch.take(4)).recent.at(-1)).toEqual(last);

  expect(await run.send({ kind: 'stop' })).toMatchObject({ phase: 'ended' });
  const { solution } = await service.call('systemRuns.get', { id: run.runId });
  expect(solution).toMatchObject({
    status: 'approximate',
    method: 'sqg',
    bound: null,
    search: { years: 20_000 },
  });
  expect(solution.design[0][0]).toBeCloseTo(last.design[0][0], 2);
  expect(solution.objective).toBe(solution.capacityCost + solution.operated.synthetic.shortageCost.value);

  const copy = await service.call('projects.import', await service.call('projects.export', { id: 1 }));
  const kept = (await service.call('systemRuns.list', { projectId: copy.id })).find(
    ({ state }) => state === 'done',
  );
  expect((await service.call('systemRuns.get', { id: kept.id })).solution).toEqual(solution);
  expect((await handle(service, kept.id).resting()).recent.at(-1)).toEqual(last);
});

it("a scenario's steered simulation is kept, and does not stand for the model's own answer", async () => {
  const service = start();
  const script = (await presetsOf({ scenario, model: 'simulated' }))['by-hand'];
  const input = { scenarioId: 1, label: 'Steered', model: 'simulated', script };
  const run = handle(service, (await service.call('steering.create', input)).runId);
  const { design } = (await run.take(3)).recent.at(-1);
  await run.send({ kind: 'stop' });
  expect((await run.stored()).solution).toMatchObject({
    status: 'approximate',
    bound: null,
    objective: design.capacity,
  });
  expect((await service.call('runs.latest', { projectId: 1 })).map(({ id }) => id)).not.toContain(run.runId);
});
