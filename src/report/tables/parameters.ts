import { sum } from '@/common/arithmetic';
import { initialStorageOf, type PenaltySpec, type Period, type Scenario } from '@/contract/scenario';
import { compare, sideBySide, type Entry } from './comparison';
import { meanYearlyInflow, periodDemands } from './moments';
import { EMPTY_CELL, row, textCell, type Cell, type DataRow, type Table } from './table';
import { givenText, targetText } from './words';

const givenCell = (value: number, format = givenText): Cell => ({ text: format(value), value });

/** One figure if all periods share it; the usual figure and its exceptions if those are few; else the range. */
function acrossPeriods(
  { periods }: Scenario,
  read: (period: Period) => number | undefined,
  format = givenText,
): Cell {
  const values = periods.map(read).filter((value) => value !== undefined);
  if (!values.length) return EMPTY_CELL;
  const text = (period: Period): string => {
    const value = read(period);
    return value === undefined ? 'none' : format(value);
  };
  const [usual, ...others] = [...Map.groupBy(periods, read).values()].sort((a, b) => b.length - a.length);
  const exceptions = others.flat();
  if (exceptions.length <= 2 && usual.length > exceptions.length) {
    const detail = exceptions.map((period) => `${text(period)} in ${period.name}`).join(', ');
    return { text: text(usual[0]), value: read(usual[0]) ?? null, ...(detail && { detail }) };
  }
  const [low, high] = [Math.min(...values), Math.max(...values)];
  const range = low === high ? givenCell(low, format) : textCell(`${format(low)} to ${format(high)}`);
  return values.length < periods.length
    ? { ...range, detail: `in ${values.length} of ${periods.length} periods` }
    : range;
}

function optionalCell(value: number | undefined): Cell {
  return value === undefined ? EMPTY_CELL : givenCell(value);
}

function yearlyEvaporation({ periods }: Scenario): number | undefined {
  const depths = periods.flatMap(({ evaporation }) => evaporation ?? []);
  return depths.length ? sum(depths) : undefined;
}

function priceCell(price: PenaltySpec | undefined): Cell {
  if (price === undefined) return EMPTY_CELL;
  if (typeof price === 'number') return givenCell(price);
  if ('slopes' in price) return textCell(price.slopes.map(givenText).join(', then '));
  return textCell(`rising to ${givenText(price.slope)}`);
}

/** The figures in which alternatives usually differ. Those unlike the first alternative's are strong. */
export function parametersTable(entries: readonly Entry[]): Table {
  const comparison = compare(entries);
  const { items, unit } = comparison;
  const line = (label: string, read: (scenario: Scenario) => Cell, rowUnit?: string): DataRow => {
    const cells = items.map(({ scenario }) => read(scenario));
    const differs = (cell: Cell): boolean => cell.text !== cells[0].text || cell.detail !== cells[0].detail;
    return row(
      label,
      cells.map((cell) => (differs(cell) ? { ...cell, strong: true } : cell)),
      rowUnit,
    );
  };
  const ifGiven: (...args: Parameters<typeof line>) => DataRow[] = (label, read, rowUnit) =>
    items.some(({ scenario }) => read(scenario) !== EMPTY_CELL) ? [line(label, read, rowUnit)] : [];
  const poolNames = new Set(items.flatMap(({ scenario }) => scenario.pools?.map((pool) => pool.name) ?? []));
  const poolCell = (name: string) => (scenario: Scenario) => {
    const pool = scenario.pools?.find((own) => own.name === name);
    if (!pool) return EMPTY_CELL;
    const detail = `at ${targetText(pool.reliability)} in ${pool.period}${pool.enforce ? ', enforced' : ''}`;
    return { ...givenCell(pool.volume), detail };
  };
  const rows = [
    { group: 'Reservoir' },
    line('Least capacity', (s) => givenCell(s.capacity.min), unit),
    line('Largest capacity', (s) => givenCell(s.capacity.max), unit),
    line('Initial storage', (s) => givenCell(initialStorageOf(s)), unit),
    ...ifGiven('Dead storage', (s) => optionalCell(s.deadStorage), unit),
    line('Periods', (s) => givenCell(s.periods.length)),
    { group: 'Water' },
    line(
      'Mean inflow in a year',
      (s) => ({ ...givenCell(meanYearlyInflow(s)), detail: s.inflow.distribution }),
      unit,
    ),
    line(
      'Mean demand in a year',
      (s) => ({
        ...givenCell(sum(periodDemands(s).map(({ mean }) => mean))),
        detail: s.demand?.distribution ?? 'fixed',
      }),
      unit,
    ),
    ...ifGiven('Net evaporation in a year', (s) => optionalCell(yearlyEvaporation(s)), 'mm'),
    ...ifGiven('Correlation of yearly inflows', (s) => optionalCell(s.inflow.annual?.lagOne)),
    ...ifGiven('Hurst exponent', (s) => optionalCell(s.inflow.annual?.hurst)),
    { group: 'Goals' },
    line('Supply reliability', (s) => givenCell(s.supplyReliability, targetText)),
    ...ifGiven('Minimum storage', (s) => acrossPeriods(s, (p) => p.minStorage?.volume), unit),
    ...ifGiven('Minimum storage reliability', (s) =>
      acrossPeriods(s, (p) => p.minStorage?.reliability, targetText),
    ),
    ...ifGiven('Freeboard', (s) => acrossPeriods(s, (p) => p.freeboard?.volume), unit),
    ...ifGiven('Freeboard reliability', (s) => acrossPeriods(s, (p) => p.freeboard?.reliability, targetText)),
    ...[...poolNames].map((name) => line(name, poolCell(name), unit)),
    { group: 'Prices per unit of volume' },
    line('Capacity', (s) => priceCell(s.costs?.capacity ?? 1)),
    line('Worst shortage', (s) => priceCell(s.costs?.worstShortage)),
  ];
  const notes = items.length > 1 ? [`Figures in bold differ from those of ${items[0].name}.`] : [];
  return sideBySide('Parameters', comparison, rows, notes);
}
