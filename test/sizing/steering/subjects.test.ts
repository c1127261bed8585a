import { expect, test } from 'vitest';
import { DIRECTIONS } from '@/contract/steering';
import { presetsOf, subjectOf } from '@/sizing/steering/subjects';
import { ScriptedRun } from '@/solver/steering/scripted-run';
import { runTrial } from '@/solver/steering/trial';
import { expectNear } from '../../support/near';
import { yearly } from '../support';
import { oneLake, twoLakes, volumesOf } from '../system/support';

const asStored = (value) => JSON.parse(JSON.stringify(value));
const priced = {
  scenario: yearly(100, 40, 80, 0.9, { costs: { capacity: 1, worstShortage: 100 } }),
  model: 'simulated',
};
const unpriced = { scenario: yearly(100, 40, 80, 0.95), model: 'simulated' };
const zoned = twoLakes(3, { zones: [{ top: { min: 0, max: 200 }, priority: 2 }] });

async function selfTuned(problem, change = {}) {
  const script = { ...(await presetsOf(problem))['self-tuning'], ...change };
  return runTrial(subjectOf(problem, script.seed), script).points[0];
}

test.each([
  ['a system by mixed', { system: zoned, model: 'mixed' }],
  ['a system by simulated', { system: zoned, model: 'simulated' }],
  ["a scenario's simulated cost", priced],
  ["a scenario's simulated reliability", unpriced],
])('%s replays and resumes to the last digit', async (_, problem) => {
  const live = new ScriptedRun(subjectOf(problem, 3), { ...(await presetsOf(problem))['by-hand'], seed: 3 });
  const first = live.observe();
  const changes = [
    { rule: 'self-tuning', averaging: true },
    { rule: 'programmed', batch: 1 },
    ...DIRECTIONS.toReversed().map((direction) => ({ direction })),
  ];
  let checkpoint;
  while (live.step < 14) {
    if (live.step % 2 && changes.length) live.intervene(changes.shift());
    if (live.step === 4) checkpoint = asStored(live.save());
    // Being watched must not change a run.
    if (live.step % 5 === 0) live.observe();
    live.advance();
  }
  const [script, last] = [asStored(live.script(null)), live.observe()];
  expect(last.design).not.toEqual(first.design);
  expect(runTrial(subjectOf(asStored(problem), 3), script, { steps: 14 }).points).toEqual([last]);

  const resumed = new ScriptedRun(subjectOf(problem, 3), script);
  resumed.restore(checkpoint);
  while (resumed.step < 14) resumed.advance();
  expect(resumed.observe()).toEqual(last);
});

test('prices on failed years bring a system to its reliability', async () => {
  const system = oneLake(volumesOf(2), {}, { reliability: 0.9 });
  const last = await selfTuned({ system, model: 'simulated' }, { start: [[400]] });
  expect(last.weakest).toEqual({ name: 'Town', target: 0.9 });
  expectNear(last.supplyReliability, 0.9, 0.01 + last.supplyReliabilityError);
});

test("a scenario's simulated cost is brought to the least of a grid", async () => {
  const { judge, toPoint, start } = subjectOf(priced, 1);
  const costAt = (capacity) => judge(toPoint({ capacity, releases: [] })).estimate;
  const least = Math.min(...Array.from({ length: 60 }, (_, i) => costAt(5 * i)));
  expect(costAt(start.capacity)).toBeGreaterThan(1.2 * least);
  expect((await selfTuned(priced)).estimate).toBeLessThan(1.01 * least);
});

test('without a shortage price, a scenario is brought to its supply reliability', async () => {
  expectNear((await selfTuned(unpriced)).supplyReliability, 0.95, 0.01);
});

test('a start that does not fit, a batch too large and a system with no choice are refused', async () => {
  const problem = { system: twoLakes(3), model: 'mixed' };
  const script = (await presetsOf(problem))['by-hand'];
  await expect(presetsOf(problem, { ...script, start: [[10], [5000]] })).rejects.toThrow(
    'the capacity of "South"',
  );
  await expect(
    presetsOf(problem, { ...script, settings: { ...script.settings, batch: 51 } }),
  ).rejects.toThrow('at most 50');
  await expect(
    presetsOf({ ...problem, system: twoLakes(3, { capacity: 9 }, { capacity: 9 }) }),
  ).rejects.toThrow('nothing to be chosen');
});
