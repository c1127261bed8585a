/** The figures of a system that are to be chosen, and filling them in. */
import { badInput, type FieldPath } from './errors';
import { formatSome } from './format';
import type { Monthly, Range, NodeOf, System } from './system';
import { isRange } from './system-parts';

/** A figure that is to be chosen. `index` is the zone's or the restriction's, and 0 for a capacity. */
export interface Choice extends Range {
  readonly kind: 'capacity' | 'zone' | 'restriction';
  readonly node: string;
  readonly index: number;
  readonly path: FieldPath;
}

export function choicesOf({ nodes }: System): Choice[] {
  const choices: Choice[] = [];
  for (const [n, node] of nodes.entries()) {
    const add = (kind: Choice['kind'], index: number, value: Monthly | Range, ...path: FieldPath): void => {
      if (isRange(value))
        choices.push({ ...value, kind, node: node.name, index, path: ['nodes', n, ...path] });
    };
    if (node.kind === 'reservoir') {
      add('capacity', 0, node.capacity, 'capacity');
      node.zones?.forEach(({ top }, i) => add('zone', i, top, 'zones', i, 'top'));
    } else if (node.kind === 'demand') {
      node.restrictions?.forEach(({ below }, i) => add('restriction', i, below, 'restrictions', i, 'below'));
    }
  }
  return choices;
}

/** A copy with `pick` of each of `choicesOf`. A dead or initial storage is cut to a capacity chosen under it. */
export function withChoices(system: System, pick: (choice: Choice, place: number) => Monthly): System {
  const nodes = structuredClone(system.nodes);
  for (const [place, choice] of choicesOf(system).entries()) {
    const node = nodes[choice.path[1] as number];
    const value = pick(choice, place);
    if (node.kind === 'demand') node.restrictions![choice.index].below = value;
    if (node.kind !== 'reservoir') continue;
    if (choice.kind === 'zone') {
      node.zones![choice.index].top = value;
      continue;
    }
    const capacity = Math.max(...[value].flat());
    node.capacity = capacity;
    for (const key of ['dead', 'initial'] as const) if ((node[key] ?? 0) > capacity) node[key] = capacity;
  }
  return { ...system, nodes };
}

export function choiceName({ kind, node, index }: Choice): string {
  if (kind === 'capacity') return `the capacity of "${node}"`;
  return `the ${kind === 'zone' ? 'top of zone' : 'trigger of restriction'} ${index + 1} of "${node}"`;
}

export function refuseChoices(system: System): void {
  const names = choicesOf(system).map(choiceName);
  if (!names.length) return;
  const listed = formatSome(names, 4);
  throw badInput(
    `The system leaves ${listed} to be chosen. Solve it first, or give a figure for each range.`,
  );
}

export function reservoirOf({ nodes }: System, { path }: Choice): NodeOf<'reservoir'> {
  return nodes[path[1] as number] as NodeOf<'reservoir'>;
}
