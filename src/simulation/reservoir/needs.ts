/** Each period's need: its fixed demand and its random one, and never below zero. */
import { identityMatrix } from '@/contract/correlation';
import type { Demand, Scenario } from '@/contract/scenario';
import { demandDistribution } from '@/solver/model/distributions';
import type { Random } from '@/solver/probability/random';
import { momentsOf, type Rows } from '@/hydrology/statistics';
import { periodicYears } from '@/hydrology/synthetic/periodic';
import { demandColumns, demandIndices } from '@/hydrology/years';

/** Overwrites whole years, period after period. */
type Filler = (out: Float64Array) => void;

/** `demands` holds each year's random demands, in the order of `demand.periods`. It may be `needs` itself. */
function addFixedDemands(scenario: Scenario, demands: Float64Array, needs: Float64Array): Float64Array {
  const indices = demandIndices(scenario);
  const n = scenario.periods.length;
  const fixed = Float64Array.from(scenario.periods, ({ fixedDemand }) => fixedDemand);
  const columns = Int32Array.from(fixed, (_, k) => indices.indexOf(k));
  for (let t = 0, at = 0; t < needs.length; at += indices.length) {
    for (let k = 0; k < n; k++, t++) {
      const need = columns[k] < 0 ? fixed[k] : fixed[k] + demands[at + columns[k]];
      needs[t] = need > 0 ? need : 0;
    }
  }
  return needs;
}

function demandStream(demand: Demand, random: Random): Filler {
  const size = demand.periods.length;
  if (demand.distribution === 'normal') {
    // The same multinormal as the models', drawn several times faster in bulk.
    const { mean = [], sd = [], correlation = identityMatrix(size) } = demand;
    const stream = periodicYears({ family: 'normal', mean, sd, correlation, yearEnd: 0 })(random);
    return (out) => stream.next(out);
  }
  const distribution = demandDistribution(demand);
  const year = new Float64Array(size);
  return (out) => {
    for (let at = 0; at < out.length; at += size) {
      distribution.sample(random, year);
      out.set(year, at);
    }
  };
}

/** The fixed demand and the mean of the random one. */
export function meanNeeds(scenario: Scenario): Float64Array {
  const { demand, periods } = scenario;
  const means = demand?.distribution === 'observed' ? momentsOf(demand.years!).mean : (demand?.mean ?? []);
  return addFixedDemands(scenario, Float64Array.from(means), new Float64Array(periods.length));
}

/** Fills `out` with copies of one year. */
export function repeatYear(year: Float64Array, out: Float64Array): Float64Array {
  out.set(year);
  for (let filled = year.length; filled < out.length; filled *= 2) out.copyWithin(filled, 0, filled);
  return out;
}

/** From the distribution that the models use, independently from year to year. */
export function needStream(scenario: Scenario, random: Random): Filler {
  const { demand, periods } = scenario;
  if (!demand) {
    const year = meanNeeds(scenario);
    return (out) => void repeatYear(year, out);
  }
  const draw = demandStream(demand, random);
  const indices = demandIndices(scenario);
  const inPlace = periods.every((_, k) => indices[k] === k);
  return (out) => {
    const demands = inPlace ? out : new Float64Array((out.length / periods.length) * indices.length);
    draw(demands);
    addFixedDemands(scenario, demands, out);
  };
}

export function drawNeeds(scenario: Scenario, years: number, random: Random): Float64Array {
  const needs = new Float64Array(years * scenario.periods.length);
  needStream(scenario, random)(needs);
  return needs;
}

/** `rows` holds a random demand for every period; only those of `demand.periods` count, as in a fit. */
export function recordedNeeds(scenario: Scenario, rows: Rows): Float64Array {
  const demands = Float64Array.from(demandColumns(scenario, rows).flat());
  return addFixedDemands(scenario, demands, new Float64Array(rows.length * scenario.periods.length));
}
