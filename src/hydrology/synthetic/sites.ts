/** Synthetic years at several sites, fitted to the whole years that their monthly records share. */
import { sum } from '@/common/arithmetic';
import { badInput } from '@/contract/errors';
import { MONTH_NAMES, monthNumber, monthText } from '@/contract/months';
import { Random } from '@/solver/probability/random';
import { annualOf } from '../fitting/refit';
import { column, momentsOf, nextYearCorrelation, type Rows } from '../statistics';
import { FEWEST_YEARS } from '../years';
import { hurstAssumption } from './river';
import { stressedRiver, type FlowStress } from './stress';
import { twoLevelYears } from './two-level';
import type { FlowGenerator, River } from './types';

/** By name: consecutive monthly volumes from the month `first`, as in "1951-01". */
export type MonthlyRecords = Readonly<
  Record<string, { readonly first: string; readonly volumes: readonly number[] }>
>;

export interface SitesOptions {
  /** The calendar month with which a year begins. */
  readonly yearStart?: number;
  readonly hurst?: number;
  readonly stress?: FlowStress;
}

export interface SharedYears {
  /** Each is named after the calendar year in which it ends. */
  readonly years: readonly number[];
  /** For each site, a row of twelve volumes for each year. */
  readonly tables: readonly Rows[];
}

export function sharedYears(records: MonthlyRecords, yearStart = 1): SharedYears {
  const spans = Object.values(records).map(({ first, volumes }) => ({ first: monthNumber(first), volumes }));
  if (!spans.length) throw badInput('Synthetic years need at least one record.');
  const latest = Math.max(...spans.map(({ first }) => first));
  const start = latest + ((yearStart - 1 - (latest % 12) + 12) % 12);
  const end = Math.min(...spans.map(({ first, volumes }) => first + volumes.length));
  const count = Math.max(0, Math.floor((end - start) / 12));
  if (count < FEWEST_YEARS) {
    throw badInput(
      `The records share ${count} whole ${count === 1 ? 'year' : 'years'} from ${MONTH_NAMES[yearStart - 1]}, and synthetic years need at least ${FEWEST_YEARS}. Attach longer records, or use the record alone.`,
    );
  }
  const starts = Array.from({ length: count }, (_, y) => start + 12 * y);
  return {
    years: starts.map((month) => Number(monthText(month + 11).slice(0, -3))),
    tables: spans.map(({ first, volumes }) =>
      starts.map((month) => volumes.slice(month - first, month - first + 12)),
    ),
  };
}

/** Between the sites, of one value a year at each. */
function correlationsOf(series: Rows): Rows {
  return momentsOf(series[0].map((_, y) => column(series, y))).correlation;
}

export function sitesGenerator(
  records: MonthlyRecords,
  { yearStart, hurst, stress = {} }: SitesOptions = {},
): FlowGenerator {
  const { years, tables } = sharedYears(records, yearStart);
  const riverOn = (rows: Rows): River => ({
    ...momentsOf(rows),
    family: 'gamma',
    yearEnd: nextYearCorrelation(years, column(rows, 11), column(rows, 0)),
    annual: { ...annualOf({ years, rows }), hurst },
    recorded: rows,
  });
  const source = twoLevelYears(
    tables.map((rows) => stressedRiver(riverOn(rows), stress)),
    {
      annual: correlationsOf(tables.map((rows) => rows.map(sum))),
      periods: MONTH_NAMES.map((_, k) => correlationsOf(tables.map((rows) => column(rows, k)))),
    },
  );
  const several = tables.length > 1;
  return {
    sites: Object.keys(records),
    periods: 12,
    assumptions: [
      `Synthetic years are fitted to the ${years.length} whole years ${several ? 'that the records share' : 'of the record'}, ${years[0]} to ${years.at(-1)}.`,
      `They keep the mean, spread, skew and lag-one correlation of the yearly totals${several ? ' at each site, the correlations between sites,' : ''} and each month's mean and spread. A month is negative only where its record has been.`,
      hurstAssumption(hurst),
    ],
    stream: (seed, stream) => source(new Random(seed, stream)),
  };
}
