import { expect, it } from 'vitest';
import { steeredPlan } from '@/solver/steering/plan';
import { presetScripts } from '@/solver/steering/presets';
import { runTrial } from '@/solver/steering/trial';
import { objectiveFigure } from '@/report/charts/steering/objective';
import { LIGHT } from '@/report/charts/theme';
import { iterationTable } from '@/report/tables/steering';
import { outlineOf } from '@/report/tables/steered-outline';
import { example } from '../../support/scenarios';

const OPTIMUM = 495.03868343;
const scenario = example('bodrog-study');
const { interventions, settings, ...rest } = presetScripts(scenario, 'mixed')['table-5'];
const script = { ...rest, interventions, settings: { ...settings, maxObservations: null } };
const { points } = runTrial(steeredPlan(scenario, 'mixed'), script, {
  steps: 600,
  observeAt: [...Array(600).keys()],
});
const outline = outlineOf({ scenario, model: 'mixed' });
const data = { outline, points, interventions, settings, logSteps: false, overlay: null };

it.each([false, true])(
  'the objective is thinned, ends on the latest step and marks each change (log: %s)',
  (logSteps) => {
    const { option, table } = objectiveFigure({ ...data, logSteps }, OPTIMUM, true, LIGHT);
    const [estimate] = option.series;
    expect(estimate.data.length).toBeLessThan(260);
    expect(estimate.data[0][0]).toBe(logSteps ? 1 : 0);
    expect(estimate.data.at(-1)).toEqual([600, points[600].estimate]);
    expect(estimate.markLine.data.map(({ xAxis }) => xAxis)).toEqual([30, 25, 10]);
    expect(table.rows).toHaveLength(601);
  },
);

it('a close view holds the optimum and the latest interval, and not the wild first steps', () => {
  const { min, max } = objectiveFigure(data, OPTIMUM, true, LIGHT).option.yAxis;
  expect(min).toBeLessThan(OPTIMUM);
  expect(max).toBeGreaterThan(points[600].high);
  expect(max - min).toBeLessThan(10);
});

it('the iteration table puts a change before the first step that it holds for', () => {
  const { rows } = iterationTable(outline, points.slice(10, 12), interventions, 10_000);
  expect(rows.map((row) => row.group ?? row.cells[1].text)).toEqual([
    '10',
    'From step 11. Step size: 2 Mm³',
    '2',
  ]);
});
