/** Fits a scenario's inflow and demand to records, by the moments of their complete hydrological years. */
import { sum } from '@/common/arithmetic';
import { badInput } from '@/contract/errors';
import type { DemandSource, Fit, FitRequest, QuantityFit } from '@/contract/fit';
import { cautionNotes, meaningNote, originNote, withOrigins } from '@/contract/fit-origin';
import { formatNumber } from '@/contract/format';
import type { Scenario } from '@/contract/scenario';
import { parseScenario } from '@/contract/scenario-file';
import { unitLabel } from '@/contract/units';
import { meanAnnualInflow, meanAnnualNeed } from '../annual';
import { column, momentsOf, runningTotals, skew } from '../statistics';
import {
  carriedRecord,
  demandColumns,
  inflowYears,
  monthList,
  randomDemandYears,
  uncoveredMonths,
  yearEndCorrelationOf,
  type YearTable,
} from '../years';
import { compareFamilies, recommend } from './families';
import { fittedInflow, withDemandYears, withEveryDemandPeriod } from './refit';
import {
  carryOverWarnings,
  changeWarnings,
  demandWarnings,
  dependenceWarnings,
  recordWarnings,
} from './warnings';

/** The multivariate gamma has no negative correlations; weaker ones than this it may pass over. */
const CLEARLY_NEGATIVE = -0.1;

export function describe(
  kind: 'inflow' | 'demand',
  name: string,
  names: readonly string[],
  table: YearTable,
): QuantityFit {
  const { years, skippedYears, rows } = table;
  const { mean, sd, correlation } = momentsOf(rows);
  // The models see each cumulative inflow, but each period's own demand.
  const { plots, distances } = compareFamilies(names, kind === 'inflow' ? rows.map(runningTotals) : rows);
  const usable = mean.every((value, k) => value > 0 || (value === 0 && sd[k] === 0));
  const candidates = usable || distances.normal === undefined ? distances : { normal: distances.normal };
  return {
    name,
    years,
    skippedYears,
    annualTotals: rows.map(sum),
    periods: names.map((period, k) => {
      const values = column(rows, k);
      return {
        name: period,
        mean: mean[k],
        sd: sd[k],
        skew: skew(values),
        min: Math.min(...values),
        max: Math.max(...values),
      };
    }),
    correlation,
    yearEndCorrelation: kind === 'inflow' ? yearEndCorrelationOf(years, rows) : null,
    plots,
    distances,
    ...recommend(candidates, {
      years: years.length,
      observedAllowed: kind === 'inflow',
      gammaAllowed: kind === 'inflow' || correlation.flat().every((value) => value > CLEARLY_NEGATIVE),
    }),
  };
}

function fixedDemandNote({ periods, unit }: Scenario, { meaning }: DemandSource): string {
  const total = sum(periods.map(({ fixedDemand }) => fixedDemand));
  return meaningNote(meaning, `the fixed demand of ${formatNumber(total, 4)} ${unitLabel(unit)} a year`);
}

function chosen<T extends string>(asked: T | 'recommended' | undefined, present: T, recommended: T): T {
  return asked === 'recommended' ? recommended : (asked ?? present);
}

/** The scenario to be fitted, and the years of each record in its periods. */
export function prepareFit(
  given: Scenario,
  request: FitRequest,
): { scenario: Scenario; inflows?: YearTable; demands?: YearTable } {
  if (!request.inflow && !request.demand) throw badInput('Give an inflow record, a demand record, or both.');
  const scenario =
    request.demand && (request.allDemandPeriods || !given.demand) ? withEveryDemandPeriod(given) : given;
  return {
    scenario,
    inflows: request.inflow && inflowYears(scenario, request.inflow),
    demands: request.demand && randomDemandYears(scenario, request.demand),
  };
}

export function fitScenario(given: Scenario, request: FitRequest): Fit {
  const { inflows, demands, ...prepared } = prepareFit(given, request);
  let { scenario } = prepared;
  let inflow: QuantityFit | null = null;
  let demand: QuantityFit | null = null;
  const notes: string[] = [];
  const cautions: string[] = [];
  const warnings: string[] = [];
  if (request.inflow && inflows) {
    inflow = describe(
      'inflow',
      request.inflow.name,
      scenario.periods.map(({ name }) => name),
      inflows,
    );
    const distribution = chosen(request.inflowDistribution, given.inflow.distribution, inflow.recommended);
    scenario = {
      ...scenario,
      inflow: fittedInflow(scenario.periods, inflows, distribution, given.inflow.annual?.hurst),
      record: carriedRecord(scenario, request.inflow),
    };
    notes.push(originNote('inflow', distribution, request.inflow, inflows));
    const weaknesses = [...recordWarnings(inflow, request.inflow)];
    cautions.push(...cautionNotes('inflow', weaknesses));
    warnings.push(
      ...changeWarnings('inflow', meanAnnualInflow(given), meanAnnualInflow(scenario)),
      ...weaknesses,
    );
  }
  if (request.demand && demands && scenario.demand) {
    const { name } = request.demand;
    demand = describe('demand', name, scenario.demand.periods, {
      ...demands,
      rows: demandColumns(scenario, demands.rows),
    });
    const distribution = chosen(
      request.demandDistribution,
      given.demand?.distribution ?? demand.recommended,
      demand.recommended,
    );
    scenario = withDemandYears(scenario, demands.rows, distribution);
    notes.push(
      originNote('demand', distribution, request.demand, demands),
      fixedDemandNote(scenario, request.demand),
    );
    const weaknesses = [...recordWarnings(demand, request.demand)];
    cautions.push(...cautionNotes('demand', weaknesses));
    warnings.push(
      ...changeWarnings('need', meanAnnualNeed(given), meanAnnualNeed(scenario)),
      ...demandWarnings(scenario, name, demands),
      ...weaknesses,
    );
  }
  if (inflows) warnings.push(...carryOverWarnings(scenario, inflows));
  if (inflows && demands) warnings.push(...dependenceWarnings(inflows, demands));
  const uncovered = uncoveredMonths(scenario);
  if (uncovered.length)
    warnings.push(`No period holds ${monthList(uncovered)}, so the water of that time is left out.`);
  return {
    scenario: parseScenario(withOrigins(scenario, [...notes, ...cautions]), 'The fitted scenario'),
    inflow,
    demand,
    notes,
    warnings,
  };
}
