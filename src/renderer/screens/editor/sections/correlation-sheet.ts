import { badInput } from '@/contract/errors';
import type { Sheet, SheetCell, SheetEdit } from '@/renderer/kit/sheet/sheet';

type Matrix = readonly (readonly number[])[];

/** Pale enough for text to stay legible on it. Blue and orange are told apart by colour-blind readers. */
function heat(value: number): string | undefined {
  if (!(Math.abs(value) <= 1)) return undefined;
  return `color-mix(in srgb, var(${value < 0 ? '--heat-negative' : '--heat-positive'}) ${Math.round(100 * Math.abs(value))}%, transparent)`;
}

/** An edit sets its mirror too, unless that is given as well: so one triangle may be pasted, or both. */
export function withEntries(matrix: Matrix, edits: readonly SheetEdit[]): number[][] {
  const next = matrix.map((row) => [...row]);
  const given = edits.filter(({ value }) => !Number.isNaN(value));
  const blank = edits.filter(({ value }) => Number.isNaN(value));
  if (given.some(({ row, column, value }) => row === column && value !== 1)) {
    throw badInput('The diagonal of a correlation matrix is 1. Check that you start from the right cell.');
  }
  for (const { row, column } of blank) if (row !== column) next[row][column] = next[column][row] = NaN;
  for (const { row, column, value } of given) next[column][row] = Number(value);
  for (const { row, column, value } of given) next[row][column] = Number(value);
  return next;
}

export function correlationSheet(
  label: string,
  names: readonly string[],
  matrix: Matrix,
  errorAt: (i: number, j: number) => string | undefined,
  change: (matrix: number[][]) => void,
): Sheet {
  const decimals = names.length > 8 ? 2 : 3;
  const cell = (value: number, i: number, j: number): SheetCell => ({
    value,
    text: Number.isNaN(value) ? '' : value.toFixed(decimals),
    locked: i === j,
    error: errorAt(i, j),
    background: i === j || errorAt(i, j) ? undefined : heat(value),
  });
  return {
    label,
    corner: 'Period',
    rowNames: names,
    columns: names.map((name) => ({ label: name, kind: 'number' })),
    cells: matrix.map((row, i) => row.map((value, j) => cell(value, i, j))),
    write: (edits) => change(withEntries(matrix, edits)),
  };
}
