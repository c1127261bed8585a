import { describe, expect, test } from 'vitest';
import { withField } from '@/contract/scenario-edit';
import { scaleVolumes } from '@/common/scenario-scale';
import { compare } from '@/report/tables/comparison';
import { designsTable, summaryTable } from '@/report/tables/designs';
import { crossScoreTable, mendsTable, objectiveCell } from '@/report/tables/explanations';
import { checkTable, criticalGoals, goalsTable, reliabilitiesTable } from '@/report/tables/goals';
import { methodsTable } from '@/report/tables/methods';
import { meanYearlyInflow, periodDemands } from '@/report/tables/moments';
import { parametersTable } from '@/report/tables/parameters';
import { reliabilityText } from '@/report/tables/words';
import { checkDesign } from '@/solver/analysis/check';
import { example } from '../../support/scenarios';
import { cellsOf, solved, textsOf } from './entries';

const [a, b, c] = [await solved('bodrog-a'), await solved('bodrog-b'), await solved('bodrog-c')];
const chanceA = await solved('bodrog-a', { model: 'chance' }, 'Chance');
const infeasible = await solved('bodrog-c', { model: 'chance' });
const unsolved = { name: 'Later', scenario: example('bodrog-study'), solution: null };

function typedIn(scenario, capacity, releases) {
  const design = { capacity, releases };
  return {
    name: scenario.name,
    scenario,
    solution: null,
    checked: { design, check: checkDesign(scenario, design) },
  };
}
const weekly = typedIn(example('weekly'), 400, Array(52).fill(6));

describe('alternatives side by side', () => {
  test('give the reference capacities and the goals matrix', () => {
    const table = summaryTable([a, b, c]);
    expect(table.columns.map(({ label }) => label)).toEqual(['Quantity', 'Bodrog A', 'Bodrog B', 'Bodrog C']);
    expect(textsOf(table, 'Capacity')).toEqual(['290.11', '304.11', '334.00']);
    expect(textsOf(table, 'Plan covers the demand')).toEqual(['0.9861', '0.9861', '0.4123']);
    expect(cellsOf(table, 'Plan covers the demand').map(({ mark }) => mark)).toEqual([
      'met',
      'met',
      'missed',
    ]);
    expect(cellsOf(table, 'Recreation').map(({ mark }) => mark)).toEqual(['missed', 'met', 'met']);
    expect(textsOf(table, 'All goals')).toEqual([
      'Misses the Recreation pool in the plan only',
      'All 4',
      'Misses water supply in the plan only',
    ]);
    expect(textsOf(table, 'Water supply')).toEqual(['1.00', '1.00', '1.00']);
  });

  test('say why a column has no design', () => {
    const table = summaryTable([infeasible, unsolved, { ...unsolved, absence: 'Failed' }]);
    expect(textsOf(table, 'Capacity')).toEqual(['Infeasible', 'Not solved', 'Failed']);
    expect(cellsOf(table, 'All goals').map(({ value }) => value)).toEqual([null, null, null]);
  });

  test('convert every volume to the first unit', async () => {
    const inMegalitres = await solved({ ...scaleVolumes(a.scenario, 1000), unit: 'ML', name: 'Same' });
    const need = { capacity: 346_517, excess: 12_517 };
    const table = summaryTable([a, { ...inMegalitres, need }]);
    for (const label of ['Capacity', 'Recreation', 'Release in the year', 'Expected worst shortage']) {
      const [first, second] = cellsOf(table, label);
      expect([second.text, second.detail], label).toEqual([first.text, first.detail]);
    }
    expect(cellsOf(table, 'Capacity for a plan that meets every goal')[1]).toMatchObject({
      text: '346.52',
      detail: '12.52 over the limit',
    });
    expect(table.notes).toContain('Volumes of Same are converted to Mm³.');
    expect(textsOf(parametersTable([a, inMegalitres]), 'Largest capacity')).toEqual(['334', '334']);
  });

  test('match periods by name, and mark a stale run', () => {
    const table = designsTable([{ ...a, stale: true }, weekly, unsolved]);
    expect(table.rows).toHaveLength(1 + 4 + 52 + 1);
    expect(textsOf(table, 'Release in May-Jun')).toEqual(['69.65', '–', '–']);
    expect(table.columns[1].detail).toMatch(/earlier version$/);
    expect(table.notes.join(' ')).toMatch(/matched by name.*Bodrog A: made from an earlier version/);
  });

  test('have a cell for every column, whatever is compared', () => {
    const mixture = [a, infeasible, weekly, unsolved, chanceA, { ...b, stale: true }];
    for (const entries of [mixture, [infeasible], [unsolved], []]) {
      for (const build of [
        summaryTable,
        designsTable,
        goalsTable,
        reliabilitiesTable,
        parametersTable,
        methodsTable,
      ]) {
        const { columns, rows } = build(entries);
        for (const { cells } of rows.filter((row) => row.cells)) {
          expect(cells).toHaveLength(columns.length);
          expect(JSON.stringify(cells)).not.toMatch(/NaN|undefined|Infinity/);
        }
      }
    }
  });

  test('keep equal names apart', () => {
    const names = ['X: one', 'X: two', 'Y', 'Y', 'Z: three'];
    const { items } = compare(names.map((name) => ({ ...unsolved, name })));
    expect(items.map(({ name }) => name)).toEqual(['X: one', 'X: two', 'Y', 'Y (2)', 'Z']);
  });
});

test('two designs get signed differences', () => {
  const table = designsTable([chanceA, a]);
  expect(textsOf(table, 'Capacity')).toEqual(['290.11', '290.11', '0.00']);
  expect(textsOf(table, 'Release in Jul-Aug')[2]).toMatch(/^\+0\.8\d$/);
  expect(textsOf(table, 'Release in Sep-Oct')[2]).toMatch(/^-0\.8\d$/);
});

test('parameters name their exceptions and stress what differs', () => {
  const table = parametersTable([a, b, c]);
  expect(cellsOf(table, 'Minimum storage')).toEqual([
    { text: '57', value: 57 },
    { text: '131', value: 131, strong: true },
    { text: '57', value: 57, detail: '137 in Jul-Aug', strong: true },
  ]);
  expect(cellsOf(table, 'Mean demand in a year')[0].value).toBeCloseTo(
    38.1 + 3 * 12.7 + 20.2 + 27.37 + 10.65,
  );
});

test('moments come from observed years where those are the distribution', () => {
  const years = [
    [1, 2, 3],
    [3, 6, 3],
  ];
  const scenario = withField(a.scenario, ['demand'], {
    ...a.scenario.demand,
    distribution: 'observed',
    years,
  });
  expect(periodDemands(scenario)[2]).toEqual({ mean: 16.7, sd: Math.sqrt(8) });
  expect(meanYearlyInflow(scenario)).toBe(486.26);
});

describe('goals', () => {
  const paperA = typedIn(a.scenario, 291.6, [107.9, 69.6, 69.8, 35.7]);

  test("are judged in their worst period: the paper's rounded design A", () => {
    const worst = criticalGoals(paperA.checked.check);
    expect(worst.map(({ period }) => period)).toEqual([null, 'Sep-Oct', 'May-Jun', 'Jul-Aug']);
    expect(textsOf(goalsTable([paperA]), 'Recreation')).toEqual(['0.6347']);
    expect(checkTable(a.scenario, paperA.checked.check).rows).toHaveLength(10);
  });

  test('that are missed never read as their target', () => {
    expect(reliabilityText({ reliability: 0.79997, error: 0, target: 0.8, met: false })).toBe('<0.80');
  });
});

test('methods are measured from the best true objective', async () => {
  const sampled = await solved('bodrog-a', { method: 'lp-random', points: 50, seed: 7 }, 'Sampled');
  const table = methodsTable([{ ...a, name: 'Exact' }, sampled]);
  const under = (label, name) =>
    cellsOf(table, name)[table.columns.findIndex((own) => own.label === label) - 1];
  expect(under('True objective', 'Exact').text).toBe('293.990');
  expect(under('Above the best', 'Exact').text).toBe('0.000');
  expect(under('Above the best', 'Sampled').value).toBeCloseTo(sampled.solution.objective - 293.98961, 3);
  expect(table.rows[1].cells[0].detail).toContain('50 points, seed 7');
});

test('an objective shows only the digits that its error leaves', () => {
  expect(objectiveCell(293.98961, 0.04).text).toBe('293.99');
  expect(objectiveCell(293.98961, 0.6).text).toBe('294');
});

test('a score names what the design breaks, and a mend says if it is enough', () => {
  const broken = [{ kind: 'supply', index: null, name: 'Water supply' }];
  const scores = { chance: { objective: 334, objectiveError: 0, feasible: false, broken } };
  const table = crossScoreTable(c.scenario, ['chance', 'mixed'], [{ name: 'Mixed', scores }]);
  expect(cellsOf(table, 'Chance-constrained')[0]).toMatchObject({
    mark: 'warning',
    detail: 'breaks: Water supply',
  });
  const mends = [
    { label: 'One', sufficient: false },
    { label: 'Two', sufficient: true },
  ];
  expect(mendsTable({ conflict: broken, mends }).rows.map(({ cells }) => cells[1].mark)).toEqual([
    undefined,
    'warning',
  ]);
});
