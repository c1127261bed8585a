import bodrog from '@resources/systems/bodrog.json';
import starter from '@resources/systems/starter.json';
import { expect, test } from 'vitest';
import { withChoices } from '@/contract/system-choices';
import { parseSystem } from '@/contract/system-file';
import { inUnit } from '@/common/system-scale';
import { arranged, boundsOf, boxAt, linkEnds } from '@/report/charts/schematic/layout';
import { readingsOf } from '@/report/charts/schematic/readings';
import { schematicSvg } from '@/report/charts/schematic/svg';
import { storageComparisonFigure } from '@/report/charts/system/comparison';
import { yearlyShortageFigure } from '@/report/charts/system/results';
import { ruleCurveFigure } from '@/report/charts/system/rule-curves';
import { PRINT } from '@/report/charts/theme';
import {
  comparisonCautions,
  systemComparisonFinding,
  systemComparisonTable,
} from '@/report/tables/system-comparison';
import { systemDifferencesTable } from '@/report/tables/system-differences';
import { simulateSystem } from '@/simulation/system/simulate';
import { systemParametersOf } from '@/studies/sweep/system-parameters';

const STARTER = parseSystem(starter);
const onRecord = (system) => simulateSystem(system, { years: 0, series: true });
const vary = (system, key, value) =>
  systemParametersOf(system)
    .find((own) => own.key === key)
    .apply(system, value);
const valuesOf = (table) =>
  table.rows.filter(({ cells }) => cells).map(({ cells }) => cells.map(({ value }) => value));

/** A town takes 2 a month, and the river brings as much except in four dry months of its second year. */
function pond(name, capacity, first = '2000-01') {
  return parseSystem({
    format: 'headpond-system/1',
    name,
    unit: 'Mm3',
    nodes: [
      { name: 'River', kind: 'inflow', record: 'Gauge' },
      { name: 'Pond', kind: 'reservoir', capacity },
      { name: 'Town', kind: 'demand', volume: 2 },
      { name: 'Sea', kind: 'outlet' },
    ],
    links: [
      ['River', 'Pond'],
      ['Pond', 'Town'],
      ['Pond', 'Sea'],
    ].map(([from, to]) => ({ from, to })),
    records: { Gauge: { first, volumes: new Array(24).fill(2).fill(0, 14, 18) } },
  });
}

test('the schematic shows a month and the whole record', () => {
  const system = pond('Small', 5);
  const read = readingsOf(system, onRecord(system));
  const texts = (t) => read(t).nodes.map((own) => own?.text);
  expect(texts(null)).toEqual([undefined, 'Lowest 0 Mm³', 'Short in 1 of 2 years', undefined]);
  expect(texts(14)).toEqual([undefined, 'Holds 3 Mm³', 'Gets its 2 Mm³', undefined]);
  expect(read(16).nodes[2]).toEqual({ share: 0.5, failing: true, text: 'Gets 1 of 2 Mm³' });
  expect(read(16).links.map(({ text, dry }) => (dry ? null : text))).toEqual([null, '1', null]);
});

test('shortages are summed into the years of the system', () => {
  const { table } = yearlyShortageFigure(onRecord({ ...pond('Small', 5), yearStart: 6 }), PRINT);
  expect(valuesOf(table)).toEqual([
    ['1999/00 (part)', 0],
    ['2000/01', 1],
    ['2001/02 (part)', 2],
  ]);
});

test('systems are compared user by user, and records of other months are pointed out', () => {
  const systems = [pond('Small', 5), pond('Large', 8)].map(onRecord);
  expect(valuesOf(systemComparisonTable(systems, 'record'))).toEqual(
    expect.arrayContaining([
      ['Town', 0.5, 1],
      ['Town', 1.5, 0],
      ['Capacity', 5, 8],
    ]),
  );
  expect(systemComparisonFinding(systems, 'record').headline).toBe(
    '"Large" leaves the least demand unmet on the record.',
  );
  expect(comparisonCautions(systems, 'record')).toEqual([]);

  const apart = [systems[0], onRecord(pond('Later', 8, '2001-01'))];
  expect(comparisonCautions(apart, 'record')).toEqual([
    expect.stringContaining('"Later", 2001-01 to 2002-12'),
  ]);
  const rows = valuesOf(storageComparisonFigure(apart, PRINT).table);
  expect([rows[0], rows[14], rows[26]]).toEqual([
    ['2000-01', 5, null],
    ['2001-03', 3, 8],
    ['2002-03', null, 6],
  ]);
});

test('a variant differs in what was varied, and another unit in nothing', () => {
  const variant = vary(vary(STARTER, 'capacity:Lake', 90), 'volume:Town', 120);
  expect(valuesOf(systemDifferencesTable([STARTER, variant]))).toEqual([
    ['Lake: Capacity', '70', '90'],
    ['Town: Volume', '2.5', '3'],
  ]);
  const converted = inUnit(STARTER, 'ML');
  expect(systemDifferencesTable([STARTER, converted]).rows).toEqual([]);
  const [before, after] = [STARTER, converted].map((own) => onRecord(own).record.users.at(-1).shortage);
  expect(after / before).toBeCloseTo(1000, 6);
});

test('rule curves hold the zones of a reservoir and the triggers that watch it', () => {
  const { table } = ruleCurveFigure(STARTER, STARTER.nodes[1], PRINT);
  expect(table.columns.map(({ label }) => label)).toEqual([
    'Month',
    'Zone 1, priority 2',
    'Farms cut to 75%',
    'Capacity',
    'Dead storage',
  ]);
  expect(valuesOf(table)[6]).toEqual(['Jul', 16, 25, 70, 5]);
});

test('a large river is laid out downhill, compactly and with no node on another', () => {
  const dams = Array.from({ length: 10 }, (_, d) => d);
  const kinds = { River: 'inflow', Dam: 'reservoir', Town: 'demand', Farm: 'demand', Fish: 'minimum-flow' };
  const network = {
    nodes: [
      ...dams.flatMap((d) => Object.entries(kinds).map(([name, kind]) => ({ name: name + d, kind }))),
      { name: 'Sea', kind: 'outlet' },
    ],
    links: dams.flatMap((d) => [
      { from: `River${d}`, to: `Dam${d}` },
      ...['Town', 'Farm', 'Fish'].map((name) => ({ from: `Dam${d}`, to: name + d })),
      { from: `Fish${d}`, to: d ? `Dam${(d - 1) >> 1}` : 'Sea' },
    ]),
  };
  const points = arranged(network);
  const boxes = points.map(boxAt);
  const overlaps = (a, b) =>
    a !== b && a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
  expect(boxes.filter((a) => boxes.some((b) => overlaps(a, b)))).toEqual([]);
  expect(linkEnds(network).filter(([from, to]) => points[from].y >= points[to].y)).toEqual([]);
  const { left, right } = boundsOf(points);
  const widestRow = Math.max(...[...Map.groupBy(points, ({ y }) => y).values()].map((row) => row.length));
  expect(right - left).toBeLessThanOrEqual(176 * widestRow);
});

test('the printed schematic keeps names as text, and fits its room', () => {
  const nodes = STARTER.nodes.map((node) => (node.name === 'Farms' ? { ...node, name: '<b>&"' } : node));
  const svg = schematicSvg({ ...STARTER, nodes }, PRINT, { width: 400, height: 300 });
  expect(svg).toContain('>&#60;b&#62;&#38;&#34;<');
  expect(svg).toContain('viewBox="0 0 400 300"');
});

test('the Bodrog template needs K later, as its notes say, and K is then enough', () => {
  function irrigation(capacity, year) {
    const today = withChoices(parseSystem(bodrog), () => capacity);
    const grown = today.nodes
      .filter(({ growth }) => growth)
      .reduce(
        (system, { name, growth }) => vary(system, `volume:${name}`, 100 * (1 + growth) ** year),
        today,
      );
    const { users } = simulateSystem(grown, { years: 2000 }).synthetic;
    return users.find(({ name }) => name === 'Irrigation at V').annualReliability;
  }
  expect(irrigation(0, 0).low).toBeGreaterThan(0.85);
  expect(irrigation(0, 17).high).toBeLessThan(0.85);
  expect(irrigation(250, 30).low).toBeGreaterThan(0.85);
});
