import { formatNumber } from '@/contract/format';
import type { Scenario } from '@/contract/scenario';
import { unitLabel } from '@/contract/units';
import { sizedText } from '@/report/tables/words';
import { givenVolume } from '../words';
import type { Growth, GrowthOptions } from './study';

export const yearName = (year: number): string => (year < 1000 ? `year ${year}` : String(year));

export function verdict(growth: Omit<Growth, 'message'>): string {
  const { unit, options, capacity, years, firstYearBeyondStorage } = growth;
  const volume = (value: number): string => `${formatNumber(value, 4)} ${unitLabel(unit)}`;
  const required = (value: number): string =>
    options.model === 'simulated' ? `${sizedText(value)} ${unitLabel(unit)}` : volume(value);
  const left = (value: number): string => (options.sediment ? ` and sediment leaves ${volume(value)}` : '');
  const reservoir = `The reservoir of ${volume(capacity)}`;
  const last = years[years.length - 1];
  const failed = years.find(({ met }) => !met);
  if (!failed) {
    return `${reservoir} meets every goal through ${yearName(last.year)}, when ${required(last.requiredCapacity ?? capacity)} is required${left(last.capacity)}.`;
  }
  const { year, requiredCapacity } = failed;
  const first = failed === years[0];
  const fails = `${reservoir} ${first ? 'already' : 'first'} fails a goal in ${yearName(year)}`;
  const beyond = `the limit is ${options.model === 'chance' ? 'the water of a single year' : "the river's water"}, or the releases allowed`;
  if (requiredCapacity === null) return `${fails}, and more storage would not help: ${beyond}.`;
  const later =
    firstYearBeyondStorage !== null
      ? ` From ${yearName(firstYearBeyondStorage)} no capacity is enough: ${beyond}.`
      : last.year > year && last.requiredCapacity !== null
        ? ` By ${yearName(last.year)} it takes ${required(last.requiredCapacity)}.`
        : '';
  return `${fails}, when ${required(requiredCapacity)} is required${first ? '' : left(failed.capacity)}.${later}`;
}

export function assumptionsOf({ pools = [], demand, unit }: Scenario, options: GrowthOptions): string[] {
  const { demandGrowth, fixedDemandGrowth = demandGrowth, inflowChange, everyPool, sediment } = options;
  const demands = demand
    ? `the random demand changes by ${demandGrowth}%, the fixed demand by ${fixedDemandGrowth}%`
    : `the demand changes by ${fixedDemandGrowth}%`;
  return [
    `Each year ${demands} and the inflow by ${inflowChange}%, compounded. Means and standard deviations change alike, and correlations stay.`,
    'Storage goals and largest releases stay. A smallest release that covers the fixed demand grows with it.',
    sediment > 0 &&
      `Sediment takes ${givenVolume(sediment, unit)} of the capacity each year, all of it from the storage that can be drawn. A required capacity is what must be left in that year.`,
    pools.some(({ enforce }) => !enforce) &&
      (everyPool
        ? 'Every pool counts as a goal, enforced or not.'
        : 'Pools that the scenario does not enforce are left out.'),
    options.model === 'chance'
      ? 'Each year is solved by the chance-constrained model, which carries no water from one year to the next. Where it finds no capacity enough, carry-over may still serve: use the simulated model.'
      : "Each year's demand and inflow are held steady and run on the same synthetic years, with carry-over. Sampling leaves the required capacity uncertain by a few percent, which can move the year of failure.",
  ].filter((sentence) => sentence !== false);
}
