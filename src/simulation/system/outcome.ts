/** A run's counts summed up, with the measures and intervals that a single reservoir has too. */
import { sum } from '@/common/arithmetic';
import { DEFAULT_PRIORITY } from '@/contract/system-parts';
import {
  FIRM_SHARE,
  type EnergyOutcome,
  type ReservoirOutcome,
  type RestrictionOutcome,
  type SystemBalance,
  type SystemOutcome,
  type UserOutcome,
} from '@/contract/system-simulation';
import { intervalOf, meanInterval } from '../interval';
import { shareOfYears, stepMeasures } from '../measures';
import { bandOf, quantilesOf } from '../quantiles';
import { addInto, LEVELS, sumsOf, type Counts, type Field, type Sums } from './counts';
import { Memory } from './memory';
import type { Network } from './network';
import type { SystemRun } from './run';

class Summary {
  readonly total: Sums;
  readonly months: number;
  readonly memory: Memory;
  readonly #network: Network;
  readonly #counts: Counts;
  readonly #run: SystemRun;

  constructor(run: SystemRun, counts: Counts) {
    const network = (this.#network = run.network);
    this.#run = run;
    this.#counts = counts;
    this.total = sumsOf(network);
    for (const stretch of counts.stretches) addInto(this.total.all, stretch);
    this.months = this.total.months[0];
    this.memory = new Memory(network, counts, this.total);
  }

  user(u: number): UserOutcome {
    const { name, kind, priority, reliability, shortageCost } = this.#network.users[u];
    const { blocks, column } = this.memory.ofUser(u);
    const of = (field: Field): Float64Array => column(field, u);
    const [years, needed, failed, lacking] = [
      column('years'),
      of('needed'),
      of('failedYears'),
      of('lacking'),
    ];
    const counts = {
      steps: column('months'),
      failing: of('failing'),
      events: of('events'),
      worst: of('worst'),
      needed,
      given: needed.map((volume, b) => volume - lacking[b]),
    };
    const supplied = years.map((count, b) => count - failed[b]);
    return {
      name,
      kind,
      priority: priority ?? DEFAULT_PRIORITY.claim,
      target: reliability ?? null,
      annualReliability: shareOfYears(supplied, years, blocks),
      ...stepMeasures(counts, blocks),
      wanted: this.#yearly('needed', u),
      delivered: this.#yearly('delivered', u),
      shortage: this.#yearly('lacking', u),
      shortageCost: shortageCost === undefined ? null : this.#yearly('cost', u),
      restrictions: this.#network.restrictions.flatMap(({ user }, i) =>
        user === u ? this.#restriction(i) : [],
      ),
    };
  }

  reservoir(r: number): ReservoirOutcome {
    const { total, months } = this;
    const { name, dead = 0 } = this.#network.reservoirs[r];
    const capacity = this.#run.capacity[r];
    return {
      name,
      capacity,
      dead: Math.min(dead, capacity),
      meanStorage: total.stored[r] / months,
      lowest: { storage: this.#counts.lowest[r], month: this.#counts.lowestMonth[r] },
      empty: total.empty[r] / months,
      full: total.full[r] / months,
      spill: this.#yearly('spill', r),
      evaporation: this.#yearly('evaporated', r),
      bands: Array.from({ length: 12 }, (_, month) => {
        const counts = histogram(this.#counts.storages, 12 * r + month, LEVELS.storage);
        return counts.some(Boolean) ? bandOf(counts, capacity) : null;
      }),
    };
  }

  /** The place after the last plant is that of their total. */
  energy(p: number): EnergyOutcome {
    const most = this.#run.mostEnergy()[p];
    const firm = (all: Int32Array, top: number): number =>
      quantilesOf(histogram(all, p, LEVELS.energy), top, [1 - FIRM_SHARE])[0];
    const { column } = this.memory.ofWhole();
    const years = column('months').map((months) => months / 12);
    return {
      mean: meanInterval(column('energy', p), years, 12 * most),
      firmYear: firm(this.#counts.yearEnergies, 12 * most),
      firmMonth: firm(this.#counts.monthEnergies, most),
    };
  }

  balance(): SystemBalance {
    const demands = this.#network.users.flatMap((node, u) =>
      node.kind === 'demand' ? { delivered: this.#yearly('delivered', u), share: node.returned ?? 0 } : [],
    );
    const inflow = this.#yearly('inflow');
    const uses = {
      consumed: sum(demands.map(({ delivered, share }) => (1 - share) * delivered)),
      losses: this.#yearly('losses'),
      evaporation: (12 * sum(this.total.evaporated)) / this.months,
      outflow: this.#yearly('outflow'),
      storageChange: this.#yearly('storageChange'),
    };
    return {
      inflow,
      ...uses,
      residual: inflow - sum(Object.values(uses)),
      returned: sum(demands.map(({ delivered, share }) => share * delivered)),
      unmetLosses: this.#yearly('unmetLosses'),
    };
  }

  #restriction(i: number): RestrictionOutcome {
    const { total } = this;
    const { reservoir, supply, user } = this.#network.restrictions[i];
    const { blocks, column } = this.memory.ofUser(user);
    const months = { parts: column('heldMonths', i), wholes: column('months') };
    return {
      reservoir,
      supply,
      months: intervalOf({ ...months, sureSize: blocks.effectiveYears, largestSize: this.months }, blocks),
      years: shareOfYears(column('heldYears', i), column('years'), blocks),
      meanSpell: total.spells[i] ? total.heldMonths[i] / total.spells[i] : null,
      longestSpell: this.#counts.longestSpell[i],
    };
  }

  #yearly(field: Field, place = 0): number {
    return (12 * this.total[field][place]) / this.months;
  }
}

function histogram(all: Int32Array, place: number, levels: number): Int32Array {
  return all.subarray(place * (levels + 1), (place + 1) * (levels + 1));
}

export function outcomeOf(run: SystemRun, counts: Counts): SystemOutcome {
  const { users, reservoirs, plants } = run.network;
  const summary = new Summary(run, counts);
  return {
    years: summary.total.years[0],
    months: summary.months,
    effectiveYears: summary.memory.ofWhole().blocks.effectiveYears,
    users: users.map((_, u) => summary.user(u)).sort((a, b) => a.priority - b.priority),
    reservoirs: reservoirs.map((_, r) => summary.reservoir(r)),
    plants: plants.map(({ name }, p) => ({ name, ...summary.energy(p) })),
    energy: plants.length ? summary.energy(plants.length) : null,
    balance: summary.balance(),
    droughts: counts.droughts,
  };
}
