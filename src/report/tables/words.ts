/** Phrases that tables and computed sentences share. */
import type { Goal } from '@/contract/check';
import { formatList, formatNumber, formatProbability, roundedUp } from '@/contract/format';
import type { Solution } from '@/contract/solution';

export { methodLabel } from '@/contract/catalogue';

/** A computed conclusion: one sentence that answers the question, and the sentences that support it. */
export interface Finding {
  readonly tone: 'good' | 'bad' | 'warning' | 'neutral';
  readonly headline: string;
  readonly details: readonly string[];
}

export const STATUS_WORDS: Readonly<Record<Solution['status'], string>> = {
  optimal: 'Optimal',
  approximate: 'Approximate',
  stopped: 'Stopped early',
  infeasible: 'Infeasible',
};

export function nameList(items: readonly { readonly name: string }[]): string {
  return formatList(items.map((item) => item.name));
}

/** A figure that the engineer gave, without trailing zeros. */
export function givenText(value: number): string {
  return value.toLocaleString('en-US', { maximumSignificantDigits: Math.abs(value) < 1e6 ? 6 : 12 });
}

/** What a capacity found by simulation earns. */
export const SIZED_DIGITS = 3;

/** Upward, since it is read off and built. */
export function sizedText(capacity: number): string {
  return formatNumber(roundedUp(capacity, SIZED_DIGITS), SIZED_DIGITS);
}

export function yearsText(count: number): string {
  return `${formatNumber(count, 1)} ${count === 1 ? 'year' : 'years'}`;
}

/** What the paper calls supply reliability takes for granted that the water is there to release. */
export const PLAN_COVERS = 'Plan covers the demand';

export function targetText(probability: number): string {
  return probability.toLocaleString('en-US', { minimumFractionDigits: 2, maximumFractionDigits: 10 });
}

/** A missed goal never reads as its own target through rounding. */
export function reliabilityText({ reliability, error, target, met }: Goal): string {
  const text = formatProbability(reliability, error);
  return !met && Number(text) >= target ? `<${targetText(target)}` : text;
}

/** The goal as a noun within a sentence. */
export function goalPhrase({ kind, name }: Pick<Goal, 'kind' | 'name'>): string {
  if (kind !== 'pool') return name.toLowerCase();
  return /\bpool$/i.test(name) ? `the ${name}` : `the ${name} pool`;
}
