import { parseSystem } from '@/contract/system-file';
import { Random } from '@/solver/probability/random';

export const FREE = { min: 0, max: 2000 };

/** A seasonal, skewed river of about 150 Mm³ a year. Rivers of one `climate` share their wet and dry years. */
export function volumesOf(seed, years = 30, climate = seed) {
  const [random, weather] = [new Random(seed, 1), new Random(climate, 2)];
  return Array.from({ length: years }, () => weather.normal()).flatMap((wetness) =>
    Array.from(
      { length: 12 },
      (_, month) => 10 * Math.exp(0.4 * wetness + 0.3 * random.normal() + 0.7 * Math.sin(month / 2)),
    ),
  );
}

function systemOf(nodes, links, records) {
  return parseSystem({
    format: 'headpond-system/1',
    unit: 'Mm3',
    nodes: [
      ...Object.keys(records).map((name) => ({ name, kind: 'inflow', record: name })),
      ...nodes,
      { name: 'Sea', kind: 'outlet' },
    ],
    links: links.map(([from, to]) => ({ from, to })),
    records: Object.fromEntries(
      Object.entries(records).map(([name, volumes]) => [name, { first: '1961-01', volumes }]),
    ),
  });
}

export function oneLake(volumes, lake = {}, town = {}) {
  return systemOf(
    [
      { name: 'Lake', kind: 'reservoir', capacity: FREE, ...lake },
      { name: 'Town', kind: 'demand', volume: 9, ...town },
    ],
    [
      ['River', 'Lake'],
      ['Lake', 'Town'],
      ['Lake', 'Sea'],
    ],
    { River: volumes },
  );
}

/** Each lake has farms of its own, and both serve the city. */
export function twoLakes(seed, north = {}, south = {}, years = 20) {
  const farms = { kind: 'demand', volume: 4, reliability: 0.8, shortageCost: 15 };
  return systemOf(
    [
      { name: 'North', kind: 'reservoir', capacity: FREE, priority: 98, ...north },
      { name: 'South', kind: 'reservoir', capacity: FREE, cost: 1.4, ...south },
      { name: 'North farms', ...farms },
      { name: 'South farms', ...farms },
      { name: 'City', kind: 'demand', volume: 10, priority: 2, reliability: 0.9, shortageCost: 40 },
    ],
    ['North', 'South'].flatMap((lake) => [
      [`${lake} river`, lake],
      [lake, `${lake} farms`],
      [lake, 'City'],
      [lake, 'Sea'],
    ]),
    { 'North river': volumesOf(seed, years), 'South river': volumesOf(seed + 100, years, seed) },
  );
}

/** The rules of `twoLakes` as a plain water balance, apart from the product's. */
export function twoLakesByHand({ nodes, records }, capacities) {
  const held = [...capacities];
  const flows = Object.values(records).map(({ volumes }) => volumes);
  const failed = [new Set(), new Set(), new Set()];
  const years = flows[0].length / 12;
  let shortageCost = 0;
  const draw = (user, lakes, volume, price, t) => {
    for (const lake of lakes) {
      const taken = Math.min(volume, held[lake]);
      held[lake] -= taken;
      volume -= taken;
    }
    shortageCost += (price * volume) / years;
    if (volume > 1e-6) failed[user].add(Math.floor(t / 12));
  };
  for (let t = 0; t < 12 * years; t++) {
    for (const lake of [0, 1]) {
      held[lake] += flows[lake][t];
      draw(lake, [lake], 4, 15, t);
    }
    const spill = Math.min(10, Math.max(0, held[0] - capacities[0]));
    held[0] -= spill;
    draw(2, [1, 0], 10 - spill, 40, t);
    for (const lake of [0, 1]) held[lake] = Math.min(held[lake], capacities[lake]);
  }
  const built = nodes
    .filter(({ kind }) => kind === 'reservoir')
    .reduce(
      (total, { cost = 1, fixedCost = 0 }, i) => total + (capacities[i] && fixedCost + cost * capacities[i]),
      0,
    );
  const reliable = [0.2, 0.2, 0.1].every((share, user) => failed[user].size <= share * years + 1e-9);
  return { simulated: reliable ? built : Infinity, mixed: built + shortageCost };
}

export function twiceCycledSequentPeak(volumes, demand) {
  let [deficit, peak] = [0, 0];
  for (const volume of [...volumes, ...volumes])
    peak = Math.max(peak, (deficit = Math.max(0, deficit + demand - volume)));
  return peak;
}
