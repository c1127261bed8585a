/** How much work a search may spend. It follows from the system alone, never from a clock, so answers repeat. */
import type { System } from '@/contract/system';
import { choicesOf } from '@/contract/system-choices';
import { isUser, nodesOf } from '@/contract/system-parts';
import type { SystemModel } from '@/contract/system-solution';
import { KNOTS } from './curves';

/** About the microseconds that one year takes. */
export function yearEffort(system: System): number {
  const reservoirs = nodesOf(system, 'reservoir');
  const claims =
    system.nodes.filter(isUser).length + reservoirs.flatMap(({ zones = [] }) => [0, ...zones]).length;
  return (1 + claims) * (reservoirs.some(({ evaporation }) => evaporation) ? 3 : 1);
}

export function variableCount(system: System): number {
  return choicesOf(system).reduce((count, { kind }) => count + (kind === 'capacity' ? 1 : KNOTS.smooth), 0);
}

const ROUND_YEARS = [50_000, 20_000, 10_000, 5000, 2000] as const;

/** A reliability is a share of years, and needs more of them than a mean cost does. */
export function usualYears(system: System, model: SystemModel): number {
  const most = Math.min(
    model === 'simulated' ? Infinity : 20_000,
    1e7 / (yearEffort(system) * (variableCount(system) + 1)),
  );
  return ROUND_YEARS.find((years) => years <= most) ?? 1000;
}

/** Making and setting a design takes as long as running so many years. */
const SETTING_UP = 15;

/** How many trials of so many `years` fit in about `seconds`, within limits. */
export function trialsWithin(
  system: System,
  years: number,
  seconds: number,
  fewest: number,
  most: number,
): number {
  return Math.round(
    Math.max(fewest, Math.min(most, (1e6 * seconds) / (yearEffort(system) * (years + SETTING_UP)))),
  );
}
