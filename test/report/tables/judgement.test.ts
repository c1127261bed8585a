import { describe, expect, test } from 'vitest';
import { AS_SIZED } from '@/contract/simulation';
import { recordStorageFigure } from '@/report/charts/record-storage';
import { PRINT } from '@/report/charts/theme';
import { agreement } from '@/report/tables/agreement';
import { summaryTable } from '@/report/tables/designs';
import { judge, judgeSummary, verdictCell } from '@/report/tables/judgement';
import { promiseTable, simulationFinding } from '@/report/tables/simulation';
import { sizingFinding, sizingTable } from '@/report/tables/sizing';
import { designFinding, preferred, verdict } from '@/report/tables/verdict';
import { simulate } from '@/simulation/reservoir/simulate';
import { recordStorage } from '@/sizing/on-record';
import { assess, solve } from '@/sizing/solve';
import { river, started, yearly } from '../../sizing/support';
import { cellsOf, solved } from './entries';

/** Its six dry years in a row are far worse than anything that synthetic years make. */
const droughty = started({
  source: river(2, 50, (volume, year) => (year >= 1990 && year < 1996 ? volume / 5 : volume)),
  demand: 80,
  curve: { storage: [0, 1000], level: [100, 200] },
});
const sized = await solve(droughty, { model: 'simulated', years: 5000 });
const entryOf = (scenario, solution, more = {}) => ({ name: 'Dam', scenario, solution, ...more });

describe('a verdict', () => {
  test('a plan that covers the demand is not met if operation fails', async () => {
    const scenario = yearly(100, 50, 80, 0.95);
    const solution = await solve(scenario);
    expect(solution.check.allGoalsMet).toBe(true);
    expect(judge(solution)).toMatchObject({ mark: 'missed', label: 'Misses water supply in operation' });
    expect(verdictCell(solution)).toMatchObject({ text: 'Water supply', mark: 'missed' });
    expect(verdict([entryOf(scenario, solution)])).toMatchObject({
      tone: 'bad',
      headline: 'Dam misses water supply in operation.',
    });
  });

  test('does not prefer a smaller dam that serves less demand', () => {
    const entries = [80, 60].map((demand) => {
      const scenario = yearly(100, 10, demand, 0.9);
      const solution = assess(scenario, { capacity: 2 * demand, releases: [demand] }, { model: 'simulated' });
      return entryOf(scenario, solution, { name: `For ${demand}` });
    });
    const { headline, details } = verdict(entries);
    expect(preferred(entries)).toBe(0);
    expect(headline).toContain('For 80 meets every goal');
    expect(details[1]).toContain('asks less than For 80 (a demand of 60 Mm³ a year instead of 80)');
  });

  test('a run that was never operated is not green', async () => {
    const { check } = await solve(yearly(100, 5, 10, 0.9));
    expect(judge({ check }).mark).toBe('warning');
    expect(judgeSummary({ allGoalsMet: true, operated: null }).mark).toBe('warning');
  });

  test('a list of runs agrees with the full verdict', async () => {
    const typed = assess(droughty, { ...sized.design, capacity: 900 }, { model: 'simulated' });
    const all = [sized, typed, await solve(droughty), (await solved('bodrog-a')).solution];
    const marks = all.map(({ check: { allGoalsMet }, operated }) => {
      const summary = { ...operated, recordMet: operated.record?.met ?? null };
      return judgeSummary({ allGoalsMet, operated: summary }).mark;
    });
    expect(marks).toEqual(['warning', 'met', 'missed', 'warning']);
    expect(all.map((solution) => judge(solution).mark)).toEqual(marks);
  });

  test('a capacity below the initial storage is never met, however well it runs', () => {
    const scenario = yearly(100, 5, 10, 0.9, { initialStorage: 50 });
    const design = { capacity: 20, releases: [10] };
    expect(judge(assess(scenario, design))).toMatchObject({
      mark: 'missed',
      label: 'Has no room for the initial storage',
    });
    expect(() => assess(scenario, design, { model: 'simulated' })).toThrow('cannot hold the initial storage');
  });

  test('no smaller capacity is offered beside a typed design', () => {
    const typed = assess(droughty, { capacity: 900, releases: droughty.periods.map(() => 7) });
    const entries = [entryOf(droughty, typed, { need: { capacity: 12.345, excess: 0 } })];
    expect(JSON.stringify([verdict(entries), summaryTable(entries)])).not.toContain('12.3');
  });

  test('a one-year model without a design speaks of its own limit', async () => {
    const periods = [{ name: 'Year', fixedDemand: 80, minStorage: { volume: 10, reliability: 0.95 } }];
    const scenario = yearly(100, 50, 80, 0.95, { periods });
    const entries = [entryOf(scenario, await solve(scenario))];
    for (const { headline, details } of [verdict(entries), designFinding(entries)]) {
      expect(headline).toContain('The one-year model finds no design');
      expect(details.join()).toContain('simulated model');
    }
  });
});

describe('a sizing', () => {
  test('advises the record where that needs more, rounded up and with its level', () => {
    const { capacity } = sized.onRecord;
    const { tone, headline } = sizingFinding(droughty, sized);
    expect(capacity).toBeGreaterThan(sized.design.capacity);
    expect(tone).toBe('warning');
    expect(headline).toContain(
      `Take ${Math.ceil(capacity)} Mm³ (level ${(100 + Math.ceil(capacity) / 10).toFixed(1)} m)`,
    );
    expect(cellsOf(sizingTable(droughty, sized), 'Advised')[1].value).toBe(capacity);
    expect(cellsOf(summaryTable([entryOf(droughty, sized)]), 'Advised capacity')[0].value).toBe(capacity);
  });

  test('of several alternatives leads with what the record needs', () => {
    const size = `${Math.ceil(sized.onRecord.capacity)} Mm³`;
    expect(verdict([entryOf(droughty, sized), entryOf(droughty, sized, { name: 'Twin' })]).headline).toBe(
      `The record needs more than synthetic years do: ${size} for Dam and ${size} for Twin.`,
    );
  });

  test('beside another model still says what the record needs', async () => {
    const entries = [await solved(droughty, { model: 'chance' }, 'Chance'), entryOf(droughty, sized)];
    expect(agreement(entries).headline).toContain(
      `The record needs ${Math.ceil(sized.onRecord.capacity)} Mm³.`,
    );
  });

  test('is drawn through the record with its failed years', () => {
    const runs = [sized.onRecord.noFailStorage, sized.design.capacity].map((size) =>
      recordStorage(droughty, size),
    );
    const { caption, table } = recordStorageFigure(runs, PRINT);
    expect(caption).toMatch(
      new RegExp(`never short.*short in ${sized.operated.record.failedYears} of 50 years: 199`),
    );
    expect(table.rows).toHaveLength(600);
  });
});

describe('a simulation', () => {
  const run = (capacity, more = {}) =>
    simulate(droughty, { ...sized.design, capacity }, { ...AS_SIZED, ...more });

  test('counts the failed years of the record that the scenario carries, as its sizing does', () => {
    const simulation = run(sized.design.capacity);
    const count = `${sized.operated.record.failedYears} of 50 years`;
    expect(cellsOf(promiseTable(simulation), 'Water supply').at(-1)).toMatchObject({
      mark: 'missed',
      detail: `${count} failed`,
    });
    expect(simulationFinding(simulation).tone).toBe('bad');
    expect(simulationFinding(simulation).headline).toMatch(`On the record water supply fails in ${count}`);
  });

  test('a design that sits on its target, as it was sized to, is met', async () => {
    const scenario = yearly(100, 50, 70, 0.9);
    const { design } = await solve(scenario, { model: 'simulated', years: 100_000 });
    expect(simulationFinding(simulate(scenario, design, AS_SIZED)).tone).toBe('good');
  });

  test('a goal that never failed says so', () => {
    const simulation = run(2000, { years: 100 });
    const [, synthetic, record] = cellsOf(promiseTable(simulation), 'Water supply');
    expect(synthetic.detail).toBe('none of 100 years failed');
    expect(record).toMatchObject({ mark: 'met', detail: 'none of 50 years failed' });
  });
});
