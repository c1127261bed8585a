/** Zones and restrictions: new ones, at heights from which they are easily dragged into place, and that drag. */
import { badInput } from '@/contract/errors';
import { SYSTEM_LIMITS, type Monthly, type NodeOf, type System } from '@/contract/system';
import { DEFAULT_PRIORITY, highest, isUser, nodesOf } from '@/contract/system-parts';
import { tidied } from '@/renderer/editing/draft';

const FIRST_SUPPLY = 0.8;

const rounded = (value: number): number => Number(value.toPrecision(3));

/** The round step by which a curve moves: a hundredth of the capacity, or less. */
export function storageStep(capacity: number): number {
  return 10 ** Math.floor(Math.log10(capacity / 50));
}

/** One month goes to the storage; with `together` the others move as far. A level curve is one figure. */
export function draggedCurve(
  months: readonly number[],
  month: number,
  to: number,
  most: number,
  together: boolean,
): Monthly {
  const step = storageStep(most);
  const within = (value: number): number => tidied(Math.min(most, Math.max(0, value)));
  const target = within(step * Math.round(to / step));
  const next = months.map((own, m) =>
    m === month ? target : together ? within(own + target - months[month]) : own,
  );
  return new Set(next).size === 1 ? next[0] : next;
}

/** It goes on top of the others. The first is kept back from the users that are served last. */
export function withZone(system: System, index: number): System {
  const reservoir = system.nodes[index] as NodeOf<'reservoir'>;
  const { zones = [], dead = 0, capacity, priority = DEFAULT_PRIORITY.storing } = reservoir;
  if (zones.length >= SYSTEM_LIMITS.zones)
    throw badInput(`A reservoir can have at most ${SYSTEM_LIMITS.zones} zones.`);
  const last = zones.at(-1);
  const floor = last ? highest(last.top) : dead;
  const latestUser = Math.max(
    1,
    ...system.nodes.filter(isUser).map((user) => user.priority ?? DEFAULT_PRIORITY.claim),
  );
  const zone = {
    top: rounded(floor + (highest(capacity) - floor) / 3),
    priority: Math.min(priority, last ? last.priority + 1 : Math.max(2, latestUser - 1)),
  };
  return { ...system, nodes: system.nodes.with(index, { ...reservoir, zones: [...zones, zone] }) };
}

/** It is lower and harder than the demand's others. By default it watches the reservoir that feeds the demand. */
export function withRestriction(system: System, index: number, watched?: string): System {
  const demand = system.nodes[index] as NodeOf<'demand'>;
  const { restrictions = [] } = demand;
  const reservoirs = nodesOf(system, 'reservoir');
  const feeds = ({ name }: NodeOf<'reservoir'>): boolean =>
    system.links.some(({ from, to }) => from === name && to === demand.name);
  const reservoir =
    reservoirs.find(({ name }) => name === watched) ?? reservoirs.find(feeds) ?? reservoirs.at(0);
  if (!reservoir) throw badInput('A restriction watches a reservoir. Add one first.');
  if (restrictions.length >= SYSTEM_LIMITS.restrictions)
    throw badInput(`A demand can have at most ${SYSTEM_LIMITS.restrictions} restrictions.`);
  const last = restrictions.findLast((own) => own.reservoir === reservoir.name);
  const dead = reservoir.dead ?? 0;
  const restriction = {
    reservoir: reservoir.name,
    below: rounded((dead + highest(last?.below ?? reservoir.capacity)) / 2),
    supply: rounded((last?.supply ?? 1) * FIRST_SUPPLY),
  };
  const nodes = system.nodes.with(index, { ...demand, restrictions: [...restrictions, restriction] });
  return { ...system, nodes };
}
