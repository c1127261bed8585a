/** The synthetic years of a scenario or a system, to take elsewhere. */
import { badInput } from '@/contract/errors';
import { formatNumber } from '@/contract/format';
import type { Scenario } from '@/contract/scenario';
import {
  generateOptionsSchema,
  MOST_SYNTHETIC_VALUES,
  type GenerateRequest,
  type SyntheticYears,
} from '@/contract/synthetic';
import type { System } from '@/contract/system';
import { isSystem } from '@/contract/system-file';
import { parseWith } from '@/contract/validate';
import { monthlyPeriods } from '../fitting/monthly';
import { scenarioGenerator } from './generator';
import { systemGenerator } from './system';

export function generate(alternative: Scenario | System, request: GenerateRequest = {}): SyntheticYears {
  const { years, seed } = parseWith(generateOptionsSchema, request, 'The request');
  const [generator, periods] = isSystem(alternative)
    ? [systemGenerator(alternative), monthlyPeriods(alternative.yearStart ?? 1)]
    : [scenarioGenerator(alternative), alternative.periods];
  const year = new Float64Array(generator.sites.length * periods.length);
  const most = Math.floor(MOST_SYNTHETIC_VALUES / year.length);
  if (years > most) {
    throw badInput(
      `At most ${formatNumber(most, 1)} years of this river can be written at once. Ask for fewer, and change the seed for more.`,
    );
  }
  const sites = generator.sites.map(() => new Float64Array(years * periods.length));
  const stream = generator.stream(seed);
  for (let first = 0; first < sites[0].length; first += periods.length) {
    stream.next(year);
    for (let s = 0, at = 0; s < sites.length; s++)
      for (let k = 0; k < periods.length; k++) sites[s][first + k] = year[at++];
  }
  return {
    unit: alternative.unit,
    years,
    seed,
    periods: periods.map(({ name }) => name),
    assumptions: generator.assumptions,
    sites: Object.fromEntries(generator.sites.map((name, s) => [name, sites[s]])),
  };
}
