import { expect, test } from 'vitest';
import { storageYield } from '@/library';
import { hydrographFigure, seasonFigure } from '@/report/charts/record';
import { LIGHT } from '@/report/charts/theme';
import { behaviourFigure, yieldCurvesFigure } from '@/studies/yield/charts';

const RECORD = {
  months: [
    { month: '2000-12', volume: 10 },
    { month: '2001-01', volume: null },
    { month: '2001-02', volume: 0 },
    { month: '2001-03', volume: 2 },
  ],
  filled: ['2001-03'],
};
const dataOf = ({ option }, name) => option.series.find((series) => series.name === name).data;

test('the hydrograph tells a gap from a zero, and shows lone and filled months', () => {
  const figure = hydrographFigure(RECORD, LIGHT);
  expect(dataOf(figure, 'Monthly volume')).toEqual([{ value: 10, symbol: 'circle' }, null, 0, 2]);
  expect(dataOf(figure, 'Gap')).toEqual([null, 1, null, null]);
  expect(dataOf(figure, 'Filled')).toEqual([[3, 2]]);
});

test('the course through the year leaves gaps out', () => {
  const record = { months: [...RECORD.months, { month: '2001-12', volume: 20 }] };
  const courses = ['Lowest', 'Mean', 'Highest'].map((name) => dataOf(seasonFigure(record, LIGHT), name));
  expect(courses.map((course) => [course[0], course[11]])).toEqual([
    [null, 10],
    [null, 15],
    [null, 20],
  ]);
});

test('the storage chart marks shortages, and the curves mark the reservoir', () => {
  const analysis = storageYield(RECORD, { capacity: 4, target: 4, curves: true });
  const figure = behaviourFigure(analysis, LIGHT);
  expect(dataOf(figure, 'Storage')).toEqual([4, null, 0, 0]);
  expect(dataOf(figure, 'Month with a shortage')).toEqual([[3, 0]]);
  const curves = yieldCurvesFigure({ ...analysis, capacity: 5, target: 3 }, analysis.curves, 'months', LIGHT);
  expect(dataOf(curves, 'No failure').at(-1)).toEqual([4, 6]);
  expect(dataOf(curves, 'This reservoir')).toEqual([[3, 5]]);
});
