/** The hydrological part of a new scenario of twelve months, from a record alone. */
import { mean } from '@/common/arithmetic';
import type { Source } from '@/contract/fit';
import { cautionNotes, originNote } from '@/contract/fit-origin';
import { MONTH_NAMES, monthNumber } from '@/contract/months';
import type { Inflow, Period, ScenarioRecord } from '@/contract/scenario';
import type { VolumeUnit } from '@/contract/units';
import { carriedRecord, inflowYears, type YearTable } from '../years';
import { describe } from './fit';
import { fittedInflow } from './refit';
import { recordWarnings } from './warnings';

export interface MonthlyFit {
  /** From the year's first month, with no demand and no goal. */
  readonly periods: Period[];
  readonly inflow: Inflow;
  readonly record: ScenarioRecord;
  readonly table: YearTable;
  /** Lines for the scenario's notes: where the figures came from, and what is weak in the record. */
  readonly notes: string[];
  readonly warnings: string[];
}

export function monthlyPeriods(yearStart: number): Period[] {
  return MONTH_NAMES.map((_, k) => {
    const month = (yearStart - 1 + k) % 12;
    return { name: MONTH_NAMES[month], months: [month + 1], fixedDemand: 0 };
  });
}

/** The month after the driest, so that a year holds one whole wet season. */
export function naturalYearStart({ record }: Pick<Source, 'record'>): number {
  const volumes = MONTH_NAMES.map((): number[] => []);
  for (const { month, volume } of record.months)
    if (volume !== null) volumes[monthNumber(month) % 12].push(volume);
  const means = volumes.map((own) => (own.length ? mean(own) : Infinity));
  return ((means.indexOf(Math.min(...means)) + 1) % 12) + 1;
}

export function fitMonthly(source: Source, yearStart: number, unit: VolumeUnit, hurst?: number): MonthlyFit {
  const periods = monthlyPeriods(yearStart);
  const table = inflowYears({ periods, unit }, source);
  const fit = describe(
    'inflow',
    source.name,
    periods.map(({ name }) => name),
    table,
  );
  const warnings = [...recordWarnings(fit, source)];
  return {
    periods,
    inflow: fittedInflow(periods, table, fit.recommended, hurst),
    record: carriedRecord({ periods, unit }, source),
    table,
    notes: [originNote('inflow', fit.recommended, source, table), ...cautionNotes('inflow', warnings)],
    warnings,
  };
}
