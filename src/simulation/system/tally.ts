/** Counts a run month by month. Measuring is kept apart from simulating, and a month allocates nothing. */
import { penaltyOf, penaltyValue, type Penalty } from '@/solver/probability/penalty';
import { fallsShort } from '../measures';
import { SupplyTally } from '../performance';
import { emptyCounts, LEVELS, sumsOf, type Counts, type Sums } from './counts';
import { DroughtWatch } from './droughts';
import type { SystemRun } from './run';

/** Of the capacity: a storage this near to its floor or its ceiling is on it. */
const ON_BOUND = 1e-9;

export class Tally {
  private readonly run: SystemRun;
  private readonly counts: Counts;
  private readonly sums: Sums;
  private readonly droughts: DroughtWatch;
  private readonly supplies: SupplyTally[];
  private readonly penalties: Penalty[];
  private readonly exits: Int32Array;
  /** Steps of a histogram for each unit of storage, and of a month's energy. */
  private readonly perVolume: Float64Array;
  private readonly perEnergy: Float64Array;
  /** Of the year so far. */
  private readonly failed: Uint8Array;
  private readonly held: Uint8Array;
  private readonly level: Float64Array;
  private readonly energy: Float64Array;
  /** Of the month, and of the year, before. */
  private readonly failing: Uint8Array;
  private readonly spell: Int32Array;
  private readonly lastLevel: Float64Array;
  private followsYear = false;
  private t: number;

  /** `firstMonth` is the place of its first month in the whole of which it is a part. */
  constructor(run: SystemRun, firstMonth = 0) {
    const { network, program } = (this.run = run);
    const { users, reservoirs, restrictions, plants } = network;
    this.t = firstMonth;
    this.counts = emptyCounts(network);
    this.sums = sumsOf(network);
    this.droughts = new DroughtWatch(users, firstMonth);
    this.supplies = users.map(() => new SupplyTally());
    this.penalties = users.map(({ shortageCost }) => (shortageCost ? penaltyOf(shortageCost) : []));
    this.exits = Int32Array.from(program.variables.flatMap(({ kind }, v) => (kind === 'exit' ? v : [])));
    this.perVolume = run.capacity.map((capacity) => capacity && LEVELS.storage / capacity);
    this.perEnergy = run.mostEnergy().map((most) => most && LEVELS.energy / most);
    this.failed = new Uint8Array(users.length);
    this.held = new Uint8Array(restrictions.length);
    this.level = new Float64Array(reservoirs.length + users.length);
    this.energy = new Float64Array(plants.length && plants.length + 1);
    this.failing = new Uint8Array(users.length);
    this.spell = new Int32Array(restrictions.length);
    this.lastLevel = this.level.slice();
  }

  /** Call after each step, with its calendar month. */
  add(month: number): void {
    this.sums.months[0]++;
    this.addFlows();
    this.addRestrictions();
    if (this.energy.length) this.addEnergy();
    this.droughts.month(this.t, this.addUsers(), this.addReservoirs(month));
    this.t++;
  }

  /** Months before a call to this count in no year. */
  startYear(): void {
    this.failed.fill(0);
    this.held.fill(0);
    this.level.fill(0);
    this.energy.fill(0);
  }

  endYear(): void {
    const { sums, failed, held, level, lastLevel, energy, followsYear } = this;
    sums.years[0]++;
    sums.pairs[0] += +followsYear;
    for (let u = 0; u < failed.length; u++) sums.failedYears[u] += failed[u];
    for (let i = 0; i < held.length; i++) sums.heldYears[i] += held[i];
    for (let r = 0; r < level.length; r++) {
      sums.levels[r] += level[r];
      sums.levelSquares[r] += level[r] * level[r];
      if (followsYear) sums.pairSums[r] += level[r] + lastLevel[r];
      sums.pairProducts[r] += level[r] * lastLevel[r];
      lastLevel[r] = level[r];
    }
    for (let p = 0; p < energy.length; p++) {
      const step = Math.min(LEVELS.energy, Math.round((energy[p] * this.perEnergy[p]) / 12));
      this.counts.yearEnergies[p * (LEVELS.energy + 1) + step]++;
    }
    this.followsYear = true;
  }

  /** Intervals are made from blocks of whole stretches. */
  endStretch(): void {
    const { all, failing, events, worst } = this.sums;
    // A failure may outlast the stretch, so each supply's tally runs on, and the next stretch starts at minus its counts.
    const addSupplies = (sign: number): void => {
      for (const [u, supply] of this.supplies.entries()) {
        const { failingSteps, failureEvents, vulnerability } = supply.performance();
        failing[u] += sign * failingSteps;
        events[u] += sign * failureEvents;
        worst[u] += sign * failureEvents * (vulnerability ?? 0);
      }
    };
    addSupplies(1);
    this.counts.stretches.push(all.slice());
    all.fill(0);
    addSupplies(-1);
  }

  finish(): Counts {
    return { ...this.counts, droughts: this.droughts.finish() };
  }

  private addFlows(): void {
    const { sums, exits } = this;
    const { lossClaim } = this.run;
    const { supply, size, given, value } = this.run.allocator;
    let inflow = 0;
    let asked = 0;
    let lost = 0;
    for (let i = 0; i < lossClaim.length; i++) {
      inflow += supply[i];
      asked += size[lossClaim[i]];
      lost += given[lossClaim[i]];
    }
    sums.inflow[0] += inflow;
    sums.losses[0] += lost;
    sums.unmetLosses[0] += asked - lost;
    for (let i = 0; i < exits.length; i++) sums.outflow[0] += value[exits[i]];
  }

  /** Returns the month's shortage. */
  private addUsers(): number {
    const { failing, droughts } = this;
    const { wanted, delivered } = this.run;
    const { needed, delivered: total, lacking, cost } = this.sums;
    let shortage = 0;
    for (let u = 0; u < wanted.length; u++) {
      needed[u] += wanted[u];
      total[u] += delivered[u];
      if (fallsShort(wanted[u], delivered[u])) {
        const lack = wanted[u] - delivered[u];
        this.supplies[u].add(wanted[u], delivered[u]);
        failing[u] = this.failed[u] = 1;
        lacking[u] += lack;
        this.level[this.perVolume.length + u] += lack;
        cost[u] += penaltyValue(this.penalties[u], lack);
        droughts.shortages[u] += lack;
        droughts.months[u]++;
        shortage += lack;
      } else if (failing[u]) {
        this.supplies[u].endEvent();
        failing[u] = 0;
      }
    }
    return shortage;
  }

  private addRestrictions(): void {
    const { sums, spell } = this;
    const { holds } = this.run;
    const { longestSpell } = this.counts;
    for (let i = 0; i < holds.length; i++) {
      spell[i] = holds[i] ? spell[i] + 1 : 0;
      if (!holds[i]) continue;
      this.held[i] = 1;
      sums.heldMonths[i]++;
      if (spell[i] === 1) sums.spells[i]++;
      if (spell[i] > longestSpell[i]) longestSpell[i] = spell[i];
    }
  }

  /** Returns the share of the usable storage that is filled. */
  private addReservoirs(month: number): number {
    const { run, level, perVolume } = this;
    const { storage, opening, floor, ceiling, capacity, evaporation } = run;
    const { stored, empty, full, spill, evaporated, storageChange } = this.sums;
    const { lowest, lowestMonth, storages } = this.counts;
    let filled = 0;
    let room = 0;
    let change = 0;
    for (let r = 0; r < storage.length; r++) {
      const volume = storage[r];
      const nearness = ON_BOUND * capacity[r];
      stored[r] += volume;
      level[r] += volume;
      evaporated[r] += evaporation[r];
      change += volume - opening[r];
      filled += volume - floor[r];
      room += ceiling[r] - floor[r];
      storages[(12 * r + month) * (LEVELS.storage + 1) + ((volume * perVolume[r] + 0.5) | 0)]++;
      if (volume <= floor[r] + nearness) empty[r]++;
      if (volume >= ceiling[r] - nearness) {
        full[r]++;
        spill[r] += run.spillOf(r);
      }
      if (volume < lowest[r]) {
        lowest[r] = volume;
        lowestMonth[r] = this.t;
      }
    }
    storageChange[0] += change;
    return room > 0 ? filled / room : 1;
  }

  private addEnergy(): void {
    const { energy } = this.run;
    let total = 0;
    for (let p = 0; p <= energy.length; p++) {
      const made = p < energy.length ? energy[p] : total;
      total += made;
      this.sums.energy[p] += made;
      this.energy[p] += made;
      this.counts.monthEnergies[p * (LEVELS.energy + 1) + ((made * this.perEnergy[p] + 0.5) | 0)]++;
    }
  }
}
