/** Where a record, or the reservoir on it, strains what the models assume. */
import { mean, sum } from '@/common/arithmetic';
import type { QuantityFit, Source } from '@/contract/fit';
import { formatList, formatNumber } from '@/contract/format';
import type { Scenario } from '@/contract/scenario';
import { unitLabel } from '@/contract/units';
import { meanAnnualNeed } from '../annual';
import { column, correlation, nextYearCorrelation, standardDeviation } from '../statistics';
import { commonYears, demandIndices, type YearTable } from '../years';

const CUSTOMARY_YEARS = 30;
/** As a share of the mean, in a decade. */
const SLIGHT_TREND = 0.02;
/** Active storage beyond this share of the mean annual inflow is taken to carry water over. */
const CARRY_OVER_RATIO = 0.5;

const percent = (share: number): string => `${formatNumber(100 * share, 2)}%`;

/** Beyond two standard errors, on Fisher's scale. */
function significant(r: number, pairs: number): boolean {
  return pairs > 3 && Math.abs(Math.atanh(r)) > 2 / Math.sqrt(pairs - 3);
}

export function isPersistent({ years, rows }: YearTable): boolean {
  const totals = rows.map(sum);
  const lagOne = nextYearCorrelation(years, totals, totals);
  return lagOne > 0 && significant(lagOne, years.length - 1);
}

function* lengthWarnings({ name, years, periods, annualTotals }: QuantityFit): Generator<string> {
  const n = years.length;
  if (n <= periods.length) {
    yield `${name} has ${n} complete years for ${periods.length} periods, so its correlation matrix is singular: it shows ties between periods that are mere chance. Use fewer periods or a longer record.`;
  } else if (n < 3 * periods.length) {
    yield `${name} is short for ${periods.length} periods: ${n} complete years fix each correlation only to about ±${Math.min(1, 2 / Math.sqrt(n)).toFixed(1)}. Three years for each period is a fair least.`;
  }
  if (n < CUSTOMARY_YEARS) {
    const error = (2 * standardDeviation(annualTotals)) / Math.sqrt(n) / Math.abs(mean(annualTotals));
    const known =
      error > 0 && error < Infinity ? `, and its mean is known only to about ±${percent(error)}` : '';
    yield `${name} has only ${n} complete years, fewer than the customary ${CUSTOMARY_YEARS}. It may hold no extreme year${known}.`;
  }
}

export function* recordWarnings(fit: QuantityFit, { record }: Source): Generator<string> {
  const { name, years, annualTotals, periods } = fit;
  yield* lengthWarnings(fit);
  const trend = correlation(years, annualTotals);
  const perDecade =
    (10 * trend * standardDeviation(annualTotals)) / standardDeviation(years) / mean(annualTotals);
  if (significant(trend, years.length) && mean(annualTotals) > 0 && Math.abs(perDecade) > SLIGHT_TREND) {
    yield `${name} ${trend > 0 ? 'rises' : 'falls'} by about ${percent(Math.abs(perDecade))} of its mean a decade, but the fit treats all years alike. Consider fitting the recent years alone.`;
  }
  const constant = periods.filter(({ sd }) => sd === 0).map((period) => period.name);
  if (constant.length) {
    yield `${name} is the same every year in ${formatList(constant)}, and is taken as certain there.`;
  }
  if (record.filled?.length) {
    yield `${name} has filled gaps in ${record.filled.length} ${record.filled.length === 1 ? 'month' : 'months'}, and they count as observed. Filling tends to lower the variance.`;
  }
}

/** The second test is Hazen's standardised net inflow, which Vogel and Stedinger (1987) set at 1 for carry-over. */
export function* carryOverWarnings(scenario: Scenario, table: YearTable): Generator<string> {
  const totals = table.rows.map(sum);
  const inflow = mean(totals);
  const need = meanAnnualNeed(scenario);
  const { minStorage, freeboard } = scenario.periods.at(-1)!;
  const active =
    scenario.capacity.max -
    Math.max(minStorage?.volume ?? 0, scenario.deadStorage ?? 0) -
    (freeboard?.volume ?? 0);
  const advice = 'The one-year models leave out carry-over: size the reservoir with the simulated model.';
  if (need >= inflow) {
    const unit = unitLabel(scenario.unit);
    yield `The mean need, ${formatNumber(need, 3)} ${unit} a year, is not below the mean inflow of ${formatNumber(inflow, 3)} ${unit}. No reservoir can meet it in the long run.`;
  } else if (inflow - need < standardDeviation(totals)) {
    yield `The mean inflow exceeds the mean need by less than one standard deviation of the annual inflow, so dry years must live on stored water. ${advice}`;
  } else if (active > CARRY_OVER_RATIO * inflow) {
    yield `The reservoir's active storage reaches ${percent(active / inflow)} of the mean annual inflow, enough to hold water from year to year. ${advice}`;
  }
  if (isPersistent(table)) {
    yield `Wet and dry years come in runs (annual lag-one correlation ${nextYearCorrelation(table.years, totals, totals).toFixed(2)}), which the one-year models do not see.`;
  }
}

export function* changeWarnings(what: string, before: number, after: number): Generator<string> {
  if (before > 0 && (after > 2 * before || after < before / 2)) {
    yield `The fitted mean annual ${what} is ${formatNumber(after / before, 2)} times the scenario's former one. Check the record's scale, and that the capacity, releases and storage goals still suit.`;
  }
}

export function* demandWarnings(scenario: Scenario, name: string, { rows }: YearTable): Generator<string> {
  const means = scenario.periods.map((_, k) => mean(column(rows, k)));
  const random = new Set(demandIndices(scenario));
  const namesWhere = (test: (k: number) => boolean): string =>
    formatList(scenario.periods.filter((_, k) => test(k)).map((period) => period.name));
  const omitted = sum(means.filter((value, k) => !random.has(k) && value > 0));
  if (omitted > 0.01 * sum(means.map(Math.abs))) {
    yield `${name} has a mean of ${formatNumber(omitted, 3)} ${unitLabel(scenario.unit)} a year in ${namesWhere((k) => !random.has(k) && means[k] > 0)}, where the scenario has no random demand. That water is left out; fit every period to include it.`;
  }
  const negative = namesWhere((k) => random.has(k) && means[k] < 0);
  if (negative) {
    yield `The mean random demand is negative in ${negative}: the need there is mostly below the fixed demand. Check the fixed demand and the record's scale.`;
  }
}

export function* dependenceWarnings(inflow: YearTable, demand: YearTable): Generator<string> {
  const pairs = commonYears(inflow, demand);
  const r = correlation(
    pairs.map(([i]) => sum(inflow.rows[i])),
    pairs.map(([, j]) => sum(demand.rows[j])),
  );
  if (r < 0 && significant(r, pairs.length)) {
    yield `Demand is high in dry years (correlation ${r.toFixed(2)} over ${pairs.length} years), but the models take the two as independent. Simulate the design on both records.`;
  }
}
