/** Every field of a system in an engineer's words, keyed by its owner's kind and its path without indices. */
import type { FieldPath } from '@/contract/errors';
import type { System } from '@/contract/system';
import { unitLabel } from '@/contract/units';

export interface FieldWords {
  readonly label: string;
  readonly help?: string;
  readonly unit?: string;
  /** What a blank field stands for. */
  readonly placeholder?: string;
}

/** In `unit`, a V stands for the system's unit of volume. */
const WORDS: Readonly<Record<string, FieldWords>> = {
  name: { label: 'Name' },
  notes: { label: 'Notes' },
  yearStart: { label: 'Years start in' },
  hurst: {
    label: 'Hurst exponent',
    placeholder: 'None',
    help: 'Gives synthetic years long runs of wet and dry years: 0.5 adds none, and many rivers have about 0.7. The record is run as it is.',
  },
  record: {
    label: 'Record',
    help: 'The monthly volumes that enter here. A run covers the months that all the records in use share.',
  },
  scale: {
    label: 'Scale',
    placeholder: '1',
    help: 'Multiplies the record, as when the site drains more or less than the gauge.',
  },
  capacity: {
    label: 'Capacity',
    unit: 'V',
    help: 'Dead storage and freeboard included. With 0 the reservoir is a junction.',
  },
  dead: { label: 'Dead storage', unit: 'V', placeholder: '0', help: 'Storage that cannot be released.' },
  initial: {
    label: 'Initial storage',
    unit: 'V',
    placeholder: 'Full',
    help: 'Storage at the start of the record.',
  },
  freeboard: { label: 'Freeboard', unit: 'V', placeholder: '0', help: 'Space kept empty for floods.' },
  'reservoir.priority': {
    label: 'Priority of storing',
    placeholder: '99',
    help: 'For storage above the last zone. Reservoirs with a later priority are drawn down first; equal ones go down in step.',
  },
  'zones.top': { label: 'Top', unit: 'V', help: 'The storage up to which this zone reaches.' },
  'zones.priority': {
    label: 'Priority',
    help: 'The water of this zone is released only to claims with an earlier priority, and shared with equal ones.',
  },
  curve: { label: 'Storage, area and level' },
  'curve.storage': { label: 'Curve storage', unit: 'V' },
  'curve.area': { label: 'Curve area', unit: 'km²' },
  'curve.level': { label: 'Curve level', unit: 'm' },
  evaporation: {
    label: 'Net evaporation',
    unit: 'mm a month',
    placeholder: '0',
    help: 'Evaporation less rain on the lake. It needs the areas of the curve.',
  },
  cost: {
    label: 'Cost of capacity',
    unit: 'per V',
    placeholder: '1',
    help: 'Counts where the capacity is to be chosen.',
  },
  fixedCost: {
    label: 'Fixed cost',
    placeholder: '0',
    help: 'The cost of building it at all, whatever its size.',
  },
  volume: { label: 'Volume', unit: 'V a month', help: 'What is asked for in each month.' },
  'power.volume': {
    label: 'Release to ask for',
    unit: 'V a month',
    placeholder: 'None',
    help: 'Claimed like a minimum flow. Without it the plant takes only what passes anyway.',
  },
  priority: {
    label: 'Priority',
    placeholder: '1',
    help: '1 is served first and 99 last. Claims of equal priority get equal shares of their volumes.',
  },
  reliability: {
    label: 'Target reliability',
    placeholder: 'None',
    help: 'The share of years that must have no shortage, as 0.95. It judges results and sizes reservoirs; it moves no water.',
  },
  shortageCost: { label: 'Cost of shortage' },
  returned: {
    label: 'Share returned',
    placeholder: '0',
    help: 'The share of the delivery that leaves by its link out, as 0.7.',
  },
  growth: {
    label: 'Yearly growth',
    placeholder: '0',
    help: 'As 0.02 or 2%. Only the study of when to build uses it; other results are for the volumes as given.',
  },
  'restrictions.reservoir': { label: 'Reservoir watched' },
  'restrictions.below': {
    label: 'Trigger',
    unit: 'V',
    help: 'The restriction holds in a month that the reservoir starts under this storage.',
  },
  'restrictions.supply': {
    label: 'Share supplied',
    help: 'The share of the volume that is then asked for, as 0.8. What is cut counts as shortage.',
  },
  reservoir: {
    label: 'Head from',
    help: 'The reservoir whose level gives the head. Its curve needs levels.',
  },
  'power.max': {
    label: 'Most through the turbines',
    unit: 'V a month',
    help: 'More than this passes by them.',
  },
  efficiency: { label: 'Efficiency', help: 'Of turbines and generators together, as 0.88.' },
  tailwater: { label: 'Tailwater level', unit: 'm' },
  max: { label: 'Most it can carry', unit: 'V a month', placeholder: 'No limit' },
  min: { label: 'Least', unit: 'V' },
  'range.max': { label: 'Most', unit: 'V' },
};

function keysOf(system: System, path: FieldPath): { kind: string; keys: string[] } {
  const inList = path[0] === 'nodes' || path[0] === 'links';
  const kind = path[0] === 'nodes' ? (system.nodes[Number(path[1])]?.kind ?? '') : '';
  return { kind, keys: path.slice(inList ? 2 : 0).filter((key) => typeof key === 'string') };
}

/** The words of the field that the path leads to or into. */
export function wordsAt(system: System, path: FieldPath): FieldWords | undefined {
  const { kind, keys } = keysOf(system, path);
  const limit =
    keys.length > 1 ? { min: WORDS.min, max: WORDS['range.max'] }[keys[keys.length - 1]] : undefined;
  const words = limit ?? WORDS[`${kind}.${keys[0]}`] ?? WORDS[keys.slice(0, 2).join('.')] ?? WORDS[keys[0]];
  return words && { ...words, unit: words.unit?.replace('V', unitLabel(system.unit)) };
}

/** As in "Zone 2, top". Empty for a whole node or link. */
export function fieldText(system: System, path: FieldPath): string {
  const { keys } = keysOf(system, path);
  const label = wordsAt(system, path)?.label ?? '';
  const group = { zones: 'Zone', restrictions: 'Restriction' }[keys[0]];
  if (group && keys.length > 1) return `${group} ${Number(path[3]) + 1}, ${label.toLowerCase()}`;
  if (keys[0] === 'capacity' && keys.length > 1) return `${label} capacity`;
  return label || (group ? `${group}s` : '');
}
