/** The storage–area–level table as a grid. */
import type { Curve } from '@/contract/curve';
import type { FieldPath } from '@/contract/errors';
import type { Sheet, SheetEdit } from '../kit/sheet/sheet';
import { FIELDS } from './fields';

const KEYS = ['storage', 'area', 'level'] as const;
const FEWEST_ROWS = 2;

/** Rows and columns that are blank throughout are left out, and so is a table that is all blank. */
export function editedCurve(curve: Curve | undefined, edits: readonly SheetEdit[]): Curve | undefined {
  const all = (curve?.storage ?? []).map((_, r) => KEYS.map((key) => curve?.[key]?.[r] ?? NaN));
  for (const { row, column, value } of edits) (all[row] ??= KEYS.map(() => NaN))[column] = Number(value);
  const rows = all.filter((row) => row.some(Number.isFinite));
  if (!rows.length) return undefined;
  while (rows.length < FEWEST_ROWS) rows.push(KEYS.map(() => NaN));
  const [storage, area, level] = KEYS.map((_, c) => rows.map((row) => row[c]));
  return {
    storage,
    ...(area.some(Number.isFinite) && { area }),
    ...(level.some(Number.isFinite) && { level }),
  };
}

/** It always ends in a blank row, to type the next into. `errorAt` takes a path within the curve. */
export function curveSheet(
  curve: Curve | undefined,
  unit: string,
  change: (curve: Curve | undefined) => void,
  errorAt?: (path: FieldPath) => string | undefined,
): Sheet {
  const rows = Array.from({ length: (curve?.storage.length ?? FEWEST_ROWS) + 1 }, (_, r) => r);
  const units = { storage: unit, area: 'km²', level: 'm' };
  return {
    label: FIELDS.curve.label,
    corner: '#',
    rowNames: rows.map((r) => String(r + 1)),
    columns: KEYS.map((key) => ({ ...FIELDS[`curve.${key}`], kind: 'number', unit: units[key] })),
    cells: rows.map((r) =>
      KEYS.map((key) => ({ value: curve?.[key]?.[r] ?? NaN, error: errorAt?.([key, r]) })),
    ),
    grows: true,
    write: (edits) => change(editedCurve(curve, edits)),
  };
}
