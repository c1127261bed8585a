/** What can be varied in a system. */
import type { NodeKind, NodeOf, System, SystemNode } from '@/contract/system';
import { highest, isRange, isUser, nodesOf } from '@/contract/system-parts';
import { scaleFigure } from '@/common/system-scale';
import { unitLabel } from '@/contract/units';

export interface SystemParameter {
  readonly key: string;
  readonly label: string;
  readonly unit?: string;
  /** Where a sweep of it starts out. */
  readonly range: readonly [from: number, to: number];
  readonly apply: (system: System, value: number) => System;
}

type Change = (node: SystemNode, value: number) => SystemNode;

const PERCENT = { unit: '% of given', range: [70, 130] } as const;
const round = (value: number): number => Number(value.toPrecision(2));

function changing(test: (node: SystemNode) => boolean, change: Change): SystemParameter['apply'] {
  return (system, value) => ({
    ...system,
    nodes: system.nodes.map((node) => (test(node) ? change(node, value) : node)),
  });
}

const named =
  (name: string) =>
  (node: SystemNode): boolean =>
    node.name === name;
const ofKind =
  (kind: NodeKind) =>
  (node: SystemNode): boolean =>
    node.kind === kind;

const scaled: Change = (node, percent) => {
  if (node.kind === 'inflow') return { ...node, scale: ((node.scale ?? 1) * percent) / 100 };
  return isUser(node) ? { ...node, volume: scaleFigure(node.volume, percent / 100) } : node;
};

/** Every inflow, demand or minimum flow at a percentage of what is given. */
export function scaleAll(system: System, kind: NodeKind, percent: number): System {
  return changing(ofKind(kind), scaled)(system, percent);
}

/** It starts no fuller than it can be. One that is yet to be built has no more dead storage than capacity. */
const resized: Change = (node, capacity) => {
  const given = node as NodeOf<'reservoir'>;
  const own = {
    ...given,
    capacity,
    ...(isRange(given.capacity) && (given.dead ?? 0) > capacity && { dead: capacity }),
  };
  return (own.initial ?? 0) > capacity ? { ...own, initial: capacity } : own;
};

export function systemParametersOf(system: System): SystemParameter[] {
  const unit = unitLabel(system.unit);
  const users = system.nodes.filter(isUser);
  const together = (
    [
      ['inflow', 'Every inflow'],
      ['demand', 'Every demand'],
      ['minimum-flow', 'Every minimum flow'],
    ] as const
  ).filter(([kind]) => nodesOf(system, kind).length > 1);
  return [
    ...nodesOf(system, 'reservoir').map(({ name, capacity, dead = 0, curve }): SystemParameter => {
      const most = highest(capacity);
      const range =
        typeof capacity === 'number'
          ? ([
              Math.max(dead, round(most / 2)),
              Math.min(round(1.5 * most), curve?.storage.at(-1) ?? Infinity),
            ] as const)
          : ([capacity.min, most] as const);
      return {
        key: `capacity:${name}`,
        label: `Capacity of ${name}`,
        unit,
        range,
        apply: changing(named(name), resized),
      };
    }),
    ...together.map(([kind, label]) => ({
      key: kind,
      label,
      ...PERCENT,
      apply: changing(ofKind(kind), scaled),
    })),
    ...[...users, ...nodesOf(system, 'inflow')].map(({ name }) => ({
      key: `volume:${name}`,
      label: `Volume of ${name}`,
      ...PERCENT,
      apply: changing(named(name), scaled),
    })),
  ];
}
