/** What differs between two scenarios, field by field, with periods and pools matched by name. */
import type { FieldPath } from '@/contract/errors';
import { initialStorageOf, type Scenario } from '@/contract/scenario';
import { scaleVolumes } from '@/common/scenario-scale';
import { unitLabel, volumeFactor } from '@/contract/units';
import {
  EMPTY_CELL,
  numberColumn,
  row,
  textCell,
  textColumn,
  type Cell,
  type Row,
  type Table,
} from '@/report/tables/table';
import { describeField, FIELDS, wordsFor } from './fields';
import { writeMonths } from './months';
import { describePenalty } from './penalties';

/** Of the many entries of a matrix, a curve or observed years, only the first that differ are listed. */
const MOST_ENTRIES = 8;
const ROUNDING = 1e-9;
const GROUPS = ['Reservoir', 'Curve', 'Periods', 'Inflow', 'Demand', 'Pools', 'Costs'];

const OWN_UNITS: Readonly<Record<string, string>> = { area: 'km²', level: 'm', evaporation: 'mm' };

type Value = number | string | undefined;

interface Entry {
  readonly path: FieldPath;
  readonly value: Value;
}

interface Difference {
  readonly label: string;
  readonly path: FieldPath;
  readonly values: readonly Value[];
}

function* leaves(node: unknown, path: FieldPath): Generator<Entry> {
  if (node === undefined) return;
  if (path.at(-1) === 'months') yield { path, value: writeMonths(node as number[]) };
  else if (typeof node === 'number' || typeof node === 'string') yield { path, value: node };
  else if (typeof node === 'boolean') yield { path, value: node ? 'yes' : 'no' };
  else if (Array.isArray(node)) for (const [i, item] of node.entries()) yield* leaves(item, [...path, i]);
  else for (const [key, item] of Object.entries(node as object)) yield* leaves(item, [...path, key]);
}

function* entriesOf(scenario: Scenario, withWords: boolean): Generator<Entry> {
  const {
    name,
    notes,
    capacity,
    supplyReliability,
    periods,
    inflow,
    demand,
    pools,
    costs,
    deadStorage,
    curve,
    record,
  } = scenario;
  const parts = {
    ...(withWords && { name, notes }),
    capacity,
    initialStorage: initialStorageOf(scenario),
    deadStorage,
    curve,
    record: record && `${record.name}, ${record.volumes.length} months from ${record.firstMonth}`,
    supplyReliability,
    periods: periods.map((period) => ({ ...period, name: undefined })),
    inflow: { ...inflow, cumulative: inflow.cumulative ? 'totals so far' : 'each period' },
    demand: { ...demand, periods: undefined },
    pools: pools?.map((pool) => ({ ...pool, name: undefined, enforce: pool.enforce ?? false })),
  };
  yield { path: ['periods'], value: periods.map((period) => period.name).join(', ') };
  yield* leaves(parts, []);
  for (const [key, spec] of Object.entries({ ...costs, capacity: costs?.capacity ?? 1 })) {
    for (const [k, penalty] of [spec ?? []].flat().entries()) {
      const path = Array.isArray(spec) ? ['costs', key, k] : ['costs', key];
      yield { path, value: typeof penalty === 'number' ? penalty : describePenalty(penalty) };
    }
  }
}

function labelled(scenario: Scenario, withWords: boolean): Map<string, Entry> {
  const entries = new Map<string, Entry>();
  for (const entry of entriesOf(scenario, withWords)) {
    const [, key, i, j] = entry.path;
    if (key === 'correlation' && i >= j) continue;
    const own = entry.path.join() === 'periods' ? 'Periods in order' : describeField(scenario, entry.path);
    let label = own;
    for (let n = 2; entries.has(label); n++) label = `${own} (${n})`;
    entries.set(label, entry);
  }
  return entries;
}

function same(a: Value, b: Value): boolean {
  if (typeof a !== 'number' || typeof b !== 'number') return a === b;
  return Object.is(a, b) || Math.abs(a - b) <= ROUNDING * Math.abs(a);
}

function cellOf(value: Value): Cell {
  if (typeof value === 'string') return textCell(value);
  if (value === undefined || Number.isNaN(value)) return EMPTY_CELL;
  return { text: value.toLocaleString('en-US', { maximumSignificantDigits: 10 }), value };
}

function unitOf({ path, values }: Difference, unit: string): string | undefined {
  if (path[0] === 'costs') return `per ${unit}`;
  const own = path.map((key) => OWN_UNITS[key]).find(Boolean);
  if (own) return own;
  const pure = path.some((key) => /reliability|correlation|concentration|annual/i.test(String(key)));
  return !pure && values.some((value) => typeof value === 'number') ? unit : undefined;
}

/** The lines for one field: one for a change that is the same in every period, and few for a matrix. */
function linesOf(field: readonly Difference[], periods: number, unit: string): Row[] {
  const [first] = field;
  const line = (own: Difference, label = own.label): Row =>
    row(label, own.values.map(cellOf), unitOf(own, unit));
  const name = wordsFor(first.path)?.label;
  const alike = field.every(({ values }) => values.every((value, side) => same(value, first.values[side])));
  if (first.path[0] === 'periods' && periods > 1 && field.length === periods && alike) {
    return [line(first, `${name} in every period`)];
  }
  const rest = field.length - MOST_ENTRIES;
  if (rest < 2 || !['correlation', 'years', 'storage', 'area', 'level'].includes(String(first.path[1])))
    return field.map((own) => line(own));
  return [
    ...field.slice(0, MOST_ENTRIES).map((own) => line(own)),
    row(`${name}: ${rest} more entries differ`, [textCell(''), textCell('')]),
  ];
}

/** The second scenario is read in the unit of the first. `withWords` compares names and notes too. */
export function differencesTable(
  [a, b]: readonly [Scenario, Scenario],
  headings = [a.name, b.name],
  withWords = false,
): Table {
  const unit = unitLabel(a.unit);
  const [first, second] = [a, scaleVolumes(b, volumeFactor(b.unit, a.unit))].map((own) =>
    labelled(own, withWords),
  );
  const differences = [...new Map([...first, ...second])]
    .map(([label, { path }]) => ({
      label,
      path,
      values: [first.get(label)?.value, second.get(label)?.value],
    }))
    .filter(({ values }) => !same(values[0], values[1]));
  const fields = [
    ...Map.groupBy(differences, ({ path }) => path.filter((key) => typeof key === 'string').join()).values(),
  ];
  const groupOf = ([{ path }]: Difference[]): string =>
    GROUPS.find((group) => group.toLowerCase() === path[0]) ?? GROUPS[0];
  const periods = new Set([...a.periods, ...b.periods].map(({ name }) => name)).size;
  return {
    title: 'Differences',
    columns: [textColumn('Field'), ...headings.map((heading) => numberColumn(heading))],
    rows: GROUPS.flatMap((group): Row[] => {
      const lines = fields
        .filter((field) => groupOf(field) === group)
        .flatMap((field) => linesOf(field, periods, unit));
      return lines.length ? [{ group: group === 'Curve' ? FIELDS.curve.label : group }, ...lines] : [];
    }),
    notes:
      a.unit === b.unit ? [] : [`${headings[1]} is in ${unitLabel(b.unit)}, and is shown here in ${unit}.`],
  };
}
