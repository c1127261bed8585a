/**
 * The whole record as one linear program: a water balance for each node and month, with every storage and flow free
 * to be chosen. Zones, priorities and restrictions play no part, so no operation can do better. Balances are
 * inequalities, since water can always reach an outlet.
 */
import { mean, sum } from '@/common/arithmetic';
import { interpolate } from '@/common/interpolation';
import type { NodeOf, System } from '@/contract/system';
import { reachedFrom } from '@/contract/system-network-rules';
import { isRange, isUser, nodesOf, sharedMonths, twelveOf, type User } from '@/contract/system-parts';
import { volumeOfDepth } from '@/contract/units';
import { recordFlows, runRecord } from '@/simulation/system/record';
import { SystemRun } from '@/simulation/system/run';
import type { AffineForm, Polytope, Variable } from '@/solver/model/program';
import { penaltyOf, penaltyValue } from '@/solver/probability/penalty';

/** Months times links and reservoirs. */
export const MOST_FLOWS = 150_000;
const TANGENTS = { most: 24, fewest: 4, columns: 40_000 } as const;

export function flowCount(system: System): number {
  return sharedMonths(system).months * (system.links.length + nodesOf(system, 'reservoir').length);
}

/** The variables of a reservoir, whose bounds follow from the limits of its capacity. */
export interface Dam {
  readonly node: NodeOf<'reservoir'>;
  readonly capacity: number;
  /** 1 if it is built, and 0 if not. */
  readonly built: number;
  /** Each distinct dead storage plus freeboard: the part of it that the capacity must give up, and the room left. */
  readonly reserves: readonly { readonly level: number; readonly kept: number; readonly room: number }[];
}

export interface RecordProgram extends Polytope {
  /** The volume, and the cost, that 1 stands for. */
  readonly unit: number;
  readonly costUnit: number;
  readonly dams: readonly Dam[];
  /** For each user, the share cut from its volume in every month. It is held at 0. */
  readonly cuts: readonly { readonly user: User; readonly cut: number }[];
}

type Terms = [variable: number, factor: number][];

/** What negative inflows take in each month when nothing is stored: the least that any operation must give them. */
function leastLosses(run: SystemRun): Float64Array[] {
  const record = recordFlows(run.network.system);
  const losses = run.network.inflows.map(() => new Float64Array(record.months));
  run.capacity.fill(0);
  runRecord(run, record, (t) => losses.forEach((own, i) => (own[t] = run.allocator.given[run.lossClaim[i]])));
  return losses;
}

/** The area at the dead storage, and the least and the greatest slope of a line from there to the curve. */
function areaLines({ curve, capacity, dead = 0 }: NodeOf<'reservoir'>): {
  base: number;
  under: number;
  over: number;
} {
  const top = isRange(capacity) ? capacity.max : capacity;
  const areaAt = (storage: number): number =>
    curve?.area ? interpolate(curve.storage, curve.area, storage) : 0;
  const slopes = [...(curve?.storage ?? []), top]
    .filter((storage) => storage > dead && storage <= top)
    .map((storage) => (areaAt(storage) - areaAt(dead)) / (storage - dead));
  return { base: areaAt(dead), under: slopes.length ? Math.min(...slopes) : 0, over: Math.max(0, ...slopes) };
}

/** Lengths and slopes of lines on or under a user's shortage cost, up to `volume`. */
function costPieces(
  { shortageCost = 0 }: User,
  volume: number,
  tangents: number,
): { length: number; slope: number }[] {
  if (typeof shortageCost === 'number') return [{ length: volume, slope: shortageCost }];
  let edges = [0, volume];
  let slopes: number[];
  if ('slopes' in shortageCost) {
    ({ slopes } = shortageCost);
    edges = [0, ...shortageCost.breakpoints, Infinity];
  } else {
    // Tangents of a parabola meet halfway between their points. Small shortages are the common ones.
    const { slope, quadraticUpTo } = shortageCost;
    const points = Array.from(
      { length: tangents + 1 },
      (_, i) => Math.min(volume, quadraticUpTo) * (i / tangents) ** 1.5,
    );
    slopes = points.map((point) => (slope * point) / quadraticUpTo);
    edges = [0, ...points.slice(1).map((point, i) => (point + points[i]) / 2), Infinity];
  }
  return slopes
    .map((slope, i) => ({ slope, length: Math.min(volume, edges[i + 1]) - edges[i] }))
    .filter(({ length }) => length > 0);
}

/**
 * With `supply` every user is met in full, and the last storage equals the first. With `cost` the record starts from
 * the initial storages, a shortage has its price, and whatever is in doubt is settled in the operator's favour.
 */
export function recordProgram(system: System, aim: 'supply' | 'cost'): RecordProgram {
  const run = new SystemRun(system);
  const { inflows, reservoirs, users, sites } = run.network;
  const { first, months, flows } = recordFlows(system);
  const yearly = ({ volume }: User): number => sum(twelveOf(volume));
  const unit = 2 ** Math.round(Math.log2(mean(users.map(yearly)) / 120 || 1));
  const worth = (user: User): number =>
    penaltyValue(penaltyOf(user.shortageCost ?? 0), yearly(user) / 12) / (yearly(user) / 12 || 1);
  const price = Math.max(0, ...reservoirs.map(({ capacity, cost = 1 }) => (isRange(capacity) ? cost : 0)));
  const costUnit =
    unit * (price || (aim === 'cost' ? (12 * Math.max(0, ...users.map(worth))) / months : 0) || 1);
  const variables: Variable[] = [];
  const forms: AffineForm[] = [];
  const add = (upper = Infinity, cost = 0): number =>
    variables.push({ name: '', lower: 0, upper, cost: cost / costUnit }) - 1;
  const require = (terms: Terms, constant = 0): void => {
    const factors = new Map<number, number>();
    for (const [v, factor] of terms) factors.set(v, (factors.get(v) ?? 0) + factor);
    const kept = [...factors].filter(([, factor]) => Math.abs(factor) > 1e-11);
    forms.push({ indices: kept.map(([v]) => v), coefficients: kept.map(([, factor]) => factor), constant });
  };

  const dams = reservoirs.map((node): Dam => {
    const { dead = 0, freeboard = 0, cost = 1, fixedCost = 0 } = node;
    const chosen = +isRange(node.capacity);
    const capacity = add(Infinity, chosen * cost * unit);
    const reserves = [...new Set(twelveOf(freeboard))].map((space) => ({
      level: dead + space,
      kept: add(),
      room: add(),
    }));
    for (const { kept, room } of reserves)
      require([
        [capacity, 1],
        [kept, -1],
        [room, -1],
      ]);
    return { node, capacity, built: add(1, chosen * fixedCost), reserves };
  });
  const cuts = users.map((user) => ({ user, cut: add(0) }));
  const cutOf = new Map(cuts.map(({ user, cut }) => [user.name, cut]));

  /** Storage above the dead storage: at the start, and then at the end of each month. */
  const stored = dams.map(({ node, capacity, reserves }) => {
    const { dead = 0, freeboard = 0, initial = Infinity } = node;
    const ends = Array.from({ length: months }, (_, t) => {
      const level = dead + twelveOf(freeboard)[(first + t) % 12];
      const end = add();
      require([
        [reserves.find((own) => own.level === level)!.room, 1],
        [end, -1],
      ]);
      return end;
    });
    if (aim === 'supply') return [ends[months - 1], ...ends];
    const start = add(Math.max(0, initial - dead) / unit);
    const sureDead = Math.min(dead, isRange(node.capacity) ? node.capacity.min : node.capacity);
    require([
      [capacity, 1],
      [start, -1],
    ], -sureDead / unit);
    return [start, ...ends];
  });
  const lines = reservoirs.map(areaLines);
  const losses = leastLosses(run);
  const storing = reservoirs.filter(({ capacity }) => (isRange(capacity) ? capacity.max : capacity) > 0);
  const belowStorage = reachedFrom(
    storing.map(({ name }) => name),
    system.links.map(({ from, to }) => [from, to]),
  );
  const feeds = inflows.map(({ name }) => system.links.find(({ from }) => from === name)!.to);
  const tangents = Math.max(
    TANGENTS.fewest,
    Math.min(TANGENTS.most, Math.floor(TANGENTS.columns / (months * users.length))),
  );

  for (let t = 0; t < months; t++) {
    const month = (first + t) % 12;
    const ends = new Map(
      system.nodes.map(({ name }) => [name, { into: [] as Terms, out: [] as Terms, lost: 0 }]),
    );
    const limits = new Map<string, number>();
    for (const [i, { name, record, scale = 1 }] of inflows.entries()) {
      const flow = scale * flows[sites.indexOf(record) * months + t];
      limits.set(name, Math.max(0, flow));
      if (flow < 0)
        ends.get(feeds[i])!.lost +=
          (aim === 'supply' && belowStorage.has(feeds[i]) ? -flow : losses[i][t]) / unit;
    }
    for (const { from, to, max = Infinity } of system.links) {
      const flow = add(Math.min(twelveOf(max)[month], limits.get(from) ?? Infinity) / unit);
      ends.get(from)!.out.push([flow, -1]);
      ends.get(to)!.into.push([flow, 1]);
    }
    for (const node of system.nodes) {
      const { into, out, lost } = ends.get(node.name)!;
      if (node.kind === 'inflow' || node.kind === 'outlet') continue;
      const balance: Terms = [...into, ...out];
      if (node.kind === 'reservoir') {
        const r = reservoirs.indexOf(node);
        const depth = twelveOf(node.evaporation ?? 0)[month] * volumeOfDepth(system.unit);
        const { base, under, over } = lines[r];
        // A lake that is all but empty loses less than its area says, and one below its outlet need not be refilled.
        const lenient = aim === 'cost' && depth > 0;
        const half = Math.min(1, (depth * (depth > 0 ? under : over)) / 2);
        balance.push([stored[r][t], 1 - half], [stored[r][t + 1], -1 - (lenient ? 0 : half)]);
        if (!lenient) balance.push([dams[r].built, (-depth * base) / unit]);
      }
      if (node.kind !== 'demand') require(balance, -lost);
      if (!isUser(node)) continue;
      const volume = twelveOf(node.volume)[month];
      const lacking: Terms =
        aim === 'supply'
          ? [[cutOf.get(node.name)!, volume / unit]]
          : costPieces(node, volume, tangents).map(({ length, slope }) => [
              add(length / unit, (12 * slope * unit) / months),
              1,
            ]);
      require([...into, ...lacking], -volume / unit - lost);
      if (node.kind !== 'demand' || !out.length) continue;
      const share = node.returned ?? 0;
      require([...out, ...lacking.map(([v, factor]): Terms[number] => [v, -share * factor])], (share *
        volume) /
        unit);
    }
  }
  return { variables, rows: forms.map((form) => ({ name: '', form })), unit, costUnit, dams, cuts };
}
