/** What a request comes to in a system: the demand, the reservoir, the steps and the price of a shortage. */
import { sum } from '@/common/arithmetic';
import { badInput } from '@/contract/errors';
import type { NodeOf, Restriction, System, SystemNode } from '@/contract/system';
import { choicesOf, withChoices } from '@/contract/system-choices';
import { reachedFrom } from '@/contract/system-network-rules';
import { highest, isUser, nodesOf, twelveOf } from '@/contract/system-parts';
import { figureOf, nodeNamed, type NamedFigure } from '../named-figures';
import { withSuffix } from '../words';

export const MOST_STEPS = 5;
const USUAL_SUPPLIES = [0.9, 0.8, 0.65, 0.5];

type Demand = NodeOf<'demand'>;
type Reservoir = NodeOf<'reservoir'>;

interface Asked {
  readonly demand?: string;
  readonly reservoir?: string;
  readonly supplies?: readonly number[];
  readonly capacities: readonly NamedFigure[];
  readonly squared: boolean;
}

export interface Setting {
  /** With nothing left to choose, and with the prices that count. */
  readonly system: System;
  /** As it was given, ranges and all. */
  readonly demand: Demand;
  readonly reservoir: Reservoir;
  /** The storages between which a trigger can make a difference. */
  readonly limits: { readonly min: number; readonly max: number };
  /** Shares of the demand, the mildest first. */
  readonly supplies: readonly number[];
  readonly squared: boolean;
}

function limitsOf({ capacity, dead = 0, freeboard = 0 }: Reservoir): Setting['limits'] {
  return { min: dead, max: highest(capacity) - Math.min(...twelveOf(freeboard)) };
}

const roomOf = (reservoir: Reservoir): number => limitsOf(reservoir).max - limitsOf(reservoir).min;

/** Every figure that is to be chosen is at its least, but for the capacities that are given. */
export function standing(system: System, capacities: Asked['capacities']): System {
  return withChoices(system, ({ kind, node, min }) =>
    kind === 'capacity' ? (figureOf(capacities, node) ?? min) : min,
  );
}

/** Of those with room for water: the one that its restrictions watch, or else the largest above it. */
export function usualReservoir(system: System, demand: Demand): Reservoir | undefined {
  const above = reachedFrom(
    [demand.name],
    system.links.map(({ from, to }) => [to, from]),
  );
  const stores = nodesOf(system, 'reservoir')
    .filter((node) => roomOf(node) > 0)
    .sort((a, b) => roomOf(b) - roomOf(a));
  return (
    stores.find(({ name }) => name === demand.restrictions?.[0]?.reservoir) ??
    stores.find(({ name }) => above.has(name))
  );
}

export function usualDemand(system: System): Demand | undefined {
  const yearly = ({ volume }: Demand): number => sum(twelveOf(volume));
  const all = nodesOf(system, 'demand').sort((a, b) => yearly(b) - yearly(a));
  return (
    all.find(({ restrictions }) => restrictions?.length) ??
    all.find((node) => usualReservoir(system, node)) ??
    all.at(0)
  );
}

/** A shortage of the whole of a user's largest month costs 1, and half of that costs a quarter. */
function squaredCost(node: SystemNode): SystemNode {
  if (!isUser(node)) return node;
  const most = highest(node.volume);
  return { ...node, shortageCost: most ? { slope: 2 / most, quadraticUpTo: most } : 0 };
}

export function usualSupplies({ restrictions = [] }: Demand): number[] {
  const own = [...new Set(restrictions.map(({ supply }) => supply))].filter((supply) => supply < 1);
  return own.length && own.length <= MOST_STEPS ? own : USUAL_SUPPLIES;
}

export function settingOf(given: System, asked: Asked): Setting {
  const open = choicesOf(given).flatMap((choice) =>
    choice.kind === 'capacity' ? { ...choice, name: choice.node } : [],
  );
  for (const { name, value } of asked.capacities) {
    const { min, max } = nodeNamed(open, name, 'capacity to be chosen for a reservoir');
    if (value < min || value > max)
      throw badInput(`The capacity of "${name}" must lie from ${min} to ${max}.`);
  }
  const system = standing(given, asked.capacities);
  const name = asked.demand ?? usualDemand(system)?.name;
  if (name === undefined) throw badInput('The system has no demand to restrict.');
  const demand = nodeNamed(nodesOf(given, 'demand'), name, 'demand');
  if (!highest(demand.volume))
    throw badInput(`"${name}" asks for no water, so there is nothing to restrict.`);
  const reservoir =
    asked.reservoir === undefined
      ? usualReservoir(system, demand)
      : nodeNamed(nodesOf(system, 'reservoir'), asked.reservoir, 'reservoir');
  const advice = open.length
    ? ' A capacity that is to be chosen stands at its least, unless you give one.'
    : '';
  if (!reservoir)
    throw badInput(
      `No reservoir above "${name}" can store water, so a restriction would save none.${advice}`,
    );
  if (roomOf(reservoir) <= 0)
    throw badInput(`"${reservoir.name}" has no room for water that could be saved.${advice}`);
  const supplies =
    asked.supplies?.map((percent) => Number((percent / 100).toPrecision(12))) ?? usualSupplies(demand);
  const squared = asked.squared || !demand.shortageCost;
  return {
    system: squared ? { ...system, nodes: system.nodes.map(squaredCost) } : system,
    demand,
    reservoir,
    limits: limitsOf(reservoir),
    supplies: [...new Set(supplies)].sort((a, b) => b - a),
    squared,
  };
}

/** These take the place of all that the demand had. */
export function restricted(
  system: System,
  { demand, reservoir }: Setting,
  steps: readonly Omit<Restriction, 'reservoir'>[],
): System {
  const restrictions = steps.map(({ below, supply }) => ({ reservoir: reservoir.name, below, supply }));
  return {
    ...system,
    nodes: system.nodes.map((node) =>
      node.kind === 'demand' && node.name === demand.name ? { ...node, restrictions } : node,
    ),
  };
}

/** The system as it was given, with the tuned restrictions and the capacities that they were tuned for. */
export function tunedSystem(
  given: System,
  asked: Asked,
  steps: readonly Omit<Restriction, 'reservoir'>[],
): System {
  const setting = settingOf(given, asked);
  const nodes = given.nodes.map((node, n) => {
    const own = setting.system.nodes[n];
    const fixed = figureOf(asked.capacities, node.name) !== undefined && own.kind === 'reservoir';
    return fixed ? own : node;
  });
  return restricted({ ...given, name: withSuffix(given.name, ', with tuned rules'), nodes }, setting, steps);
}
