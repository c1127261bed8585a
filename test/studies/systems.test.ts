import { expect, test } from 'vitest';
import { filledIn } from '@/contract/system-design';
import { parseSystem } from '@/contract/system-file';
import { reportHtml } from '@/report/files';
import { makeReport } from '@/report/make';
import { advisedDesign, systemSolutionFinding } from '@/report/tables/system-solution';
import { simulateSystem } from '@/simulation/system/simulate';
import { parseInput } from '@/studies/input';
import { runStudy } from '@/studies/run';
import { scaleAll } from '@/studies/sweep/system-parameters';
import { viewOf } from '@/studies/view';
import { oneLake, twoLakes, volumesOf } from '../sizing/system/support';

const range = (from, to, count) => ({ from, to, count });
const userIn = ({ users }, wanted) => users.find(({ name }) => name === wanted);

async function studied(kind, system, request) {
  const input = parseInput(kind, { system, request });
  const answer = await runStudy(kind, input);
  return { answer, view: viewOf({ kind, input, answer }) };
}

/** A plant on the way to the sea, which farms would rather the water never reached. */
function poweredLake() {
  const curve = { storage: [0, 200], area: [1, 9], level: [100, 140] };
  const { nodes, links, ...rest } = oneLake(
    volumesOf(2),
    { capacity: 200, curve },
    { priority: 3, reliability: 0.8 },
  );
  const plant = { name: 'Plant', kind: 'power', reservoir: 'Lake', max: 20, efficiency: 0.9, tailwater: 90 };
  return parseSystem({
    ...rest,
    nodes: [...nodes, plant],
    links: [...links.slice(0, 2), { from: 'Lake', to: 'Plant' }, { from: 'Plant', to: 'Sea' }],
  });
}

test('a sweep simulates a system that leaves nothing else open, and solves one that does', async () => {
  const system = oneLake(volumesOf(1), {}, { reliability: 0.9 });
  const { answer } = await studied('sweep', system, {
    vary: [{ key: 'capacity:Lake', ...range(20, 120, 2) }],
    years: 300,
  });
  const { synthetic } = simulateSystem(filledIn(system, [[120]]), { years: 300 });
  expect(answer.model).toBeNull();
  expect(answer.cases[1].system.users[0].reliability).toEqual(synthetic.users[0].annualReliability);

  const solved = await studied('sweep', system, {
    vary: [{ key: 'volume:Town', ...range(80, 5000, 2) }],
    years: 0,
  });
  const [{ capacity }] = solved.answer.cases[0].system.chosen.capacities;
  const reached = (share) =>
    simulateSystem(filledIn(scaleAll(system, 'demand', 80), [[share * capacity]]), { years: 0 }).record
      .users[0].annualReliability.value;
  expect([reached(0.99) >= 0.9, reached(1) >= 0.9]).toEqual([false, true]);
  expect(solved.view.tables[0].rows.map(({ cells }) => cells.at(-1).text)).toEqual(['1 of 1', 'Infeasible']);
});

test('a capacity that a sweep sets is costed with those that are chosen', async () => {
  const system = twoLakes(3, { cost: 2 }, { cost: 3 }, 5);
  const request = { vary: [{ key: 'capacity:North', ...range(500, 600, 2) }], model: 'foresight', years: 0 };
  const { chosen } = (await studied('sweep', system, request)).answer.cases[1].system;
  expect(chosen.cost).toBeCloseTo(2 * 600 + 3 * chosen.capacities[0].capacity, 9);
});

test('a stress test maps the user that misses first, and its limit is where simulation finds it', async () => {
  const [system, design] = [twoLakes(3), [[150], [150]]];
  const request = { design, inflow: range(-60, 0, 2), changes: range(0, 20, 2), years: 1000 };
  const { answer } = await studied('stress', system, request);
  const missing = (change) =>
    simulateSystem(scaleAll(filledIn(system, design), 'inflow', 100 + change), { years: 1000 })
      .synthetic.users.filter(({ annualReliability, target }) => annualReliability.value < target)
      .map(({ name }) => name);
  expect(missing(answer.inflowLimit)).toEqual([]);
  expect(missing(answer.inflowLimit - 0.3)).toContain(answer.everyUser.mapped);

  const { name: user } = system.nodes.find(
    ({ name, reliability }) => reliability && name !== answer.everyUser.mapped,
  );
  const { view } = await studied('stress', system, { ...request, user });
  expect(view.finding.details.join(' ')).toContain(
    `The supply to ${answer.everyUser.mapped} gives way first`,
  );
  await expect(runStudy('stress', { system })).rejects.toThrow('to be chosen');
});

test('each point of a cost frontier opens as a system that has its reliability', async () => {
  const { answer, view } = await studied('tradeoff', oneLake(volumesOf(1)), {
    reliabilities: range(0.7, 1, 3),
    years: 0,
  });
  const costs = answer.points.map(({ advised }) => advised.cost);
  expect(costs).toEqual(costs.toSorted((a, b) => a - b));
  expect(costs[2]).toBeGreaterThan(costs[0]);
  for (const [i, { system }] of view.designs.entries()) {
    const { annualReliability, target } = userIn(
      simulateSystem(parseSystem(system()), { years: 0 }).record,
      'Town',
    );
    expect(target).toBe(answer.points[i].reliability);
    expect(annualReliability.value).toBeGreaterThanOrEqual(target - 1e-9);
  }
  await expect(runStudy('tradeoff', { system: poweredLake() })).rejects.toThrow('to be chosen');
});

test('along an energy frontier supply falls as energy rises, and each point opens as it was run', async () => {
  const { answer, view } = await studied('tradeoff', poweredLake(), {
    between: 'energy',
    steps: 3,
    years: 0,
  });
  const run = view.designs.map(({ system }) => simulateSystem(parseSystem(system()), { years: 0 }).record);
  expect(run.length).toBeGreaterThan(1);
  for (const [i, record] of run.entries()) {
    const [supply, energy] = [userIn(record, 'Town').delivered, record.energy.mean.value];
    expect(answer.points).toContainEqual(expect.objectContaining({ supply, mean: record.energy.mean }));
    expect(
      answer.points.filter((own) => own.supply > supply + 1e-3 && own.mean.value > 1.003 * energy),
    ).toEqual([]);
    if (i) expect(supply).toBeLessThan(userIn(run[i - 1], 'Town').delivered);
  }
  await expect(runStudy('tradeoff', { system: twoLakes(3), request: { between: 'energy' } })).rejects.toThrow(
    'no plant',
  );
});

test('a report solves a system, and is about the advised design', async () => {
  const system = oneLake(volumesOf(1), {}, { reliability: 0.9 });
  const given = [{ source: 'It', alternative: system }];
  const made = await makeReport(given, { years: 500, date: '2031-03-09' });
  const [{ runs }] = made.systems;
  expect(runs.map(({ solution }) => solution.model)).toEqual(['simulated', 'foresight']);
  const { solution } = runs[0];
  solution.onRecord.advised = { ...solution.onRecord.advised, design: [[777]], cost: 777 };
  solution.operated.record.allMet = false;
  expect(advisedDesign(solution)).toEqual([[777]]);
  const html = (await reportHtml(made)).replace(/<\/?span[^>]*>/g, '');
  for (const text of [
    systemSolutionFinding(system, solution).headline,
    'Lake 777.',
    'Each design under each model',
    'headpond solve untitled-system.posed.json --model simulated --years 500',
  ])
    expect(html).toContain(text);
  await expect(makeReport(given, { model: ['mixed'] })).rejects.toThrow('It: The mixed model');
  await expect(makeReport(given, { model: ['chance'] })).rejects.toThrow("a system's model is");
});
