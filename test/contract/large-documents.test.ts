import { expect, test } from 'vitest';
import { parseScenario } from '@/contract/scenario-file';
import { parseJson } from '@/contract/text';
import { example } from '../support/scenarios';

test('tangled JSON is refused before it is parsed, and brackets in text do not count', () => {
  expect(() => parseJson('['.repeat(1e5) + ']'.repeat(1e5), 'It')).toThrow(/nested deeper than the limit/);
  expect(() => parseJson(`[${'{},'.repeat(2e6)}0]`, 'It')).toThrow(/far more lists and objects/);
  const text = `\\"${'['.repeat(500)}`;
  expect(parseJson(JSON.stringify({ text }), 'It')).toEqual({ text });
});

test('a list of a million wrong entries is refused from its first ones', () => {
  const wrong = { ...example('bodrog-a'), periods: Array(1e6).fill(0) };
  expect(() => parseScenario(wrong)).toThrow(
    expect.objectContaining({
      message: expect.stringContaining('periods[0] must be an object'),
      problems: expect.toSatisfy((problems) => problems.length < 100),
    }),
  );
});
