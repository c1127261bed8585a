/** What is written beside a node. */
import { formatTyped } from '@/contract/format';
import type { Monthly, System, SystemNode } from '@/contract/system';
import { isRange, twelveOf } from '@/contract/system-parts';
import { unitLabel } from '@/contract/units';

const figure = (value: number): string => formatTyped(value, 4);
const yearly = (volume: Monthly): number => twelveOf(volume).reduce((sum, month) => sum + month, 0);

/** The one figure that says most about a node; empty where it has none. */
export function sizeText(node: SystemNode, { unit }: Pick<System, 'unit'>): string {
  const own = unitLabel(unit);
  switch (node.kind) {
    case 'inflow': {
      const scaled = node.scale !== undefined && node.scale !== 1;
      if (scaled) return `${figure(node.scale!)} × ${node.record}`;
      return node.record === node.name ? '' : node.record;
    }
    case 'reservoir':
      return isRange(node.capacity)
        ? `${figure(node.capacity.min)} to ${figure(node.capacity.max)} ${own}`
        : `${figure(node.capacity)} ${own}`;
    case 'demand':
    case 'minimum-flow':
      return `${figure(yearly(node.volume))} ${own} a year`;
    case 'power':
      return `up to ${figure(yearly(node.max))} ${own} a year`;
    default:
      return '';
  }
}

export function isCandidate(node: SystemNode): boolean {
  return node.kind === 'reservoir' && isRange(node.capacity);
}

const NAME = { size: 13, largest: 22, onPage: 10, briefUnder: 0.6 };

/** The font of the names in a drawing at this scale. A small drawing has larger names, and nothing else. */
export function lettering(scale: number): { size: number; brief: boolean } {
  const brief = scale < NAME.briefUnder;
  return { brief, size: brief ? Math.min(NAME.largest, Math.round(NAME.onPage / scale)) : NAME.size };
}

export const RETURN_DASHES = '5 4';
