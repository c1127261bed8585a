/** A scenario whose inflow or demand is that of a table of years. */
import { badInput } from '@/contract/errors';
import { formatNumber } from '@/contract/format';
import type { AnnualInflow, Demand, Inflow, Scenario } from '@/contract/scenario';
import { sum } from '@/common/arithmetic';
import {
  momentsOf,
  MOST_LAG_ONE,
  MOST_SKEW,
  nextYearCorrelation,
  skew,
  within,
  type Rows,
} from '../statistics';
import { demandColumns, yearEndCorrelationOf } from '../years';

const POSITIVE_FAMILIES: readonly string[] = ['gamma', 'lognormal', 'dirichlet'];
const OWN_CORRELATIONS: readonly string[] = ['uniform', 'dirichlet'];

function fitted(
  what: string,
  distribution: string,
  names: readonly string[],
  rows: Rows,
): Omit<Inflow, 'distribution' | 'cumulative'> {
  const { mean, sd, correlation } = momentsOf(rows);
  const k = mean.findIndex((value, i) => value < 0 || (value === 0 && sd[i] > 0));
  if (k >= 0 && POSITIVE_FAMILIES.includes(distribution)) {
    throw badInput(
      `The mean ${what} of ${names[k]} is ${formatNumber(mean[k], 3)}, but a ${distribution} distribution has a positive mean. Choose the normal distribution.`,
    );
  }
  return {
    mean,
    sd,
    ...(!OWN_CORRELATIONS.includes(distribution) && { correlation }),
    ...(distribution === 'observed' && { years: rows.map((row) => [...row]) }),
  };
}

interface Years {
  readonly years: readonly number[];
  readonly rows: Rows;
}

export function annualOf({ years, rows }: Years): AnnualInflow {
  const totals = rows.map(sum);
  const skewness = skew(totals);
  return {
    lagOne: within(nextYearCorrelation(years, totals, totals), MOST_LAG_ONE),
    ...(skewness !== null && { skew: within(skewness, MOST_SKEW) }),
  };
}

function inflowOf(periods: Scenario['periods'], rows: Rows, distribution: Inflow['distribution']): Inflow {
  const names = periods.map(({ name }) => name);
  return { distribution, cumulative: false, ...fitted('inflow', distribution, names, rows) };
}

/** With what ties a year to the next. A Hurst exponent is the user's choice, not a fitted figure. */
export function fittedInflow(
  periods: Scenario['periods'],
  table: Years,
  distribution: Inflow['distribution'],
  hurst?: number,
): Inflow {
  const yearEndCorrelation = yearEndCorrelationOf(table.years, table.rows);
  return {
    ...inflowOf(periods, table.rows, distribution),
    ...(yearEndCorrelation !== null && { yearEndCorrelation }),
    annual: { ...annualOf(table), ...(hurst !== undefined && { hurst }) },
  };
}

/** For years in no order, which say nothing of how one follows another. */
export function withInflowYears(
  scenario: Scenario,
  rows: Rows,
  distribution: Inflow['distribution'],
): Scenario {
  return { ...scenario, inflow: inflowOf(scenario.periods, rows, distribution) };
}

function everyPeriod({ periods }: Scenario): Demand {
  return { distribution: 'normal', periods: periods.map(({ name }) => name) };
}

/** `rows` holds a random demand for every period of the scenario. */
export function withDemandYears(
  scenario: Scenario,
  rows: Rows,
  distribution: Demand['distribution'],
): Scenario {
  const { periods, concentration } = scenario.demand ?? everyPeriod(scenario);
  return {
    ...scenario,
    demand: {
      distribution,
      periods,
      ...fitted(
        'random demand',
        distribution,
        periods,
        scenario.demand ? demandColumns(scenario, rows) : rows,
      ),
      ...(distribution === 'dirichlet' && concentration !== undefined && { concentration }),
    },
  };
}

/** The figures of the demand are then stale, and must be refitted. */
export function withEveryDemandPeriod(scenario: Scenario): Scenario {
  const { periods, demand = everyPeriod(scenario), costs } = scenario;
  const names = periods.map(({ name }) => name);
  const shortage = costs?.shortage;
  if (Array.isArray(shortage) && shortage.length !== names.length) {
    throw badInput(
      'costs.shortage has a price for each of the present demand periods only. Give it one price for all periods first.',
    );
  }
  const reordered = Array.isArray(shortage) && {
    costs: { ...costs, shortage: names.map((name) => shortage[demand.periods.indexOf(name)]) },
  };
  return { ...scenario, demand: { ...demand, periods: names }, ...reordered };
}
