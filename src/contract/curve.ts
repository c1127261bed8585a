/** A reservoir's storage–area–level table, as scenarios and systems both give it. */
import { z } from 'zod';
import type { FieldPath } from './errors';
import { LIMITS } from './limits';

const MOST_ROWS = 1000;
/** Ten times the yearly depth of the driest lakes: a larger figure is in the wrong unit. */
const MOST_DEPTH = 40_000;

const column = (least: number): z.ZodArray<z.ZodNumber> =>
  z.array(z.number().min(least).max(LIMITS.magnitude)).min(2).max(MOST_ROWS);

export const curveSchema = z.strictObject({
  storage: column(0).describe('Rising volumes, dead storage included'),
  area: column(0).optional().describe('Water surface at each storage, in km²'),
  level: column(-LIMITS.magnitude).optional().describe('Water level at each storage, in m'),
});
export type Curve = z.infer<typeof curveSchema>;

/** Net evaporation in mm: negative where rain on the lake exceeds it. */
export const evaporationSchema = z.number().min(-MOST_DEPTH).max(MOST_DEPTH);

/** The rules that span a curve's columns. `path` leads to the curve. */
export function* curveFaults(path: FieldPath, curve: Curve): Generator<{ path: FieldPath; message: string }> {
  const { storage, area, level } = curve;
  if (!area && !level) yield { path, message: 'needs an area or a level for each storage, or both' };
  for (const key of ['storage', 'area', 'level'] as const) {
    const values = curve[key];
    if (!values) continue;
    if (values.length !== storage.length) {
      const message = `has ${values.length} values, but needs ${storage.length}: one for each storage`;
      yield { path: [...path, key], message };
    }
    const strict = key === 'storage';
    const row = values.findIndex(
      (value, i) => i > 0 && (strict ? value <= values[i - 1] : value < values[i - 1]),
    );
    if (row < 0) continue;
    const rule = strict ? 'storages must rise from row to row' : `the ${key} cannot fall as storage rises`;
    yield { path: [...path, key, row], message: `is ${values[row]} after ${values[row - 1]}, but ${rule}` };
  }
}
