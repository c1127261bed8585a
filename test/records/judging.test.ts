import { describe, expect, test } from 'vitest';
import { readRecord } from '@/records/read';
import {
  CUMEC_DAY,
  CUMECS,
  daily,
  DAYS,
  days,
  except,
  expectQuestion,
  expectVolumes,
  file,
  M3S,
  MM3,
  months,
  read,
  volumesOf,
} from './river';

function normals(seed) {
  const uniform = () => (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647;
  return () => Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform());
}

/** Lognormal months with a season and persistence. */
function river(seed, { years = 40, season = 0.8, spread = 0.5, memory = 0.6 } = {}) {
  const normal = normals(seed);
  let state = 0;
  return months(1960, 1, 12 * years).map((s) => {
    state = memory * state + Math.sqrt(1 - memory ** 2) * normal();
    return { ...s, q: 50 * Math.exp(season * Math.sin((Math.PI * s.m) / 6) + spread * state) };
  });
}

const changed = (steps, flow) => steps.map((s) => ({ ...s, q: Number(flow(s).toFixed(4)) }));
const text = (steps, head = 'Date,Mm3') => daily(head, (s) => s.q, steps);
const SEEDS = [11, 222, 3333, 44_444, 555_555];

describe('an undeclared gap marker', () => {
  test.each([
    [-100, 0.01],
    [-1, 1],
    [-99, 10],
    [-888, 1],
    [8888, 1],
  ])('%d is asked about', async (marker, scale) => {
    const steps = changed(DAYS, (s) => (s.i >= 40 && s.i < 45 ? marker : scale * s.q));
    expect((await expectQuestion(text(steps, 'Date,Q'), 'oddValues', M3S)).message).toContain(
      `5 values are "${marker}", the first in line 42`,
    );
    const volumes = volumesOf(steps, CUMEC_DAY);
    await expectVolumes(text(steps, 'Date,Q'), except(volumes, '2000-01'), { ...M3S, oddValues: 'gaps' });
    await expectVolumes(text(steps, 'Date,Q'), except(volumes, '2000-01'), { ...M3S, missing: [marker] });
    await expectVolumes(text(steps, 'Date,Q'), volumes, { ...M3S, oddValues: 'keep' });
  });
});

describe('the sign', () => {
  test('of withdrawals is asked about', async () => {
    const content = daily('Date,Diversion (m3/s)', (s) => -s.q);
    await expectQuestion(content, 'sign');
    await expectVolumes(content, CUMECS, { sign: 'reverse' });
  });

  test.each(SEEDS)('of a losing reach is only warned of: %d', async (seed) => {
    const normal = normals(seed);
    const steps = changed(river(seed), (s) => Math.round(s.q / 10 - 12 + 10 * normal()));
    expect((await read(text(steps))).warnings.join()).toMatch(/mean is negative/);
  });
});

describe('a date far from the others', () => {
  test.each(['0003', '1900', '2010', '3000'])('in %s is asked about', async (year) => {
    const content = file('Date,Q (m3/s)', DAYS, (s) => `${s.dd}-${s.mon}-${s.i === 40 ? year : s.y},${s.q}`);
    expect((await expectQuestion(content, 'strayDates')).message).toContain(`${year}-01-10 (line 42)`);
    const record = await expectVolumes(content, except(CUMECS, '2000-01'), { strayDates: 'drop' });
    expect(record.months).toHaveLength(4);
  });

  test('is read where a gauge was shut for decades', () => {
    const steps = [...days('1913-03-01', 31), ...days('1960-01-01', 731)];
    return expectVolumes(text(steps, 'Date,Q (m3/s)'), volumesOf(steps, CUMEC_DAY));
  });
});

describe('a jump in level', () => {
  test.each(SEEDS)('of a thousand times is asked about: %d', async (seed) => {
    const steps = changed(river(seed), (s) => (s.y >= 1985 ? 1000 : 1) * s.q);
    expect((await expectQuestion(text(steps), 'jump')).message).toMatch(/From 1985-01 .* larger/);
    await expectVolumes(text(steps), volumesOf(steps.slice(0, 300), 1), { jump: 'before' });
    await expectVolumes(text(steps), volumesOf(steps.slice(300), 1), { jump: 'after' });
    await expectVolumes(text(steps), volumesOf(steps, 1), { jump: 'keep' });
  });

  test('is found in one year of many, in a variable river, and in a few months of days', async () => {
    await expectQuestion(text(changed(river(7), (s) => (s.y === 1970 ? 1000 : 1) * s.q)), 'jump');
    await expectQuestion(
      text(changed(river(7, { season: 2, spread: 1.5 }), (s) => (s.y < 1980 ? 1000 : 1) * s.q)),
      'jump',
    );
    await expectQuestion(
      daily('Date,Q (m3/s)', (s) => (s.i > 61 ? 1000 : 1) * s.q),
      'jump',
    );
  });

  test('from m3/s to cfs, or at a dam, is warned of', async () => {
    const { warnings } = await read(text(changed(river(7), (s) => s.q / (s.y >= 1985 ? 35.3 : 1))));
    expect(warnings.join()).toMatch(/From 1985-01 .* smaller/);
  });
});

describe('volumes that the file does not call flows', () => {
  const contents = (seed) => {
    let storage = 900;
    return changed(river(seed), (s) => (storage = Math.max(50, Math.min(1500, storage + s.q - 64))));
  };

  test('are taken for a demand, however smooth, if they are given as one', async () => {
    const bytes = new TextEncoder().encode(text(contents(SEEDS[0]), 'Date,AF'));
    expect((await readRecord(bytes, 'use.csv', {}, 'demand')).warnings.join()).toMatch(/change little/);
  });

  test.each(SEEDS)('are asked about if they behave as storage: %d', async (seed) => {
    expect((await expectQuestion(text(contents(seed), 'Date,AF'), 'asFlow')).message).toMatch(/reservoir/);
    await expectVolumes(text(contents(seed)), volumesOf(contents(seed), 1), { asFlow: true });
    await read(text(contents(seed), 'Date,Spring flow (Mm3)'));
  });

  test('from day to day too', () =>
    expectQuestion(
      daily('Date,AF', (s) => Math.round(9000 + 2000 * Math.sin(s.i / 58) + s.q / 10)),
      'asFlow',
    ));

  test('or as running totals', async () => {
    let total = 0;
    const steps = changed(river(7), (s) => (total = (s.m === 10 ? 0 : total) + s.q));
    expect((await expectQuestion(text(steps), 'asFlow')).message).toMatch(/running totals/);
  });
});

test.each([
  ['a plain river', (seed) => changed(river(seed), (s) => s.q)],
  [
    'an ephemeral river',
    (seed) => changed(river(seed, { season: 2.5, spread: 2.5, memory: 0.85 }), (s) => Math.max(0, s.q - 60)),
  ],
  [
    'a desert river that never quite dries',
    (seed) => changed(river(seed, { spread: 2.2, memory: 0.9 }), (s) => s.q),
  ],
  [
    'a drought of six years',
    (seed) => changed(river(seed), (s) => s.q / (s.y > 1975 && s.y < 1982 ? 20 : 1)),
  ],
  ['a river below a new dam', (seed) => changed(river(seed), (s) => (s.y < 1980 ? s.q : 0.5))],
  [
    'a seasonal demand',
    (seed) => changed(river(seed, { season: 0.2, spread: 0.03, memory: 0.2 }), (s) => s.q),
  ],
])('%s is read with no question', async (_, make) => {
  for (const seed of SEEDS) await expectVolumes(text(make(seed), ''), volumesOf(make(seed), 1), MM3);
});
