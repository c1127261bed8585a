import { expect, test } from 'vitest';
import { NO_ANSWERS, readDemand, readReliability, requestOf } from '@/renderer/screens/start/answers';

test('a demand with a per cent sign is a share of the flow, never a small volume', () => {
  expect(readDemand('60 %')).toEqual({ value: { shareOfMeanFlow: 0.6 } });
  expect(readDemand('0,6')).toEqual({ value: 0.6 });
  expect(readDemand('25,000').fault).toContain('the comma could mean either');
  expect(readDemand('-3').fault).toContain('above zero');
});

test('a reliability is read in any of its usual forms, and certainty is refused', () => {
  for (const text of ['99.5%', '99,5', '0.995']) expect(readReliability(text)).toEqual({ value: 0.995 });
  for (const text of ['1', '100', '100%', '150%', '950', '0', 'high']) {
    expect(Object.keys(readReliability(text)), text).toEqual(['fault']);
  }
});

test('nothing is asked until both the demand and the reliability are given', () => {
  const about = { source: { name: 'River' }, unit: 'GL' };
  expect(requestOf({ ...NO_ANSWERS, demand: '20' }, about)).toBeNull();
  expect(requestOf({ ...NO_ANSWERS, reliability: '95' }, about)).toBeNull();
  expect(requestOf({ demand: '20', reliability: '95', scale: 0.5, area: 3 }, about)).toMatchObject({
    source: { scale: 0.5 },
    unit: 'GL',
    demand: 20,
    reliability: 0.95,
    curve: { area: [3, 3] },
  });
});
