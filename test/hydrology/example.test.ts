import { expect, test } from 'vitest';
import { flowRecordSchema } from '@/contract/record';
import { syntheticExample } from '@/hydrology/example';
import { simulate } from '@/simulation/reservoir/simulate';
import { solve } from '@/solver/solve';

test('the example says that it is synthetic, and is the same every time', () => {
  const example = syntheticExample();
  for (const text of [
    example.notes,
    ...example.records.map(({ name }) => name),
    ...example.scenarios.map(({ notes }) => notes),
  ]) {
    expect(text).toMatch(/synthetic/i);
  }
  for (const { record } of example.records) expect(flowRecordSchema.parse(record).months).toHaveLength(720);
  expect(syntheticExample()).toEqual(example);
});

test.each([0, 1])(
  'scenario %i of the example has a design that keeps its supply on the record',
  async (index) => {
    const { records, scenarios } = syntheticExample();
    const { design, status } = await solve(scenarios[index]);
    expect(status).toBe('optimal');
    const { record } = simulate(scenarios[index], design, { years: 200 }, { inflow: records[0] });
    expect(record).toMatchObject({ years: 59, scale: 1 });
    expect(record.annualReliability.value).toBeGreaterThan(0.85);
  },
);
