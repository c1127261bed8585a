import { init } from 'echarts';
import { describe, expect, test } from 'vitest';
import { withField } from '@/contract/scenario-edit';
import { capacitiesFigure } from '@/report/charts/capacities';
import { convergenceFigure } from '@/report/charts/convergence';
import { frontierFigure } from '@/studies/frontier/charts';
import { releasesFigure } from '@/report/charts/releases';
import { ruleCurvesFigure, sharedStorageScale, storageFigure } from '@/report/charts/storage';
import { sweepFigure } from '@/studies/sweep/charts';
import { DARK, LIGHT, PRINT, seriesStyle, tooltip } from '@/report/charts/theme';
import { outcomeCell, sweepMeasures, sweepTable } from '@/studies/sweep/tables';
import { cellsOf, solved } from '../tables/entries';

const MARKUP = '<img onerror=x> {a|b}';
const a = await solved('bodrog-a', {}, MARKUP);
const b = await solved('bodrog-b');
const infeasible = await solved('bodrog-c', { model: 'chance' });
const frontier = {
  points: [
    { reliability: 0.9867, capacity: 290.114 },
    { reliability: 0.999, capacity: 304.087 },
  ],
  highestReliability: 0.999,
  message: '',
};
const sweep = {
  model: 'mixed',
  axes: [{ label: 'Minimum storage', unit: 'Mm³', values: [1, 2, 3, 4] }],
  cases: [a, b, infeasible, { solution: null }].map(({ solution }, i) => ({ values: [i + 1], solution })),
};

function svgOf({ option }) {
  const chart = init(null, null, { renderer: 'svg', ssr: true, width: 670, height: 320 });
  chart.setOption(option);
  const svg = chart.renderToSVGString();
  chart.dispose();
  return svg;
}
const reading = {
  measures: sweepMeasures(a.scenario, sweep),
  table: sweepTable(a.scenario, sweep),
  verdict: outcomeCell,
  soundness: 'meets every goal',
};

const seriesOf = ({ option }, name) => option.series.find((series) => series.name === name);

describe.each([
  ['storage', (theme) => storageFigure(a, theme, sharedStorageScale([a, b]))],
  ['rule curves', (theme) => ruleCurvesFigure([a, infeasible, b], theme)],
  ['releases', (theme) => releasesFigure([a, infeasible, b], theme)],
  ['capacities', (theme) => capacitiesFigure([a, infeasible, b], theme)],
  ['frontier', (theme) => frontierFigure(a.scenario, frontier, [a, infeasible], theme)],
  ['convergence', (theme) => convergenceFigure([a], theme)],
  ['sweep', (theme) => sweepFigure(sweep, reading.measures[0], reading, theme)],
])('the %s chart', (_, build) => {
  test.each([LIGHT, DARK, PRINT])('draws in $name with both axes named, and names as text', (theme) => {
    const figure = build(theme);
    const svg = svgOf(figure);
    expect(svg).toContain(figure.option.xAxis.name);
    expect(svg).toContain(figure.option.yAxis.name);
    expect(svg).not.toMatch(/NaN|<img/);
    expect(figure.table.rows.length).toBeGreaterThan(0);
  });
});

test('storage bands are the quantiles of inflow, less the releases so far', () => {
  const figure = storageFigure(a, LIGHT);
  const [p05, , median, , , minimum, floodLimit] = cellsOf(figure.table, 'Nov-Apr').map(({ value }) => value);
  expect(median).toBeCloseTo(57 + 303.47 - 109.3764, 2);
  expect(p05).toBeCloseTo(median - 1.644854 * 122.28, 2);
  expect(minimum).toBe(57);
  expect(floodLimit).toBeCloseTo(290.1144 - 70, 2);
  expect(seriesOf(figure, '5–95%').data[1]).toBeCloseTo(2 * 1.644854 * 122.28, 2);
  expect(seriesOf(figure, 'Recreation').data).toEqual([[3, 194]]);
});

test('a shared scale holds every band', () => {
  const { min, max } = sharedStorageScale([a, infeasible, b]);
  const bands = [a, b].flatMap(({ solution }) => solution.check.storage);
  expect(min).toBeLessThanOrEqual(Math.min(...bands.map(({ p05 }) => p05)));
  expect(max).toBeGreaterThanOrEqual(Math.max(...bands.map(({ p95 }) => p95)));
});

test('demand is drawn only where all designs face the same', () => {
  expect(seriesOf(releasesFigure([a, b], LIGHT), 'Mean demand').data).toEqual([38.1, 32.9, 40.07, 23.35]);
  const thirstier = { ...b, scenario: withField(b.scenario, ['demand', 'mean', 0], 30) };
  expect(seriesOf(releasesFigure([a, thirstier], LIGHT), 'Mean demand')).toBeUndefined();
});

test('a sweep leaves gaps where there is no design', () => {
  const { option, table } = sweepFigure(sweep, reading.measures[0], reading, LIGHT);
  expect(option.series[0].data.map(({ value }) => typeof value[1])).toEqual([
    'number',
    'number',
    'string',
    'string',
  ]);
  expect(table.rows.map(({ cells }) => cells.at(-1).text)).toEqual([
    'Misses the Recreation pool in the plan only',
    'All 4',
    'Infeasible',
    'Not run',
  ]);
});

test('a rule curve never shows more than the reservoir holds', async () => {
  const entry = await solved({
    ...a.scenario,
    periods: a.scenario.periods.map((period) => ({ ...period, freeboard: undefined })),
  });
  const { design, check } = entry.solution;
  expect(Math.max(...check.storage.map(({ median }) => median))).toBeGreaterThan(design.capacity);
  const { option, table } = ruleCurvesFigure([entry], LIGHT);
  expect(Math.max(...option.series[0].data)).toBe(design.capacity);
  expect(Math.max(...table.rows.map(({ cells }) => cells[1].value))).toBe(design.capacity);
});

test('there is no chart without a design', () => {
  expect(storageFigure(infeasible, LIGHT)).toBeNull();
  for (const build of [ruleCurvesFigure, releasesFigure, convergenceFigure])
    expect(build([infeasible], LIGHT)).toBeNull();
  expect(frontierFigure(a.scenario, { ...frontier, points: [] }, [], LIGHT)).toBeNull();
});

test('on paper, series differ by dashes and by symbol', () => {
  const styles = PRINT.palette.map((_, i) => seriesStyle(PRINT, i));
  expect(new Set(styles.map(({ symbol }) => symbol)).size).toBe(styles.length);
  expect(new Set(styles.map(({ lineStyle }) => String(lineStyle.type))).size).toBe(styles.length);
});

test('a tooltip escapes all that it is given', () => {
  const html = tooltip(LIGHT, 'item', () => ({ title: MARKUP, lines: [[MARKUP, MARKUP]] })).formatter({});
  expect(html).not.toContain('<img');
  expect(html.match(/&#60;img/g)).toHaveLength(3);
});
