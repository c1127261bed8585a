/**
 * Weights that make one linear program keep strict priorities (Israel and Lund, 1999). Water that goes to a claim
 * may leave one later consumer and every later minimum flow without, so the claim must outweigh all of those together.
 */
import type { Claim } from '../network';

/** By priority. */
export function weightsOf(claims: readonly Claim[]): Map<number, number> {
  const weights = new Map<number, number>();
  let consuming = 0;
  let passing = 0;
  for (const [priority, equals] of [...Map.groupBy(claims, (claim) => claim.priority)].reverse()) {
    const weight = Math.ceil(consuming + passing) + 1;
    weights.set(priority, weight);
    for (const { kind, node } of equals) {
      const consumed = kind !== 'user' ? 1 : node.kind === 'demand' ? 1 - (node.returned ?? 0) : 0;
      // A demand that returns most of its water earns many times over on what it consumes.
      if (consumed) consuming = Math.max(consuming, weight / consumed);
      else passing += weight;
    }
  }
  return weights;
}
