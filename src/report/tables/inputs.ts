/** A scenario's figures as they were given, for the report. */
import { interpolate } from '@/common/interpolation';
import { formatList, formatNumber } from '@/contract/format';
import type { Costs, Demand, Inflow, PenaltySpec, Period, Scenario } from '@/contract/scenario';
import { unitLabel } from '@/contract/units';
import {
  EMPTY_CELL,
  largest,
  numberColumn,
  row,
  textCell,
  textColumn,
  type Cell,
  type Column,
  type Table,
} from './table';
import { givenText, targetText } from './words';

const INPUT_DIGITS = 6;
const CORRELATION_DECIMALS = 3;
/** With more periods than this, a matrix or a row for each would fill pages that nobody reads. */
export const PRINTED_PERIODS = 13;

const decimalsFor = (size: number, digits: number): number => digits - 1 - Math.floor(Math.log10(size));

/** A small figure beside a great one keeps four digits, unless it is mere rounding. */
function mostDecimals(values: readonly number[]): number {
  const top = largest(values) || 1;
  const least = values.reduce(
    (low, value) => (Math.abs(value) > top * 1e-9 ? Math.min(low, Math.abs(value)) : low),
    top,
  );
  return Math.min(20, Math.max(decimalsFor(top, INPUT_DIGITS), decimalsFor(least, 4)));
}

/** Cells that share the fewest decimals that show them all. */
function givenCells(values: readonly number[], most = mostDecimals(values)): Cell[] {
  let decimals = 0;
  while (decimals < most && values.some((value) => Number(value.toFixed(decimals)) !== value)) decimals++;
  const { format } = new Intl.NumberFormat('en-US', {
    minimumFractionDigits: decimals,
    maximumFractionDigits: decimals,
    signDisplay: 'negative',
  });
  return values.map((value) => ({ text: format(value), value }));
}

type Series = readonly [column: Column, cells: readonly Cell[]];

type Given = number | undefined;

/** A figure that is left out gets an empty cell. */
function withGaps(values: readonly Given[], cellsOf: (given: number[]) => Cell[]): Cell[] {
  const cells = cellsOf(values.filter((value) => value !== undefined));
  let next = 0;
  return values.map((value) => (value === undefined ? EMPTY_CELL : cells[next++]));
}

function series(label: string, values: readonly Given[], unit?: string): Series {
  return [numberColumn(label, unit), withGaps(values, (given) => givenCells(given))];
}

function targets(label: string, values: readonly Given[]): Series {
  return [
    numberColumn(label),
    withGaps(values, (given) => given.map((value) => ({ text: targetText(value), value }))),
  ];
}

const hasFigures = ([, cells]: Series): boolean => cells.some((cell) => cell !== EMPTY_CELL);

function byRows(title: string, first: string, names: readonly string[], all: readonly Series[]): Table {
  return {
    title,
    columns: [textColumn(first), ...all.map(([column]) => column)],
    rows: names.map((name, i) =>
      row(
        name,
        all.map(([, cells]) => cells[i]),
      ),
    ),
  };
}

/** In a long year, neighbours with the same requirements share a row. */
function stretches(periods: readonly Period[]): readonly Period[] {
  if (periods.length <= PRINTED_PERIODS) return periods;
  const figures = periods.map((period) => JSON.stringify({ ...period, name: '', months: [] }));
  const starts = [...periods.keys()].filter((k) => figures[k] !== figures[k - 1]);
  return starts.map((start, i) => {
    const [first, last] = [periods[start], periods[(starts[i + 1] ?? periods.length) - 1]];
    return first === last ? first : { ...first, name: `Each of ${first.name} to ${last.name}` };
  });
}

export function periodsTable({ periods: all, unit: code }: Scenario): Table {
  const periods = stretches(all);
  const unit = unitLabel(code);
  const volumes = (label: string, pick: (period: Period) => Given): Series =>
    series(label, periods.map(pick), unit);
  const levels = (label: string, pick: (period: Period) => Given): Series =>
    targets(label, periods.map(pick));
  const names = periods.map(({ name }) => name);
  return byRows(
    'Requirements by period',
    'Period',
    names,
    [
      volumes('Fixed demand', (p) => p.fixedDemand),
      volumes('Smallest release', (p) => p.release?.min),
      volumes('Largest release', (p) => p.release?.max),
      volumes('Minimum storage', (p) => p.minStorage?.volume),
      levels('Storage reliability', (p) => p.minStorage?.reliability),
      volumes('Freeboard', (p) => p.freeboard?.volume),
      levels('Freeboard reliability', (p) => p.freeboard?.reliability),
      series(
        'Net evaporation',
        periods.map((p) => p.evaporation),
        'mm',
      ),
    ].filter(hasFigures),
  );
}

/** The storage–area–level table, and the levels of the volumes that the scenario sets. */
export function curveTable(scenario: Scenario): Table | null {
  const { curve, deadStorage, capacity } = scenario;
  if (!curve) return null;
  const { storage, area = [], level } = curve;
  const unit = unitLabel(scenario.unit);
  const volumes = {
    'The dead storage': deadStorage,
    'The initial storage': scenario.initialStorage,
    'The largest capacity': capacity.max,
  };
  const notes = Object.entries(volumes).flatMap(([name, volume]) =>
    level && volume !== undefined && volume >= storage[0] && volume <= storage[storage.length - 1]
      ? `${name}, ${givenText(volume)} ${unit}, stands at ${interpolate(storage, level, volume).toFixed(2)} m.`
      : [],
  );
  const columns = [
    series('Storage', storage, unit),
    series('Level', level ?? [], 'm'),
    series('Area', area, 'km²'),
  ];
  const rows = storage.map((_, i) => String(i + 1));
  return { ...byRows('Storage, level and area', 'Row', rows, columns.filter(hasFigures)), notes };
}

/** Inflow or random demand, with the names of its periods. */
export interface Quantity {
  readonly name: string;
  readonly given: Inflow | Demand;
  readonly periods: readonly string[];
  readonly unit: string;
}

export function quantitiesOf({ inflow, demand, periods, unit: code }: Scenario): Quantity[] {
  const unit = unitLabel(code);
  const name = inflow.cumulative ? 'Inflow since the start of the year' : 'Inflow';
  return [
    { name, given: inflow, periods: periods.map((period) => period.name), unit },
    ...(demand ? [{ name: 'Random demand', given: demand, periods: demand.periods, unit }] : []),
  ];
}

function distributionText(given: Inflow | Demand): string {
  if (given.distribution !== 'dirichlet') return `${given.distribution} distribution`;
  return `Dirichlet distribution${given.concentration ? ` of concentration ${givenText(given.concentration)}` : ''}`;
}

/** What is printed of a matrix that is too large to print. */
function neighbours(correlation: readonly (readonly number[])[]): Series {
  const cells = givenCells(
    correlation.slice(1).map((line, k) => line[k]),
    CORRELATION_DECIMALS,
  );
  return [{ ...numberColumn('Correlation'), detail: 'with the period before' }, [EMPTY_CELL, ...cells]];
}

function spreadTable({ name, given, periods, unit }: Quantity): Table {
  const { distribution, mean = [], sd = [], years, correlation } = given;
  if (distribution !== 'observed' || !years) {
    return byRows(`${name}, ${distributionText(given)}`, 'Period', periods, [
      series('Mean', mean, unit),
      ...(sd.length ? [series('Standard deviation', sd, unit)] : []),
      ...(correlation && periods.length > PRINTED_PERIODS ? [neighbours(correlation)] : []),
    ]);
  }
  const over = (label: string, reduce: (values: number[]) => number): Series => {
    const values = periods.map((_, k) => reduce(years.map((year) => year[k])));
    return series(label, values, unit);
  };
  return byRows(`${name}, ${years.length} observed years`, 'Period', periods, [
    over('Lowest', (values) => Math.min(...values)),
    over('Mean', (values) => values.reduce((sum, value) => sum + value) / values.length),
    over('Highest', (values) => Math.max(...values)),
  ]);
}

function persistenceNotes({ yearEndCorrelation, annual }: Inflow): string[] {
  const figure = (name: string, value: Given): string[] =>
    value === undefined ? [] : [`${name} of ${formatNumber(value, 4, 1)}`];
  const kept = [
    ...figure('a correlation from year to year', annual?.lagOne),
    ...figure('a skewness', annual?.skew),
    ...figure('a Hurst exponent', annual?.hurst),
  ];
  return [
    ...figure('a correlation', yearEndCorrelation).map(
      (text) => `Simulations use ${text} across the year's end.`,
    ),
    ...(kept.length ? [`The totals of synthetic years have ${formatList(kept)}.`] : []),
  ];
}

export function momentsTable(quantity: Quantity): Table {
  const { given } = quantity;
  return { ...spreadTable(quantity), notes: 'cumulative' in given ? persistenceNotes(given) : [] };
}

export function correlationTable({ name, given: { correlation }, periods }: Quantity): Table | null {
  if (!correlation || periods.length < 2) return null;
  const cells = givenCells(correlation.flat(), CORRELATION_DECIMALS);
  const columns = periods.map((period, k): Series => [
    numberColumn(period),
    periods.map((_, i) => cells[i * periods.length + k]),
  ]);
  return byRows(`${name}: correlations between periods`, 'Period', periods, columns);
}

export function yearsTable({ name, given: { years, distribution }, periods, unit }: Quantity): Table | null {
  if (distribution !== 'observed' || !years) return null;
  const columns = periods.map((period, k) =>
    series(
      period,
      years.map((year) => year[k]),
      unit,
    ),
  );
  return byRows(
    `${name}: the observed years`,
    'Year',
    years.map((_, i) => String(i + 1)),
    columns,
  );
}

export function poolsTable({ pools = [], unit }: Scenario): Table | null {
  if (!pools.length) return null;
  return byRows(
    'Further storage goals',
    'Pool',
    pools.map(({ name }) => name),
    [
      [textColumn('Period'), pools.map(({ period }) => textCell(period))],
      [
        textColumn('Treated as'),
        pools.map(({ enforce }) => textCell(enforce ? 'Constraint' : 'Checked afterwards')),
      ],
      series(
        'Storage',
        pools.map(({ volume }) => volume),
        unitLabel(unit),
      ),
      targets(
        'Reliability',
        pools.map(({ reliability }) => reliability),
      ),
    ],
  );
}

const COST_NAMES: Readonly<Record<keyof Costs, string>> = {
  capacity: 'Capacity',
  worstShortage: "The year's worst shortage",
  shortage: 'Shortage',
  minStorage: 'Storage below its minimum',
  freeboard: 'Freeboard lost',
};

function priceText(price: PenaltySpec, unit: string): string {
  if (typeof price === 'number') return givenText(price);
  if ('slope' in price) {
    return `rising evenly from 0 to ${givenText(price.slope)} at ${givenText(price.quadraticUpTo)} ${unit}, then level`;
  }
  const upTo = (i: number): string =>
    i < price.breakpoints.length ? ` up to ${givenText(price.breakpoints[i])} ${unit}` : '';
  return price.slopes.map((slope, i) => `${givenText(slope)}${upTo(i)}`).join(', then ');
}

export function pricesTable(scenario: Scenario): Table {
  const unit = unitLabel(scenario.unit);
  const costs: Costs = { ...scenario.costs, capacity: scenario.costs?.capacity ?? 1 };
  const priced = (label: string, price: PenaltySpec): Table['rows'][number] =>
    row(label, [
      { text: priceText(price, unit), value: typeof price === 'number' ? price : priceText(price, unit) },
    ]);
  const rows = (Object.keys(COST_NAMES) as (keyof Costs)[]).flatMap((key) => {
    const price = costs[key];
    if (price === undefined) return [];
    if (!Array.isArray(price)) return [priced(COST_NAMES[key], price)];
    const periods =
      key === 'shortage' ? (scenario.demand?.periods ?? []) : scenario.periods.map(({ name }) => name);
    return price.map((one, k) => priced(`${COST_NAMES[key]} in ${periods[k]}`, one));
  });
  return { title: 'Prices', columns: [textColumn('Item'), textColumn(`Cost per ${unit}`)], rows };
}
