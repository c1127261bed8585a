/** The system behind a point of a frontier: the same for computing the point and for opening it. */
import type { NodeOf, System, SystemNode } from '@/contract/system';
import { DEFAULT_PRIORITY, isUser, nodesOf, twelveOf } from '@/contract/system-parts';
import type { EnergyFrontier, PowerRule } from './study';

const round = (value: number): number => Number(value.toPrecision(4));
const compact = (months: number[]): number | number[] => (new Set(months).size > 1 ? months : months[0]);

export function withReliability(system: System, users: readonly string[], reliability: number): System {
  const nodes = system.nodes.map((node) =>
    isUser(node) && users.includes(node.name) ? { ...node, reliability } : node,
  );
  return { ...system, nodes };
}

/** It never asks for less, or later, than it did. Any target that it has is then for the new volume. */
function releasing(plant: NodeOf<'power'>, volume: number, priority: number): SystemNode {
  const [given, most] = [twelveOf(plant.volume ?? 0), twelveOf(plant.max)];
  const own = plant.volume === undefined ? priority : (plant.priority ?? DEFAULT_PRIORITY.claim);
  return {
    ...plant,
    volume: compact(given.map((old, month) => Math.max(old, Math.min(most[month], round(volume))))),
    priority: Math.min(own, priority),
  };
}

/** One more zone, above those that come no later. A lake that stores ahead of that priority keeps its head already. */
function keeping(lake: NodeOf<'reservoir'>, share: number, priority: number): SystemNode {
  const { capacity, dead = 0, freeboard = 0, zones = [] } = lake;
  if ((lake.priority ?? DEFAULT_PRIORITY.storing) <= priority || !capacity) return lake;
  const top = compact(
    twelveOf(freeboard).map((space) => round(dead + share * Math.max(0, Number(capacity) - space - dead))),
  );
  const earlier = zones.filter((zone) => zone.priority <= priority);
  return { ...lake, zones: [...earlier, { top, priority }, ...zones.slice(earlier.length)] };
}

/** `system` has no choices left. */
export function withPowerRule(
  system: System,
  { flows, priority }: Pick<EnergyFrontier, 'flows' | 'priority'>,
  { release, kept }: PowerRule,
): System {
  const lakes = nodesOf(system, 'power').map(({ reservoir }) => reservoir);
  const nodes = system.nodes.map((node) => {
    if (node.kind === 'power' && release)
      return releasing(node, release * flows.find(({ name }) => name === node.name)!.flow, priority);
    return node.kind === 'reservoir' && kept && lakes.includes(node.name)
      ? keeping(node, kept, priority)
      : node;
  });
  return { ...system, nodes };
}
