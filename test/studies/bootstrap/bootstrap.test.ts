import { expect, test } from 'vitest';
import { bootstrapCapacity } from '@/library';
import { normalQuantile } from '@/solver/probability/normal';
import { annualScenario, source } from '../../hydrology/support';

const YEARS = 61;
/** Evenly spread normal scores, in an order without runs. */
const inflow = source(1900, YEARS, (year, month) =>
  month === 1 ? 100 + 20 * normalQuantile(((((year - 1900) * 23) % YEARS) + 0.5) / YEARS) : 0,
);
const bootstrap = (scenario, options) => bootstrapCapacity(scenario, { inflow }, options);

test('the spread of the capacity is the standard error of theory', async () => {
  // The capacity spans the inflow's 10% and 50% quantiles: 1.2816 s, and s has the error σ / √(2n).
  const scenario = annualScenario({ inflow: [1, 1], demand: [10, 1], capacity: { min: 25, max: 25 } });
  const result = await bootstrap(scenario, { resamples: 300 });
  expect(result.capacity).toBeCloseTo(1.2816 * 20, 0);
  const error = (result.p95 - result.p05) / (2 * 1.645);
  expect(Math.abs(error / ((1.2816 * 20) / Math.sqrt(2 * YEARS)) - 1)).toBeLessThan(0.2);
  expect(result.aboveLargest).toBeGreaterThan(100);
  expect(result.capacities[0]).toBeLessThan(25);
});

test("simulated resamples lie about the fit's own capacity", async () => {
  const scenario = annualScenario({ inflow: [1, 1], demand: [92, 0] });
  const { capacity, p05, median, p95, operated } = await bootstrap(scenario, {
    model: 'simulated',
    resamples: 21,
  });
  expect(p05).toBeLessThan(capacity);
  expect(p95).toBeGreaterThan(capacity);
  expect(Math.abs(median / capacity - 1)).toBeLessThan(0.3);
  expect(operated.supplyReliability).toBeCloseTo(0.9, 1);
});

test('resamples without a design leave the upper end open, and a seed repeats', async () => {
  const scenario = annualScenario({ inflow: [1, 1], demand: [72, 1] });
  const result = await bootstrap(scenario, { resamples: 40 });
  expect(result.infeasible).toBeGreaterThan(4);
  expect(result.p95).toBeNull();
  expect(result.message).toMatch(/no upper end.*no capacity is enough/);
  expect(await bootstrap(scenario, { resamples: 40 })).toEqual(result);
});
