/** A figure of the whole year, and its parts in the periods. */
import { sum } from '@/common/arithmetic';
import { badInput } from '@/contract/errors';
import type { Period, Scenario } from '@/contract/scenario';
import { tidied } from '@/renderer/editing/draft';
import { YEAR } from '@/renderer/editing/months';

export type YearlyKey = 'fixedDemand' | 'evaporation';

export function yearlyTotal({ periods }: Scenario, key: YearlyKey): number {
  return tidied(sum(periods.map((period) => period[key] ?? 0)));
}

export function coverTheYear(periods: readonly Period[]): boolean {
  return (
    periods.every(({ months }) => months) && periods.flatMap(({ months }) => months).length === YEAR.length
  );
}

/** The weight of each period, from those of January to December. */
export function weightsByMonth({ periods }: Scenario, monthly: readonly number[]): number[] {
  if (!coverTheYear(periods))
    throw badInput('A monthly pattern needs periods whose months make up the year. Give them under Periods.');
  return periods.map(({ months = [] }) => sum(months.map((month) => monthly[month - 1])));
}

/** The same for every month, or for every period where their months are not known. */
export function evenWeights({ periods }: Scenario): number[] {
  const dated = periods.every(({ months }) => months);
  return periods.map(({ months = [] }) => (dated ? months.length : 1));
}

/** The present pattern, if there is one that a total can be shared by. */
export function patternOf({ periods }: Scenario, key: YearlyKey): number[] | null {
  const values = periods.map((period) => period[key] ?? 0);
  return sum(values) > 0 && values.every((value) => value >= 0) ? values : null;
}

export function withYearly(
  scenario: Scenario,
  key: YearlyKey,
  total: number | undefined,
  weights: readonly number[],
): Scenario {
  const part = (k: number): number | undefined => total && tidied((total * weights[k]) / sum(weights));
  const blank = Number.isNaN(total);
  return {
    ...scenario,
    periods: scenario.periods.map((period, k) => ({ ...period, [key]: blank ? NaN : part(k) })),
  };
}
