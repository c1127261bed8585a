/**
 * A reservoir in Pywr. Its storage has one cost, and is not made to fall below a lowered limit. So one with zones,
 * freeboard or evaporation gives up its usable water each month, and takes back what it keeps by a link for each zone.
 */
import type { Monthly, NodeOf } from '@/contract/system';
import { DEFAULT_PRIORITY, twelveOf } from '@/contract/system-parts';
import { volumeOfDepth } from '@/contract/units';
import { combined, constant, daily, negative, type Draft, type Fields, type Parameter } from './draft';

type Reservoir = NodeOf<'reservoir'>;

const some = (value: Monthly = 0): boolean => twelveOf(value).some(Boolean);

export const evaporates = ({ capacity, evaporation }: Reservoir): boolean =>
  capacity !== 0 && some(evaporation);

/** The month's loss in Mm³, on the area that it starts with. */
function evaporationOf(draft: Draft, { name, curve, evaporation }: Reservoir, stored: Parameter): Parameter {
  const volumes = curve!.storage.map((storage) => draft.factor * storage);
  const values = curve!.area!;
  const interp_kwargs = { bounds_error: false, fill_value: [values[0], values.at(-1)] };
  const area = { type: 'interpolatedvolume', node: name, volumes, values, interp_kwargs };
  const loss = combined('product', draft.volume(evaporation!, volumeOfDepth('Mm3')), area);
  return draft.named(`${name}: evaporated`, combined('min', stored, loss));
}

function addZones(
  draft: Draft,
  node: Reservoir,
  floor: Parameter,
  junction: string,
  weights: ReadonlyMap<number, number>,
): void {
  const { name, zones = [], freeboard = 0, priority = DEFAULT_PRIORITY.storing } = node;
  const most = twelveOf(freeboard).map((space) => (node.capacity as number) - space);
  let bottom = floor;
  for (const [z, zone] of [...zones, { top: Infinity, priority }].entries()) {
    const own = twelveOf(zone.top as Monthly).map((top, month) => Math.min(top, most[month]));
    const top = draft.named(`${name}: top of zone ${z + 1}`, combined('max', bottom, draft.volume(own)));
    const max_flow = daily(combined('sum', top, negative(bottom)));
    const link = draft.helper(`${name}: zone ${z + 1}`, 'link', {
      max_flow,
      cost: -weights.get(zone.priority)!,
    });
    draft.chain(junction, link, name);
    bottom = top;
  }
}

/** Returns the node at which its links meet. */
export function addReservoir(
  draft: Draft,
  node: Reservoir,
  common: Fields,
  weights: ReadonlyMap<number, number>,
): string {
  const { name, zones = [], priority = DEFAULT_PRIORITY.storing } = node;
  const capacity = node.capacity as number;
  if (capacity === 0) {
    draft.nodes.push({ ...common, type: 'link' });
    return name;
  }
  const [max_volume, dead, initial_volume] = [capacity, node.dead ?? 0, node.initial ?? capacity].map(
    (volume) => draft.factor * volume,
  );
  const storage = { ...common, type: 'storage', max_volume, initial_volume };
  draft.record(name, 'storage');
  if (!zones.length && !some(node.freeboard) && !evaporates(node) && initial_volume >= dead) {
    draft.nodes.push({ ...storage, min_volume: dead, cost: -weights.get(priority)! });
    return name;
  }
  draft.nodes.push(storage);
  const fixed = (wish: string, volume: Parameter): Fields => {
    const flow = draft.named(`${wish} a day`, daily(volume));
    return { min_flow: flow, max_flow: flow };
  };
  let left: Parameter = draft.named(`${name}: stored`, { type: 'storage', storage_node: name });
  if (evaporates(node)) {
    const loss = evaporationOf(draft, node, left);
    left = draft.named(`${name}: after evaporation`, combined('sum', left, negative(loss)));
    const [lost, rain] = [loss, negative(loss)].map((part) => combined('max', part, constant(0)));
    draft.chain(name, draft.helper(`${name}: evaporation`, 'output', fixed(`${name}: evaporation`, lost)));
    if (twelveOf(node.evaporation!).some((depth) => depth < 0)) {
      // Rain on a full lake lifts it for a moment, which the release makes good within the step.
      draft.chain(draft.helper(`${name}: rain`, 'input', fixed(`${name}: rain`, rain)), name);
    }
  }
  const floor = draft.named(`${name}: floor`, combined('min', left, constant(dead)));
  const junction = draft.helper(`${name}: works`, 'link');
  const usable = fixed(`${name}: usable`, combined('sum', left, negative(floor)));
  draft.chain(name, draft.helper(`${name}: usable water`, 'link', usable), junction);
  addZones(draft, node, floor, junction, weights);
  return junction;
}
