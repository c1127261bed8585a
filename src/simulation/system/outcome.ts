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
import { blocksOf, intervalOf, meanInterval, type Blocks } from '../interval';
import { memoryOf, shareOfYears, stepMeasures } from '../measures';
import { bandOf, quantilesOf } from '../quantiles';
import { addInto, LEVELS, sumsOf, type Counts, type Field, type Sums } from './counts';
import type { Network } from './network';
import type { SystemRun } from './run';

/** The longest memory of any reservoir, from the lag-one correlation of its yearly mean storage. */
function longestMemory({ years: [years], pairs: [pairs], ...total }: Sums): number {
  const memories = total.levels.map((levels, r) => {
    const centre = levels / years;
    const squares = total.levelSquares[r] - years * centre ** 2;
    const products = total.pairProducts[r] - centre * total.pairSums[r] + pairs * centre ** 2;
    return memoryOf(squares > 1e-10 * years * centre ** 2 ? products / squares : 0);
  });
  return Math.max(1, ...memories);
}

class Summary {
  readonly total: Sums;
  readonly blocks: Blocks;
  readonly months: number;
  readonly #network: Network;
  readonly #counts: Counts;
  readonly #run: SystemRun;
  readonly #byBlock: Sums[];

  constructor(run: SystemRun, counts: Counts) {
    const network = (this.#network = run.network);
    this.#run = run;
    this.#counts = counts;
    this.total = sumsOf(network);
    for (const stretch of counts.stretches) addInto(this.total.all, stretch);
    this.months = this.total.months[0];
    const { edges } = (this.blocks = blocksOf(this.total.years[0], longestMemory(this.total)));
    this.#byBlock = edges.slice(1).map(() => sumsOf(network));
    let b = 0;
    let before = 0;
    for (const stretch of counts.stretches) {
      const { all, years } = this.#byBlock[b];
      addInto(all, stretch);
      if (before + years[0] < edges[b + 1] || b + 2 === edges.length) continue;
      before += years[0];
      b++;
    }
  }

  user(u: number): UserOutcome {
    const { name, kind, priority, reliability, shortageCost } = this.#network.users[u];
    const of = (field: Field): Float64Array => this.#column(field, u);
    const [years, needed, failed, lacking] = [
      this.#column('years'),
      of('needed'),
      of('failedYears'),
      of('lacking'),
    ];
    const counts = {
      steps: this.#column('months'),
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
      annualReliability: shareOfYears(supplied, years, this.blocks),
      ...stepMeasures(counts, this.blocks),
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
    const years = this.#column('months').map((months) => months / 12);
    return {
      mean: meanInterval(this.#column('energy', p), years, 12 * most),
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
    const { blocks, total } = this;
    const { reservoir, supply } = this.#network.restrictions[i];
    const months = { parts: this.#column('heldMonths', i), wholes: this.#column('months') };
    return {
      reservoir,
      supply,
      months: intervalOf({ ...months, sureSize: blocks.effectiveYears, largestSize: this.months }, blocks),
      years: shareOfYears(this.#column('heldYears', i), this.#column('years'), blocks),
      meanSpell: total.spells[i] ? total.heldMonths[i] / total.spells[i] : null,
      longestSpell: this.#counts.longestSpell[i],
    };
  }

  #column(field: Field, place = 0): Float64Array {
    return Float64Array.from(this.#byBlock, (sums) => sums[field][place]);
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
    effectiveYears: summary.blocks.effectiveYears,
    users: users.map((_, u) => summary.user(u)).sort((a, b) => a.priority - b.priority),
    reservoirs: reservoirs.map((_, r) => summary.reservoir(r)),
    plants: plants.map(({ name }, p) => ({ name, ...summary.energy(p) })),
    energy: plants.length ? summary.energy(plants.length) : null,
    balance: summary.balance(),
    droughts: counts.droughts,
  };
}
