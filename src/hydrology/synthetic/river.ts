/** The river that synthetic years imitate: the scenario's inflow, with each gap filled by a stated assumption. */
import { mean } from '@/common/arithmetic';
import { formatList } from '@/contract/format';
import type { AnnualInflow, Inflow, Scenario } from '@/contract/scenario';
import type { FlowFamily, SimulationOptions } from '@/contract/simulation';
import { normalCdf } from '@/solver/probability/normal';
import type { Moments } from '@/solver/probability/types';
import { momentsOf, type Rows } from '../statistics';
import { recordYears, yearEndCorrelationOf, type YearTable } from '../years';
import { hurstLagOne } from './annual-scores';
import type { River } from './types';
import { chainedIncrements, differences, incrementsOf } from './increments';

/** A normal inflow that is negative more often than this is a poor river. */
const RARELY = 0.001;

type Stated<T> = readonly [value: T, ...assumptions: string[]];

function observedRows({ years = [], cumulative }: Inflow): Rows {
  return cumulative ? years.map(differences) : years;
}

function periodMoments({ inflow, periods }: Scenario, persistence = 0): Stated<Moments> {
  if (inflow.distribution === 'observed') return [momentsOf(observedRows(inflow))];
  const { mean = [], sd = [], correlation } = inflow;
  if (periods.length === 1) return [{ mean, sd, correlation: [[1]] }];
  if (correlation) {
    const given = { mean, sd, correlation };
    return [inflow.cumulative ? incrementsOf(given) : given];
  }
  const tie = persistence ? `to have a lag-one correlation of ${persistence}` : 'to be independent';
  const assumptions = [
    `The scenario gives cumulative inflows only, which leaves open how one period's inflow depends on the last. They are taken ${tie}, with the variances that give the scenario's cumulative ones.`,
  ];
  const falling = periods.filter((_, k) => sd[k] < sd[k - 1]).map(({ name }) => name);
  if (falling.length) {
    assumptions.push(
      `The cumulative standard deviation falls in ${formatList(falling)}, so the inflow there is taken to offset the year's total so far.`,
    );
  }
  return [chainedIncrements(mean, sd, persistence), ...assumptions];
}

function yearEndOf(inflow: Inflow, moments: Moments, given?: number, record?: YearTable): Stated<number> {
  const n = moments.mean.length;
  const stated = (value: number, origin: string): Stated<number> => [
    value,
    `The correlation across the year's end is ${value.toFixed(2)}, ${origin}.`,
  ];
  if (!moments.sd[0] || !moments.sd[n - 1]) return [0];
  if (inflow.yearEndCorrelation !== undefined) return stated(inflow.yearEndCorrelation, 'as in the scenario');
  if (given !== undefined) return stated(given, 'as given');
  const recorded = record ? yearEndCorrelationOf(record.years, record.rows) : null;
  if (recorded !== null) return stated(recorded, 'as in the record');
  const rows = inflow.distribution === 'observed' ? observedRows(inflow) : [];
  const observed = yearEndCorrelationOf([...rows.keys()], rows);
  if (observed !== null) return stated(observed, "as in the scenario's years, taken to follow each other");
  const within = moments.correlation.slice(1).map((row, k) => row[k]);
  if (!within.some((rho) => Math.abs(rho) > 1e-9)) return stated(0, 'since the scenario gives none');
  return stated(
    mean(within),
    'the mean of the lag-one correlations within the year, as the scenario gives none',
  );
}

function familyOf(inflow: Inflow, moments: Moments, asked: SimulationOptions['family']): Stated<FlowFamily> {
  const negative = Math.max(
    ...moments.mean.map((m, k) => (moments.sd[k] ? normalCdf(-m / moments.sd[k]) : 0)),
  );
  const often = `${(100 * negative).toFixed(1)}% of years`;
  const own = inflow.distribution === 'observed' ? 'gamma' : inflow.distribution;
  const family = asked === 'auto' ? own : asked;
  const kept = "with the scenario's means, variances and correlations";
  if (family !== 'normal' || negative <= RARELY)
    return [family, `Each period's synthetic inflow is ${family}, ${kept}.`];
  if (asked === 'auto') {
    return [
      'gamma',
      `Each period's synthetic inflow is gamma, ${kept}: a normal one would be negative in up to ${often}.`,
    ];
  }
  return [
    family,
    `Each period's synthetic inflow is normal, ${kept}. It is negative in up to ${often}, and is then a loss from storage.`,
  ];
}

export function hurstAssumption(hurst = 0.5): string {
  return hurst > 0.5
    ? `They have long-term persistence with a Hurst exponent of ${hurst}, which makes the lag-one correlation of the yearly totals at least ${hurstLagOne(hurst).toFixed(2)}.`
    : 'They have no long-term persistence: a year remembers only the few before it.';
}

function annualAssumptions({ lagOne, skew, hurst }: AnnualInflow): string[] {
  const skewed = skew === undefined ? '' : `, a skew of ${skew.toFixed(2)}`;
  return [
    `Synthetic years keep the mean and spread of the yearly totals${skewed} and a lag-one correlation of ${lagOne.toFixed(2)}. ${hurstAssumption(hurst)}`,
  ];
}

export function riverOf(
  scenario: Scenario,
  options: Pick<SimulationOptions, 'family' | 'persistence'>,
  record?: YearTable,
): { river: River; assumptions: string[] } {
  const [moments, ...ofMoments] = periodMoments(scenario, options.persistence);
  const [yearEnd, ...ofYearEnd] = yearEndOf(scenario.inflow, moments, options.persistence, record);
  const [family, ...ofFamily] = familyOf(scenario.inflow, moments, options.family);
  const { annual } = scenario.inflow;
  const river = { ...moments, family, yearEnd, ...(annual && { annual }) };
  const ofYears = [
    ...(annual && scenario.periods.length === 1 ? [] : ofYearEnd),
    ...(annual ? annualAssumptions(annual) : []),
  ];
  const recorded = annual && options.family === 'auto' ? recordYears(scenario)?.rows : undefined;
  if (recorded) {
    const shaped =
      "Each period's synthetic inflow has the scenario's mean and variance, and a distribution shaped on the record. It is negative only where the record has been.";
    return { river: { ...river, recorded }, assumptions: [...ofMoments, shaped, ...ofYears] };
  }
  const losing = scenario.periods.filter((_, k) => moments.mean[k] <= 0 && moments.sd[k] > 0);
  if (family !== 'normal' && losing.length) {
    ofFamily.push(
      `The mean inflow is not positive in ${formatList(losing.map(({ name }) => name))}, so it is normal there.`,
    );
  }
  return { river, assumptions: [...ofMoments, ...ofFamily, ...ofYears] };
}
