import { expect, test } from 'vitest';
import { readMonths, writeMonths } from '@/renderer/editing/months';
import { withEntries } from '@/renderer/screens/editor/sections/correlation-sheet';
import { copyBlock, readPaste } from '@/renderer/kit/sheet/clipboard';

const layout = {
  rowNames: ['May', 'Jun', 'Jul'],
  columns: [
    { label: 'Mean', kind: 'number' },
    { label: 'Deviation', kind: 'number' },
  ],
};
const corner = { top: 0, bottom: 0, left: 0, right: 0 };
const values = (text, block = corner, mark = undefined) =>
  readPaste(text, layout, block, mark).edits.map(({ value }) => value);

test.each([
  ['tabs and points', '1.5\t2\r\n3\t4.25\r\n'],
  ['decimal commas', '1,5\t2\n3\t4,250'],
  ['semicolons', '1,5;2\n3;4,25'],
  ['a line of headings', 'Mean\tSD\n1.5\t2\n3\t4.25'],
  ['the names of the rows', 'May\t1.5\t2\nJun\t3\t4.25'],
  ['both', 'Period\tMean\tSD\nMay\t1.5\t2\nJun\t3\t4.25'],
])('a paste with %s', (_, text) => expect(values(text)).toEqual([1.5, 2, 3, 4.25]));

test('a line that is left out is named', () => {
  expect(readPaste('Ice\n2\n3', layout, corner).heading).toBe('Ice');
});

test('the other numbers settle what a comma means, or else the engineer is asked', () => {
  expect(values('1,234\t2.5')).toEqual([1234, 2.5]);
  expect(values('1,234\t2,5')).toEqual([1.234, 2.5]);
  expect(readPaste('1,234\t2', layout, corner)).toEqual({ ambiguous: '1,234' });
  expect(values('1,234\t2', corner, ',')).toEqual([1.234, 2]);
});

test('one value fills the selection', () => {
  expect(values('7\r\n', { top: 0, bottom: 2, left: 1, right: 1 })).toEqual([7, 7, 7]);
});

test('a paste that does not fit or holds a bad cell is refused, with the place', () => {
  expect(() => values('1\t2\t3')).toThrow('3 columns, but from this cell there is room for 2');
  expect(() => values('1\n2\n3\n4')).toThrow('4 rows');
  expect(() => values('1\t2\n3\t4x')).toThrow('Row 2, column 2 of the paste: "4x" is not a number');
  expect(() => values('Jun\t1\nMay\t2')).toThrow('"Jun" is not a number');
});

test('a copied name does not become a formula, and pastes back as it was', () => {
  const sheet = {
    rowNames: ['1'],
    columns: [{ kind: 'text' }, { kind: 'number' }],
    cells: [[{ value: '=1+1' }, { value: -2 }]],
  };
  const text = copyBlock(sheet, { ...corner, right: 1 });
  expect(text).toBe("'=1+1\t-2");
  expect(readPaste(text, sheet, corner).edits.map(({ value }) => value)).toEqual(['=1+1', -2]);
});

test('one triangle of correlations fills both, and two that disagree are kept as given', () => {
  const paste = (text) =>
    withEntries(
      [
        [1, 0],
        [0, 1],
      ],
      readPaste(text, layout, corner).edits,
    );
  expect(paste('1\t\n0,4\t1').flat()).toEqual([1, 0.4, 0.4, 1]);
  expect(paste('1\t0.3\n0.4\t1').flat()).toEqual([1, 0.3, 0.4, 1]);
  expect(() => paste('0.4\t1')).toThrow('diagonal');
});

test('months are read as names, numbers and ranges over the new year', () => {
  expect(readMonths('nov – Feb')).toEqual([11, 12, 1, 2]);
  expect(readMonths('11, 12;1 March')).toEqual([11, 12, 1, 3]);
  expect(readMonths(' ')).toBeUndefined();
  expect(() => readMonths('13')).toThrow('not a month');
  expect(writeMonths([11, 12, 1, 3])).toBe('Nov-Jan, Mar');
});
