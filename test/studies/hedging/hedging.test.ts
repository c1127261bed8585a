import { expect, test } from 'vitest';
import { simulateSystem, studies } from '@/library';
import { tunedSystem } from '@/studies/hedging/setting';
import { hedgingStudy } from '@/studies/hedging/study';
import { viewOf } from '@/studies/view';
import { oneLake, volumesOf } from '../../sizing/system/support';

const VOLUMES = volumesOf(5, 40);
const DEMAND = 12.5;
const lake = (town = {}, capacity = 150) => oneLake(VOLUMES, { capacity }, { volume: DEMAND, ...town });

async function hedged(system, asked = {}) {
  const input = { system, request: hedgingStudy.request.parse({ years: 500, ...asked }) };
  const answer = await studies.hedging(input);
  return { ...input, answer, view: viewOf({ kind: 'hedging', input, answer }) };
}

function indexByHand(steps) {
  let [storage, index] = [150, 0];
  for (const [t, inflow] of VOLUMES.entries()) {
    const share = Math.min(
      1,
      ...steps.filter(({ below }) => storage < below[t % 12]).map(({ supply }) => supply),
    );
    const given = Math.min(share * DEMAND, storage + inflow);
    index += (1 - given / DEMAND) ** 2;
    storage = Math.min(150, storage + inflow - given);
  }
  return index / 40;
}

test('with no price, tuned rules lie between no hedging and foresight, and score as a plain water balance does', async () => {
  const { system, request, answer, view } = await hedged(lake());
  const { none, tuned, steps, foresight, saving } = answer;
  const [before, after] = [none, tuned].map(({ record }) => record.shortageCost.value);
  expect(before).toBeCloseTo(indexByHand([]), 9);
  expect(after).toBeCloseTo(indexByHand(steps), 9);
  expect(foresight).toBeLessThan(after);
  expect(after).toBeLessThan(0.8 * before);
  expect(saving.value).toBeCloseTo(none.synthetic.shortageCost.value - tuned.synthetic.shortageCost.value, 9);
  for (let i = 1; i < steps.length; i++)
    expect(steps[i].below.every((storage, month) => storage <= steps[i - 1].below[month])).toBe(true);
  expect(view.assumptions[0]).toMatch(/Town has no shortage price/);

  const { synthetic } = await simulateSystem(tunedSystem(system, request, steps), { years: 500 });
  expect(synthetic.users[0].shortage).toBe(tuned.synthetic.users[0].shortage);
});

test('a reliability that is met is kept, unless that is waived', async () => {
  const system = lake({ volume: 12, reliability: 0.85 });
  const [kept, free] = [await hedged(system), await hedged(system, { keepTargets: false })];
  expect(kept.answer.loweredFor).toEqual(['Town']);
  expect(kept.answer.tuned.synthetic.allMet).toBe(true);
  const [withLimit, without] = [kept, free].map(
    ({ answer }) => answer.tuned.synthetic.users[0].reliability.value,
  );
  expect(without).toBeLessThan(Math.min(0.85, withLimit));
});

test('no rule is advised at one price for every unit, or where nobody goes short', async () => {
  const { view } = await hedged(lake({ shortageCost: 5 }));
  expect(view).toMatchObject({ finding: { headline: expect.stringMatching(/no clear saving/) }, charts: [] });
  expect((await hedged(lake({ volume: 1 }))).view.finding.headline).toMatch(/no rule is needed/);
});

test('a request that cannot be answered is refused with its cause', async () => {
  const open = lake({}, { min: 0, max: 100 });
  await expect(hedged(open)).rejects.toThrow(/No reservoir above "Town" can store water/);
  await expect(hedged(open, { capacities: [{ name: 'Lake', value: 101 }] })).rejects.toThrow(
    /must lie from 0 to 100/,
  );
  await expect(hedged(lake(), { demand: 'City' })).rejects.toThrow(/no demand named "City"/);
  await expect(hedged(oneLake(VOLUMES.slice(0, 24), { capacity: 50 }))).rejects.toThrow(
    /tuned on synthetic years/,
  );
});
