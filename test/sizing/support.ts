import { parseScenario } from '@/contract/scenario-file';
import { sizeRequestSchema } from '@/contract/size';
import { sizedScenario } from '@/sizing/start';
import { Random } from '@/solver/probability/random';
import { source } from '../hydrology/support';

/** Independent years of one period. With equal mean and spread, the gamma inflow is exponential. */
export function yearly(mean, sd, demand, supplyReliability, more = {}) {
  return parseScenario({
    format: 'headpond-scenario/1',
    unit: 'Mm3',
    capacity: { min: 0, max: 10_000 },
    periods: [{ name: 'Year', fixedDemand: demand }],
    inflow: { distribution: 'gamma', cumulative: false, mean: [mean], sd: [sd] },
    supplyReliability,
    ...more,
  });
}

/** A seasonal, skewed river from 1961, with a mean of about 150 Mm³ a year. `change` may alter a month. */
export function river(seed, years = 40, change = (volume) => volume) {
  const random = new Random(seed);
  const wetness = Array.from({ length: years }, () => random.normal());
  return source(1961, years, (year, month) =>
    change(
      10 * Math.exp(0.4 * wetness[year - 1961] + 0.3 * random.normal() + 0.7 * Math.sin(month / 2)),
      year,
      month,
    ),
  );
}

export const started = (request) =>
  sizedScenario(sizeRequestSchema.parse({ yearStart: 1, ...request })).scenario;

/** A plain water balance from a full start, apart from the product's. Returns the number of years with a shortage. */
export function shortYears(volumes, monthly, capacity) {
  let [held, count] = [capacity, 0];
  for (let first = 0; first < volumes.length; first += 12) {
    let short = false;
    for (const volume of volumes.slice(first, first + 12)) {
      held += volume - monthly;
      short ||= held < -1e-5;
      held = Math.max(0, Math.min(capacity, held));
    }
    count += Number(short);
  }
  return count;
}
