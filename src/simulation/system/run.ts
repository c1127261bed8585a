/** A system operated a month at a time, by the rules of a month. A step allocates no memory. */
import { sum } from '@/common/arithmetic';
import { interpolate } from '@/common/interpolation';
import type { Monthly, Range, System } from '@/contract/system';
import { isRange, twelveOf } from '@/contract/system-parts';
import { CUBIC_METRES } from '@/contract/units';
import { Allocator } from './allocator';
import { Lake } from './evaporation';
import { claimsOfKind, networkOf, placeOf, type Network } from './network';
import { programOf, type Program } from './program';

/** GWh from 1 m³ that falls 1 m. */
const ENERGY_OF_FALL = 9.81 / 3600 / 1e6;
const MOST_CORRECTIONS = 40;
/** A storage that rests on a trigger is not under it, whatever rounding says. */
const UNDER = 1 - 1e-12;

const largest = (value: Monthly | Range): Monthly => (isRange(value) ? value.max : value);

/** Twelve values for each entry, at `12 * entry + month`. */
function byMonth(values: readonly (Monthly | Range)[]): Float64Array {
  return Float64Array.from(values.flatMap((value) => twelveOf(largest(value))));
}

export class SystemRun {
  readonly network: Network;
  readonly program: Program;
  readonly allocator: Allocator;

  /** Free to change between steps. Places are those of the network's lists; a range starts at its `max`. */
  readonly capacity: Float64Array;
  readonly inflowScale: Float64Array;
  readonly demandScale: Float64Array;
  /** At `12 * place + month`. A top counts as far as it lies between the zone below and the flood space. */
  readonly zoneTop: Float64Array;
  readonly trigger: Float64Array;
  /** The whole state: what a step starts from, and then what it ends with. */
  readonly storage: Float64Array;

  /** Of the last step: by user, */
  readonly wanted: Float64Array;
  readonly delivered: Float64Array;
  /** by restriction, */
  readonly holds: Uint8Array;
  /** by reservoir, where `floor` and `ceiling` bound the storage that claims could use, */
  readonly opening: Float64Array;
  readonly evaporation: Float64Array;
  readonly floor: Float64Array;
  readonly ceiling: Float64Array;
  /** and by plant, in GWh. */
  readonly energy: Float64Array;

  /** The place of the claim of each inflow's loss, each user, each zone and each plant's turbines. */
  readonly lossClaim: Int32Array;
  readonly userClaim: Int32Array;
  readonly zoneClaim: Int32Array;
  readonly turbineClaim: Int32Array;

  private readonly site: Int32Array;
  private readonly volume: Float64Array;
  private readonly dead: Float64Array;
  private readonly freeboard: Float64Array;
  private readonly firstZone: Int32Array;
  private readonly restricted: Int32Array;
  private readonly watched: Int32Array;
  private readonly allowed: Float64Array;
  private readonly limited: Int32Array;
  private readonly linkLimit: Float64Array;
  /** Pairs of a variable and the claim whose size is its limit. */
  private readonly takers: Int32Array;
  private readonly turbineLimit: Float64Array;
  private readonly heads: { lake: number; storage: Float64Array; head: Float64Array; yield: number }[];
  private readonly lakes: Lake[];
  private readonly held: Uint8Array;
  private readonly corrected: Float64Array;

  /** `system` must be valid. */
  constructor(system: System) {
    const network = (this.network = networkOf(system));
    const { variables } = (this.program = programOf(network));
    const { sites, inflows, reservoirs, users, plants, zones, restrictions } = network;
    const perLake = (): Float64Array => new Float64Array(reservoirs.length);
    this.allocator = new Allocator(this.program, network.claims);
    this.capacity = Float64Array.from(reservoirs, ({ capacity }) => largest(capacity) as number);
    this.inflowScale = Float64Array.from(inflows, ({ scale = 1 }) => scale);
    this.demandScale = Float64Array.from(users, () => 1);
    this.zoneTop = byMonth(zones.map(({ top = Infinity }) => top));
    this.trigger = byMonth(restrictions.map(({ below }) => below));
    this.storage = perLake();
    this.wanted = new Float64Array(users.length);
    this.delivered = new Float64Array(users.length);
    this.holds = new Uint8Array(restrictions.length);
    this.opening = perLake();
    this.evaporation = perLake();
    this.floor = perLake();
    this.ceiling = perLake();
    this.energy = new Float64Array(plants.length);
    this.lossClaim = claimsOfKind(network, 'loss');
    this.userClaim = claimsOfKind(network, 'user');
    this.zoneClaim = claimsOfKind(network, 'zone');
    this.turbineClaim = claimsOfKind(network, 'turbine');
    this.site = Int32Array.from(inflows, ({ record }) => sites.indexOf(record));
    this.volume = byMonth(users.map(({ volume }) => volume));
    this.dead = Float64Array.from(reservoirs, ({ dead = 0 }) => dead);
    this.freeboard = byMonth(reservoirs.map(({ freeboard = 0 }) => freeboard));
    this.firstZone = Int32Array.from([...[...zones.keys()].filter((z) => !zones[z].place), zones.length]);
    this.restricted = Int32Array.from(restrictions, ({ user }) => user);
    this.watched = Int32Array.from(restrictions, ({ lake }) => lake);
    this.allowed = Float64Array.from(restrictions, ({ supply }) => supply);
    const limits = variables.flatMap((quantity, v) =>
      quantity.kind === 'link' && quantity.link.max !== undefined ? { v, max: quantity.link.max } : [],
    );
    this.limited = Int32Array.from(limits, ({ v }) => v);
    this.linkLimit = byMonth(limits.map(({ max }) => max));
    this.takers = Int32Array.from(
      variables.flatMap((own, v) => (own.kind === 'taken' ? [v, own.claim] : [])),
    );
    this.turbineLimit = byMonth(plants.map(({ max }) => max));
    this.heads = plants.map(({ reservoir, tailwater, efficiency }) => {
      const lake = placeOf(reservoirs, reservoir);
      const { storage, level } = reservoirs[lake].curve!;
      return {
        lake,
        storage: Float64Array.from(storage),
        head: Float64Array.from(level!, (metres) => metres - tailwater),
        yield: efficiency * ENERGY_OF_FALL * CUBIC_METRES[system.unit],
      };
    });
    this.lakes = reservoirs.flatMap((node, r) =>
      node.curve?.area && node.evaporation ? new Lake(r, node, system.unit) : [],
    );
    this.held = new Uint8Array(reservoirs.length);
    this.corrected = perLake();
    this.reset();
  }

  /** Puts each reservoir at its initial storage, for the capacity that it now has. */
  reset(): void {
    const { reservoirs } = this.network;
    for (let r = 0; r < reservoirs.length; r++) {
      this.storage[r] = Math.min(this.capacity[r], reservoirs[r].initial ?? Infinity);
    }
  }

  /** One calendar `month`, from 0, in which site s of the network has the inflow `flows[at + s * stride]`. */
  step(month: number, flows: Float64Array, at: number, stride: number): void {
    const { storage, opening, evaporation, lakes, allocator, delivered, userClaim } = this;
    for (let r = 0; r < storage.length; r++) opening[r] = storage[r];
    this.setInflows(flows, at, stride);
    this.setClaims(month);
    for (let i = 0; i < lakes.length; i++) lakes[i].guess(month, opening, this.capacity, evaporation);
    for (let corrections = 0; ; corrections++) {
      this.setZones(month);
      allocator.allocate();
      this.store();
      let off = false;
      for (let i = 0; i < lakes.length; i++) {
        if (lakes[i].correct(storage, this.held, evaporation, this.corrected)) off = true;
      }
      if (!off || corrections === MOST_CORRECTIONS) break;
      for (let r = 0; r < storage.length; r++) evaporation[r] = this.corrected[r];
    }
    for (let u = 0; u < delivered.length; u++) delivered[u] = allocator.given[userClaim[u]];
    if (this.heads.length) this.generate();
  }

  /**
   * Runs on from `storage` through whole years as a generator lays them out, and calls `after` each month with its
   * calendar month and its place among these.
   */
  runYears(flows: Float64Array, after?: (month: number, t: number) => void): void {
    const { sites, system } = this.network;
    const first = (system.yearStart ?? 1) - 1;
    for (let start = 0, t = 0; start < flows.length; start += 12 * sites.length) {
      for (let k = 0; k < 12; k++, t++) {
        const month = first + k < 12 ? first + k : first + k - 12;
        this.step(month, flows, start + k, 12);
        after?.(month, t);
      }
    }
  }

  /** Of the last step, for a reservoir that it left full: what passed on with no claim or turbine on it. */
  spillOf(r: number): number {
    if (this.storage[r] < this.ceiling[r] || this.capacity[r] === 0) return 0;
    const way = this.program.spillways[r];
    let spill = Infinity;
    for (let i = 0; i < way.length; i++) spill = Math.min(spill, this.allocator.value[way[i]]);
    return Math.max(0, spill);
  }

  /** The most that each plant can make in a month, and then their total. */
  mostEnergy(): Float64Array {
    const most = this.heads.map(
      (plant, p) =>
        plant.yield *
        Math.max(0, ...plant.head) *
        Math.max(...this.turbineLimit.subarray(12 * p, 12 * p + 12)),
    );
    return Float64Array.from([...most, sum(most)]);
  }

  private setInflows(flows: Float64Array, at: number, stride: number): void {
    const { site, inflowScale, lossClaim } = this;
    const { supply, size } = this.allocator;
    for (let i = 0; i < site.length; i++) {
      const flow = inflowScale[i] * flows[at + site[i] * stride];
      supply[i] = flow > 0 ? flow : 0;
      size[lossClaim[i]] = flow < 0 ? -flow : 0;
    }
  }

  private setClaims(month: number): void {
    const { wanted, userClaim, volume, demandScale, restricted, limited, takers, turbineClaim } = this;
    const { size, limit } = this.allocator;
    for (let u = 0; u < wanted.length; u++) {
      size[userClaim[u]] = wanted[u] = demandScale[u] * volume[12 * u + month];
    }
    for (let i = 0; i < restricted.length; i++) {
      const holds = this.opening[this.watched[i]] < UNDER * this.trigger[12 * i + month];
      this.holds[i] = +holds;
      if (!holds) continue;
      const c = userClaim[restricted[i]];
      size[c] = Math.min(size[c], this.allowed[i] * wanted[restricted[i]]);
    }
    for (let p = 0; p < turbineClaim.length; p++) size[turbineClaim[p]] = this.turbineLimit[12 * p + month];
    for (let i = 0; i < limited.length; i++) limit[limited[i]] = this.linkLimit[12 * i + month];
    for (let i = 0; i < takers.length; i += 2) limit[takers[i]] = size[takers[i + 1]];
  }

  private setZones(month: number): void {
    const { opening, evaporation, capacity, dead, freeboard, firstZone, zoneTop, zoneClaim, floor, ceiling } =
      this;
    const { supply, size } = this.allocator;
    const firstLake = this.site.length;
    for (let r = 0; r < opening.length; r++) {
      const left = opening[r] - evaporation[r];
      let bottom = dead[r] < capacity[r] ? dead[r] : capacity[r];
      if (left < bottom) bottom = left;
      floor[r] = bottom;
      supply[firstLake + r] = left - bottom;
      const most = capacity[r] - freeboard[12 * r + month];
      for (let z = firstZone[r], end = firstZone[r + 1]; z < end; z++) {
        let top = zoneTop[12 * z + month];
        if (top > most) top = most;
        if (top < bottom) top = bottom;
        size[zoneClaim[z]] = top - bottom;
        bottom = top;
      }
      ceiling[r] = bottom;
    }
  }

  private store(): void {
    const { storage, floor, ceiling, firstZone, zoneClaim, held } = this;
    const { given, size } = this.allocator;
    for (let r = 0; r < storage.length; r++) {
      let stored = 0;
      let full = true;
      let between = false;
      for (let z = firstZone[r], end = firstZone[r + 1]; z < end; z++) {
        const c = zoneClaim[z];
        stored += given[c];
        if (given[c] === size[c]) continue;
        full = false;
        if (given[c] > 0) between = true;
      }
      storage[r] = full ? ceiling[r] : floor[r] + stored;
      held[r] = +!between;
    }
  }

  private generate(): void {
    for (let p = 0; p < this.heads.length; p++) {
      const plant = this.heads[p];
      const head = interpolate(
        plant.storage,
        plant.head,
        (this.opening[plant.lake] + this.storage[plant.lake]) / 2,
      );
      this.energy[p] = plant.yield * Math.max(0, head) * this.allocator.given[this.turbineClaim[p]];
    }
  }
}
