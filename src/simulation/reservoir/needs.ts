/** Each period's need: its fixed demand and its random one, and never below zero. */
import { identityMatrix } from '@/contract/correlation';
import type { Demand, Scenario } from '@/contract/scenario';
import { demandDistribution } from '@/solver/model/distributions';
import type { Random } from '@/solver/probability/random';
import type { Rows } from '@/hydrology/statistics';
import { generateYears } from '@/hydrology/synthetic/generator';
import { demandColumns, demandIndices } from '@/hydrology/years';

/** `demands` holds each year's random demands, in the order of `demand.periods`, and may be overwritten. */
function needsOf(scenario: Scenario, demands: Float64Array): Float64Array {
  const indices = demandIndices(scenario);
  const n = scenario.periods.length;
  const stride = indices.length;
  const fixed = Float64Array.from(scenario.periods, ({ fixedDemand }) => fixedDemand);
  const columns = Int32Array.from(fixed, (_, k) => indices.indexOf(k));
  const inPlace = columns.every((column, k) => column === k);
  const needs = inPlace ? demands : new Float64Array((demands.length / stride) * n);
  for (let t = 0, at = 0; t < needs.length; at += stride) {
    for (let k = 0; k < n; k++, t++) {
      const need = columns[k] < 0 ? fixed[k] : fixed[k] + demands[at + columns[k]];
      needs[t] = need > 0 ? need : 0;
    }
  }
  return needs;
}

function drawDemands(demand: Demand, years: number, random: Random): Float64Array {
  const size = demand.periods.length;
  if (demand.distribution === 'normal') {
    // The same multinormal as the models', drawn several times faster in bulk.
    const { mean = [], sd = [], correlation = identityMatrix(size) } = demand;
    return generateYears({ family: 'normal', mean, sd, correlation, yearEnd: 0 }, years, random);
  }
  const distribution = demandDistribution(demand);
  const demands = new Float64Array(years * size);
  const year = new Float64Array(size);
  for (let at = 0; at < demands.length; at += size) {
    distribution.sample(random, year);
    demands.set(year, at);
  }
  return demands;
}

/** From the distribution that the models use, independently from year to year. */
export function drawNeeds(scenario: Scenario, years: number, random: Random): Float64Array {
  return needsOf(scenario, drawDemands(scenario.demand, years, random));
}

/** `rows` holds a random demand for every period; only those of `demand.periods` count, as in a fit. */
export function recordedNeeds(scenario: Scenario, rows: Rows): Float64Array {
  return needsOf(scenario, Float64Array.from(demandColumns(scenario, rows).flat()));
}
