import { formatList } from '@/contract/format';
import type { PenaltySpec } from '@/contract/scenario';
import { givenText } from '@/report/tables/words';

export function topPrice(penalty: PenaltySpec): number {
  if (typeof penalty === 'number') return penalty;
  return 'slopes' in penalty ? Math.max(...penalty.slopes) : penalty.slope;
}

export function describePenalty(penalty: PenaltySpec): string {
  if (typeof penalty === 'number') return givenText(penalty);
  if (!('slopes' in penalty))
    return `rising to ${givenText(penalty.slope)} at ${givenText(penalty.quadraticUpTo)}`;
  const from = (i: number): string => (i ? ` from ${givenText(penalty.breakpoints[i - 1])}` : '');
  return formatList(penalty.slopes.map((slope, i) => `${givenText(slope)}${from(i)}`));
}

export type Shape = 'linear' | 'stepped' | 'eased';

export function shapeOf(penalty: PenaltySpec): Shape {
  return typeof penalty === 'number' ? 'linear' : 'slopes' in penalty ? 'stepped' : 'eased';
}

export function reshaped(penalty: PenaltySpec, shape: Shape, usual: number): PenaltySpec {
  const price = topPrice(penalty);
  const corner = Number((usual / 2).toPrecision(2));
  if (shape === 'linear') return price;
  return shape === 'stepped'
    ? { breakpoints: [corner], slopes: [price, price] }
    : { slope: price, quadraticUpTo: corner };
}
