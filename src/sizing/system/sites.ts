/** How large a reservoir could usefully be, from the water above it and the demands below it. */
import { mean, sum } from '@/common/arithmetic';
import type { NodeOf, System } from '@/contract/system';
import { reachedFrom } from '@/contract/system-network-rules';
import { isUser, nodesOf, twelveOf } from '@/contract/system-parts';

export interface Site {
  /** Dead storage and the largest freeboard. */
  readonly reserved: number;
  /** A year's inflow or a year's demand, whichever is less. Never 0. */
  readonly typical: number;
  /** Both together. */
  readonly yearly: number;
}

export function siteOf(system: System, { name, dead = 0, freeboard = 0 }: NodeOf<'reservoir'>): Site {
  const steps = system.links.map(({ from, to }) => [from, to]);
  const below = reachedFrom([name], steps);
  const above = reachedFrom(
    [name],
    steps.map((step) => step.toReversed()),
  );
  const inflow = sum(
    nodesOf(system, 'inflow').map(({ name, record, scale = 1 }) =>
      above.has(name) ? 12 * scale * mean(system.records[record].volumes.map(Math.abs)) : 0,
    ),
  );
  const demand = sum(
    system.nodes.map((node) => (isUser(node) && below.has(node.name) ? sum(twelveOf(node.volume)) : 0)),
  );
  const typical = Math.min(inflow, demand) || inflow || demand || 1;
  return { reserved: dead + Math.max(...twelveOf(freeboard)), typical, yearly: inflow + demand || 1 };
}
