/** A record's months, summed to a scenario's periods over complete hydrological years. */
import { sum } from '@/common/arithmetic';
import { badInput } from '@/contract/errors';
import type { DemandSource, Source } from '@/contract/fit';
import { formatList } from '@/contract/format';
import { MONTH_NAMES, monthNumber, monthText } from '@/contract/months';
import type { Scenario, ScenarioRecord } from '@/contract/scenario';
import { volumeFactor } from '@/contract/units';
import { column, nextYearCorrelation, type Rows } from './statistics';

export const FEWEST_YEARS = 3;
/** Fewer pairs of years than this say nothing of a correlation. */
const FEWEST_PAIRS = 10;

/** What it takes to sum a record to periods. */
export type Calendar = Pick<Scenario, 'periods' | 'unit'>;

export interface YearTable {
  /** Each is named after the calendar year in which it ends. */
  readonly years: readonly number[];
  /** A row for each year and a volume for each period, in the scenario's unit. */
  readonly rows: readonly number[][];
  readonly skippedYears: readonly number[];
}

export function monthList(months: readonly number[]): string {
  return formatList(months.map((month) => MONTH_NAMES[month - 1]));
}

/** For each period, its months counted from January of the year that names the hydrological year. */
function monthOffsets({ periods }: Calendar): number[][] {
  const months = periods.map(({ name, months }, k) => {
    if (months) return months;
    throw badInput(
      `periods[${k}].months is missing: to use a record, ${name} needs its calendar months. Records are monthly, so a period cannot be shorter than a month.`,
    );
  });
  const fromStart = (start: number): number[][] =>
    months.map((own) => own.map((month) => start - 1 + ((month - start + 12) % 12)));
  const inOrder = (offsets: number[][]): boolean =>
    offsets.every((own, k) => k === 0 || Math.min(...own) > Math.max(...offsets[k - 1]));
  const last = (offsets: number[][]): number => Math.max(...offsets.flat());
  const span = (offsets: number[][]): number => last(offsets) - Math.min(...offsets.flat());
  const [offsets] = months[0]
    .map(fromStart)
    .filter(inOrder)
    .sort((a, b) => span(a) - span(b));
  if (!offsets) {
    throw badInput("To use a record, the periods' months must follow each other through one year, in order.");
  }
  return last(offsets) < 12 ? offsets : offsets.map((own) => own.map((offset) => offset - 12));
}

export function uncoveredMonths({ periods }: Scenario): number[] {
  const covered = new Set(periods.flatMap(({ months }) => months ?? []));
  return MONTH_NAMES.map((_, i) => i + 1).filter((month) => !covered.has(month));
}

/** A period that is not `needed` may be absent from the whole record, as winter is from many irrigation records. */
function tabulate(scenario: Calendar, source: Source, needed: (period: string) => boolean): YearTable {
  const factor = volumeFactor('Mm3', scenario.unit) * (source.scale ?? 1);
  const volumes = new Map<number, number>();
  for (const { month, volume } of source.record.months) {
    if (volume !== null) volumes.set(monthNumber(month), volume);
  }
  const recorded = new Set([...volumes.keys()].map((index) => index % 12));
  const offsets = monthOffsets(scenario).map((own, k) =>
    needed(scenario.periods[k].name) ? own : own.filter((offset) => recorded.has((offset + 12) % 12)),
  );
  const { months } = source.record;
  const first = Math.max(Number(months[0].month.slice(0, 4)), source.firstYear ?? 0);
  const last = Math.min(Number(months.at(-1)!.month.slice(0, 4)) + 1, source.lastYear ?? Infinity);
  const years: number[] = [];
  const rows: number[][] = [];
  const incomplete: number[] = [];
  for (let year = first; year <= last; year++) {
    const row = offsets.map(
      (own) => factor * sum(own.map((offset) => volumes.get(12 * year + offset) ?? NaN)),
    );
    if (row.some(Number.isNaN)) {
      incomplete.push(year);
    } else {
      years.push(year);
      rows.push(row);
    }
  }
  if (years.length < FEWEST_YEARS) throw badInput(tooFewYears(source, years.length));
  return { years, rows, skippedYears: incomplete.filter((year) => year > years[0] && year < years.at(-1)!) };
}

function tooFewYears({ name, firstYear, lastYear }: Source, count: number): string {
  const limited = firstYear !== undefined || lastYear !== undefined;
  const found = `${count} complete hydrological ${count === 1 ? 'year' : 'years'}${limited ? ' in the chosen span' : ''}`;
  return `${name} has ${found}, and at least ${FEWEST_YEARS} are needed. A year with a gap in any month is left out: ${limited ? 'widen the span, or ' : ''}fill the gaps when the record is read.`;
}

export function inflowYears(scenario: Calendar, source: Source): YearTable {
  return tabulate(scenario, source, () => true);
}

/** The record as a scenario carries it: scaled, in the scenario's unit, and cut to the chosen years. */
export function carriedRecord(calendar: Calendar, source: Source): ScenarioRecord {
  const factor = volumeFactor('Mm3', calendar.unit) * (source.scale ?? 1);
  const offsets = monthOffsets(calendar).flat();
  const volumes = new Map(source.record.months.map(({ month, volume }) => [monthNumber(month), volume]));
  const { firstYear = -Infinity, lastYear = Infinity, record } = source;
  const first = Math.max(monthNumber(record.months[0].month), 12 * firstYear + Math.min(...offsets));
  const last = Math.min(monthNumber(record.months.at(-1)!.month), 12 * lastYear + Math.max(...offsets));
  return {
    name: source.name,
    firstMonth: monthText(first),
    volumes: Array.from({ length: last - first + 1 }, (_, i) => {
      const volume = volumes.get(first + i) ?? null;
      return volume === null ? null : factor * volume;
    }),
  };
}

/** The complete years of the record that a scenario carries; null if it carries none. */
export function recordYears({ periods, record }: Pick<Scenario, 'periods' | 'record'>): YearTable | null {
  if (!record) return null;
  const first = monthNumber(record.firstMonth);
  const months = record.volumes.map((volume, i) => ({ month: monthText(first + i), volume }));
  // The volumes are in the scenario's unit already, so nothing is converted.
  return inflowYears({ periods, unit: 'Mm3' }, { name: record.name, record: { months } });
}

/** The random demand of every period: the record, less the fixed demand where the record includes it. */
export function randomDemandYears(scenario: Scenario, source: DemandSource): YearTable {
  const table = tabulate(scenario, source, (name) => scenario.demand?.periods.includes(name) ?? false);
  if (source.meaning === 'random') return table;
  const rows = table.rows.map((row) => row.map((total, k) => total - scenario.periods[k].fixedDemand));
  return { ...table, rows };
}

/** Where each period with a random demand stands among all periods. */
export function demandIndices({ periods, demand }: Scenario): number[] {
  return (demand?.periods ?? []).map((name) => periods.findIndex((period) => period.name === name));
}

/** From rows over all periods, the columns of those that have a random demand. */
export function demandColumns(scenario: Scenario, rows: Rows): number[][] {
  const indices = demandIndices(scenario);
  return rows.map((row) => indices.map((k) => row[k]));
}

/** The years that both tables have, as pairs of row numbers. */
export function commonYears(a: YearTable, b: YearTable): [number, number][] {
  const rowOf = new Map(b.years.map((year, j) => [year, j]));
  return a.years.flatMap((year, i) => (rowOf.has(year) ? [[i, rowOf.get(year)!] as [number, number]] : []));
}

/** Of the last period with the first of the next year; null if too few years follow each other. */
export function yearEndCorrelationOf(years: readonly number[], rows: Rows): number | null {
  const pairs = years.filter((year, i) => years[i + 1] === year + 1).length;
  if (pairs < FEWEST_PAIRS) return null;
  return nextYearCorrelation(years, column(rows, rows[0].length - 1), column(rows, 0));
}
