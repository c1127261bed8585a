/** A system in another unit of volume. */
import { scalePenalty } from './scenario-scale';
import type { Monthly, Range, System, SystemNode } from '@/contract/system';
import { isRange } from '@/contract/system-parts';
import { volumeFactor, type VolumeUnit } from '@/contract/units';

/** Prices per unit of volume stay, since only their ratios decide a design; so a fixed cost goes with the volumes. */
const SCALED = [
  'capacity',
  'dead',
  'initial',
  'freeboard',
  'volume',
  'max',
  'top',
  'below',
  'storage',
  'volumes',
  'fixedCost',
];

export function scaleFigure<Figure extends Monthly | Range>(value: Figure, factor: number): Figure {
  if (isRange(value)) return { min: value.min * factor, max: value.max * factor } as Figure;
  return (Array.isArray(value) ? value.map((own) => own * factor) : (value as number) * factor) as Figure;
}

function scaleFields<Part extends object>(part: Part, factor: number): Part {
  const scaled = Object.entries(part).map(([key, value]) => [
    key,
    value !== undefined && SCALED.includes(key) ? scaleFigure(value as Monthly | Range, factor) : value,
  ]);
  return Object.fromEntries(scaled) as Part;
}

function scaleNode(node: SystemNode, factor: number): SystemNode {
  const own = scaleFields(node, factor);
  if ('shortageCost' in own && own.shortageCost) own.shortageCost = scalePenalty(own.shortageCost, factor);
  if (own.kind === 'demand') own.restrictions &&= own.restrictions.map((rule) => scaleFields(rule, factor));
  if (own.kind === 'reservoir') {
    own.zones &&= own.zones.map((zone) => scaleFields(zone, factor));
    own.curve &&= scaleFields(own.curve, factor);
  }
  return own;
}

export function inUnit(system: System, unit: VolumeUnit): System {
  if (unit === system.unit) return system;
  const factor = volumeFactor(system.unit, unit);
  const records = Object.entries(system.records).map(([name, record]) => [name, scaleFields(record, factor)]);
  return {
    ...system,
    unit,
    nodes: system.nodes.map((node) => scaleNode(node, factor)),
    links: system.links.map((link) => scaleFields(link, factor)),
    records: Object.fromEntries(records) as System['records'],
  };
}
