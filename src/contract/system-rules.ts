/** The rules of a system that span several fields. Those of its links are in `system-network-rules.ts`. */
import { curveFaults } from './curve';
import type { FieldPath } from './errors';
import { formatList } from './format';
import { monthNumber, monthText } from './months';
import { penaltyFaults } from './scenario-rules';
import type { Monthly, NodeOf, Range, System } from './system';
import { networkFaults, type Faults } from './system-network-rules';
import {
  DEFAULT_PRIORITY,
  isRange,
  isUser,
  linkName,
  nodesOf,
  recordsInUse,
  sharedMonths,
} from './system-parts';

/** The name of the node or link that `path` leads into, in a document that need not be valid. */
export function ownerOf(document: unknown, [list, index]: FieldPath): string | null {
  if (list !== 'nodes' && list !== 'links') return null;
  type Entries = Record<string, Record<string | number, Record<string, unknown> | null> | null> | null;
  const { name, from, to } = (document as Entries)?.[list]?.[index] ?? {};
  if (list === 'nodes') return typeof name === 'string' && name.trim() ? name.slice(0, 200) : null;
  return typeof from === 'string' && typeof to === 'string' ? linkName({ from, to }).slice(0, 400) : null;
}

function* rangeFaults(path: FieldPath, value: Monthly | Range): Faults {
  if (isRange(value) && value.min > value.max) {
    yield { path: [...path, 'min'], message: `is ${value.min}, above the max of ${value.max}` };
  }
}

function* zoneFaults(path: FieldPath, { zones = [], priority }: NodeOf<'reservoir'>): Faults {
  for (const [i, zone] of zones.entries()) {
    yield* rangeFaults([...path, 'zones', i, 'top'], zone.top);
    const above = zones[i + 1]?.priority ?? priority ?? DEFAULT_PRIORITY.storing;
    if (zone.priority <= above) continue;
    yield {
      path: [...path, 'zones', i, 'priority'],
      message: `is ${zone.priority}, later than the ${above} of the storage above it; a reservoir fills from the bottom`,
    };
  }
}

function* reservoirFaults(path: FieldPath, node: NodeOf<'reservoir'>): Faults {
  const { capacity, curve, evaporation } = node;
  yield* rangeFaults([...path, 'capacity'], capacity);
  yield* zoneFaults(path, node);
  if (curve) yield* curveFaults([...path, 'curve'], curve);
  const largest = isRange(capacity) ? capacity.max : capacity;
  if (largest === 0) return;
  const size = `${isRange(capacity) ? 'largest ' : ''}capacity of ${largest}`;
  for (const key of ['dead', 'initial'] as const) {
    if ((node[key] ?? 0) > largest)
      yield { path: [...path, key], message: `is ${node[key]}, above the ${size}` };
  }
  if (!curve?.area && [evaporation ?? 0].flat().some(Boolean)) {
    const message = 'needs the area of the lake: add a curve with storages and areas';
    yield { path: [...path, 'evaporation'], message };
  }
  const top = curve ? Math.max(...curve.storage) : Infinity;
  if (top < largest) {
    const message = `ends at ${top}, and does not cover the ${size}: extend the curve, or lower the capacity`;
    yield { path: [...path, 'curve', 'storage'], message };
  }
}

function* unknownFaults(path: FieldPath, what: string, name: string, known: readonly string[]): Faults {
  if (known.includes(name)) return;
  const others =
    known.length <= 12 ? formatList(known.map((other) => `"${other}"`)) : `${known.length} others`;
  yield { path, message: `names an unknown ${what} "${name}"; the system has ${others || 'none'}` };
}

function* nodeFaults(system: System): Faults {
  const reservoirs = nodesOf(system, 'reservoir');
  const names = reservoirs.map(({ name }) => name);
  for (const [n, node] of system.nodes.entries()) {
    const path = ['nodes', n];
    if (isUser(node) && node.shortageCost) yield* penaltyFaults([...path, 'shortageCost'], node.shortageCost);
    if (node.kind === 'inflow') {
      yield* unknownFaults([...path, 'record'], 'record', node.record, Object.keys(system.records));
    } else if (node.kind === 'reservoir') {
      yield* reservoirFaults(path, node);
    } else if (node.kind === 'demand') {
      for (const [i, { reservoir, below }] of (node.restrictions ?? []).entries()) {
        yield* unknownFaults([...path, 'restrictions', i, 'reservoir'], 'reservoir', reservoir, names);
        yield* rangeFaults([...path, 'restrictions', i, 'below'], below);
      }
    } else if (node.kind === 'power') {
      yield* unknownFaults([...path, 'reservoir'], 'reservoir', node.reservoir, names);
      const lake = reservoirs.find(({ name }) => name === node.reservoir);
      if (lake && !lake.curve?.level) {
        const message = `is "${lake.name}", which has no levels to give the head: add them to its curve`;
        yield { path: [...path, 'reservoir'], message };
      }
    }
  }
}

function* recordFaults(system: System): Faults {
  const spans = recordsInUse(system).map((name) => {
    const first = monthNumber(system.records[name].first);
    return { name, first, last: first + system.records[name].volumes.length - 1 };
  });
  if (!spans.length || sharedMonths(system).months) return;
  const latest = spans.reduce((a, b) => (b.first > a.first ? b : a));
  const earliest = spans.reduce((a, b) => (b.last < a.last ? b : a));
  const n = system.nodes.findIndex((node) => node.kind === 'inflow' && node.record === latest.name);
  yield {
    path: ['nodes', n, 'record'],
    message: `"${latest.name}" starts in ${monthText(latest.first)}, after "${earliest.name}" ends in ${monthText(earliest.last)}: the records have no months in common`,
  };
}

export function* systemFaults(system: System): Faults {
  yield* nodeFaults(system);
  yield* recordFaults(system);
  yield* networkFaults(system);
}
