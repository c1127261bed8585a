/** The round sizes at which a candidate may be built. */
import type { System } from '@/contract/system';
import { siteOf } from '@/sizing/system/sites';
import type { Candidate } from './future';

/** A larger one could live off its first filling through the synthetic years. */
const MOST_YEARS_STORED = 10;
const SMALLEST_SHARE = 1 / 200;

/** From 1 to 2.5% apart, which is finer than a sample of years can tell. */
export function sizesOf(system: System, candidate: Candidate): number[] {
  const { min, max } = candidate.capacity;
  const { reserved, typical, yearly } = siteOf(system, candidate);
  const most = Math.max(min, Math.min(max, Number((reserved + MOST_YEARS_STORED * yearly).toPrecision(2))));
  const least = min || SMALLEST_SHARE * Math.min(most, typical);
  const sizes = [min];
  for (let power = Math.floor(Math.log10(least)) - 2; 100 * 10 ** power < most; power++) {
    for (let digits = 100; digits < 1000; digits += digits < 200 ? 2 : digits < 500 ? 5 : 10) {
      const size = Number(`${digits}e${power}`);
      if (size > least && size < most) sizes.push(size);
    }
  }
  return [...new Set([...sizes, most])].filter(Boolean);
}
