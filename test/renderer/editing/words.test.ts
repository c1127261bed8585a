import { expect, test } from 'vitest';
import { withField } from '@/contract/scenario-edit';
import { scenarioJsonSchema } from '@/contract/scenario-file';
import { scaleVolumes } from '@/common/scenario-scale';
import { differencesTable } from '@/renderer/editing/differences';
import { wordsFor } from '@/renderer/editing/fields';
import { faultInWords } from '@/renderer/editing/pairing';
import { example } from '../../support/scenarios';

const lines = (a, b) =>
  differencesTable([a, b]).rows.flatMap(({ cells }) =>
    cells ? [cells.map(({ text }) => text).join(' | ')] : [],
  );

test('every field of the scenario file has its words', () => {
  const pathsOf = (node, path) => {
    const fields = (node.items ?? node).properties;
    return fields ? Object.entries(fields).flatMap(([key, field]) => pathsOf(field, [...path, key])) : [path];
  };
  expect(pathsOf(scenarioJsonSchema(), []).filter((path) => !wordsFor(path))).toEqual([
    ['$schema'],
    ['format'],
  ]);
});

test("a model or method that does not suit is refused in the window's words", () => {
  const given = example('bodrog-a');
  expect(faultInWords(given, 'mixed', 'nlp')).toBeNull();
  expect(faultInWords(given, 'joint-penalty')).toContain('a low storage price and a lost freeboard price');
  expect(faultInWords(given, 'chance', 'sqg-paper')).toMatch(
    /^The “Stochastic quasigradient, as published” method .* “Smooth optimisation”/,
  );
});

test('differences include the initial storage that follows from them', () => {
  expect(lines(example('bodrog-a'), example('bodrog-b'))).toEqual([
    'Initial storage | 57 | 131',
    'Minimum storage in every period | 57 | 131',
    'Freeboard in every period | 70 | 10',
  ]);
  expect(lines(example('bodrog-a'), example('bodrog-c'))).toContain('Minimum storage in Jul-Aug | 57 | 137');
});

test('another unit alone is no difference', () => {
  const given = example('bodrog-penalties-curved');
  expect(lines(given, { ...scaleVolumes(given, 1000), unit: 'ML' })).toEqual([]);
});

test('what only one scenario has is listed, and a large matrix in brief', () => {
  const given = example('bodrog-a');
  expect(lines(given, { ...given, pools: [] })).toContain('Pool volume of Recreation | 194 | –');
  const weekly = example('weekly');
  const other = withField(
    weekly,
    ['demand', 'correlation'],
    weekly.demand.correlation.map((row) => row.map((r) => r + 0.01)),
  );
  expect(lines(weekly, other).at(-1)).toContain(`${(52 * 51) / 2 - 8} more entries differ`);
});
