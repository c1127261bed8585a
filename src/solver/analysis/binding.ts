import { formatList } from '@/contract/format';
import type { Requirement } from '@/contract/explanation';
import type { Prices } from '../methods/method';
import type { Compiled } from '../model/compile';
import type { Limit, RowLimit } from '../model/requirements';

export interface Binding {
  readonly limit: Limit | RowLimit;
  /** The rise of the objective as the limit gets stricter by one engine unit. */
  readonly price: number;
}

const NAMED = 5;

/** The limits that have a price, dearest first. Prices below `share` of the dearest, or below `least`, are rounding. */
export function bindingLimits(
  { rowLimits, bounds }: Compiled,
  prices: Omit<Prices, 'level'>,
  share: number,
  least = 0,
): Binding[] {
  const all = [
    ...rowLimits.map((limit, i) => ({ limit, price: prices.rows[i] })),
    ...bounds.map(({ lower, upper }, j) => ({
      limit: prices.bounds[j] > 0 ? lower : upper,
      price: Math.abs(prices.bounds[j]),
    })),
  ].sort((a, b) => Number(b.price.toPrecision(6)) - Number(a.price.toPrecision(6)));
  return all.filter(({ limit, price }) => !limit.implied && price > Math.max(least, share * all[0].price));
}

/** As in "the minimum storage in Jul-Aug and the largest capacity". */
export function inWords(requirements: readonly Requirement[]): string {
  const names = requirements.map(({ name }) => `the ${name[0].toLowerCase()}${name.slice(1)}`);
  return formatList(
    names.length > NAMED + 1 ? [...names.slice(0, NAMED), `${names.length - NAMED} more`] : names,
  );
}
