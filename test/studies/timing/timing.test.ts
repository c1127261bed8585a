import { expect, test } from 'vitest';
import bodrog from '@resources/systems/bodrog.json';
import { studies } from '@/library';
import { Random } from '@/solver/probability/random';
import { schedule } from '@/studies/timing/search';
import { timingStudy } from '@/studies/timing/study';
import { viewOf } from '@/studies/view';
import { oneLake, volumesOf } from '../../sizing/system/support';

const total = (values) => values.reduce((a, b) => a + b, 0);

/** Every site is left out, or built at any size in any year. */
function enumerated({ sites, worth, holds }, horizon) {
  const years = Array.from({ length: horizon + 1 }, (_, year) => year);
  const options = sites.map(({ sizes, cost }) => [
    { size: 0, year: 0, cost: 0 },
    ...sizes.flatMap((size) => years.map((year) => ({ size, year, cost: cost(size) * worth(year) }))),
  ]);
  const plans = options.reduce(
    (all, own) => all.flatMap((plan) => own.map((build) => [...plan, build])),
    [[]],
  );
  const serves = (plan) =>
    years.every((year) =>
      holds(
        plan.map((build) => (build.year <= year ? build.size : 0)),
        year,
      ),
    );
  return plans
    .filter(serves)
    .reduce((least, plan) => Math.min(least, total(plan.map(({ cost }) => cost))), Infinity);
}

/** Two growing users, whom each site helps by its own amounts, and less for each unit that it grows. */
function randomProblem(seed) {
  const random = new Random(seed, 1);
  const between = (low, high) => low + (high - low) * random.uniform();
  const sites = [0, 1, 2].map(() => {
    const [fixed, price] = [between(0, 6), between(0.5, 2)];
    return { sizes: [1, 2, 4, 6, 9], cost: (size) => fixed + price * size };
  });
  const users = [0, 1].map(() => ({
    spare: between(-0.5, 2),
    growth: between(0.3, 1.6),
    gains: sites.map(() => between(0, 1.5)),
  }));
  const rate = between(1, 1.4);
  return {
    sites,
    worth: (year) => rate ** -year,
    holds: (capacities, year) =>
      users.every(
        ({ spare, growth, gains }) =>
          spare + total(capacities.map((size, s) => gains[s] * size ** 0.8)) >= growth * year,
      ),
    exhausted: () => false,
  };
}

const costOf = ({ sites, worth }, stages) =>
  total(stages.map(({ site, size, year }) => sites[site].cost(size) * worth(year)));

test('the plan is the cheapest of all orders, sizes and years, and a search cut short bounds it', () => {
  const counts = new Set();
  for (let seed = 1; seed <= 20; seed++) {
    const problem = randomProblem(seed);
    const { stages, bound, beyondReach } = schedule(problem, 5);
    if (beyondReach !== null) expect(enumerated(problem, beyondReach)).toBe(Infinity);
    const least = enumerated(problem, (beyondReach ?? 6) - 1);
    expect(costOf(problem, stages), `seed ${seed}`).toBeCloseTo(least, 9);
    expect(bound).toBeCloseTo(least, 9);
    const short = schedule({ ...problem, exhausted: () => true }, 5);
    expect(short.bound).toBeLessThanOrEqual(least + 1e-9);
    expect(costOf(problem, short.stages)).toBeGreaterThanOrEqual(least - 1e-9);
    counts.add(stages.length);
  }
  expect([...counts]).toEqual(expect.arrayContaining([1, 2, 3]));
});

const VOLUMES = volumesOf(5, 20);

/** A lake of 40 with two candidates above it, which together act as one lake. */
function chain(upper, lower, town = {}) {
  const system = oneLake(VOLUMES, { capacity: 40 }, { volume: 8, reliability: 0.9, growth: 0.08, ...town });
  system.nodes.push(
    { name: 'Upper', kind: 'reservoir', ...upper },
    { name: 'Lower', kind: 'reservoir', ...lower },
  );
  system.links[0].to = 'Upper';
  system.links.push({ from: 'Upper', to: 'Lower' }, { from: 'Lower', to: 'Lake' });
  return system;
}

function supplied(capacity, demand) {
  const failed = new Set();
  let storage = capacity;
  for (const [t, inflow] of VOLUMES.entries()) {
    if (storage + inflow < demand) failed.add(Math.floor(t / 12));
    storage = Math.max(0, Math.min(capacity, storage + inflow - demand));
  }
  return failed.size <= 2;
}

const ON_RECORD = { years: 0, horizon: 7, discountRate: 15 };
const from = (first, last, step) =>
  Array.from({ length: (last - first) / step + 1 }, (_, i) => first + step * i);

test('two dams are timed as enumeration times them on a plain water balance', async () => {
  const system = chain(
    { capacity: { min: 20, max: 50 }, fixedCost: 3 },
    { capacity: { min: 50, max: 200 }, cost: 1.2, fixedCost: 10 },
  );
  const [plan] = (await studies.timing({ system, request: ON_RECORD })).plans;
  const needed = from(0, 7, 1).map((year) =>
    from(0, 250, 0.5).find((more) => supplied(40 + more, 8 * 1.08 ** year)),
  );
  const problem = {
    sites: [
      { sizes: from(20, 50, 0.5), cost: (size) => 3 + size },
      { sizes: [...from(50, 99, 1), ...from(100, 200, 2)], cost: (size) => 10 + 1.2 * size },
    ],
    worth: (year) => 1.15 ** -year,
    holds: (capacities, year) => total(capacities) >= needed[year],
  };
  expect(plan.builds.map(({ name }) => name)).toEqual(['Upper', 'Lower']);
  expect(plan.builds[0].year).toBe(needed.findIndex(Boolean));
  expect(plan.presentCost).toBeCloseTo(enumerated(problem, 7), 9);
});

async function headlineOf(system, request) {
  const input = { system, request: timingStudy.request.parse(request) };
  return viewOf({ kind: 'timing', input, answer: await studies.timing(input) }).finding.headline;
}

test('it says so where nothing need be built, and where nothing suffices', async () => {
  const small = { capacity: { min: 0, max: 10 } };
  expect(await headlineOf(chain(small, small), { ...ON_RECORD, demandGrowth: 0 })).toMatch(
    /^Nothing need be built/,
  );
  const year = from(0, 7, 1).find((own) => !supplied(60, 8 * 1.08 ** own));
  expect(await headlineOf(chain(small, small), ON_RECORD)).toMatch(
    new RegExp(`^No plan keeps.*Town falls under its target in year ${year}\\.`),
  );
});

test("the template answers the paper's question, and sooner if growth is faster or the river drier", async () => {
  const input = { system: bodrog, request: timingStudy.request.parse({ years: 200 }) };
  const answer = await studies.timing(input);
  expect(viewOf({ kind: 'timing', input, answer }).finding.headline).toMatch(
    /^Illustrative: K\* is needed in year \d+,[^.]*(\.\d+)?\.$/,
  );
  const yearIn = (name) => answer.plans.find((plan) => plan.case === name).firstFailure.year;
  expect(Math.max(yearIn('faster'), yearIn('drier'))).toBeLessThan(yearIn('given'));
});

test('a request that cannot be answered is refused with its cause', async () => {
  const system = oneLake(VOLUMES);
  await expect(studies.timing({ system })).rejects.toThrow(
    /Give at least one demand or minimum flow a reliability/,
  );
  await expect(studies.timing({ system, request: { growth: [{ name: 'City', value: 1 }] } })).rejects.toThrow(
    /no demand named "City". It has "Town"/,
  );
});
