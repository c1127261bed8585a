/** A system's choices as a point x: a variable for each capacity, and one for each knot of a rule curve. */
import { mean } from '@/common/arithmetic';
import type { NodeOf, System } from '@/contract/system';
import { choicesOf, type Choice } from '@/contract/system-choices';
import type { SystemDesign } from '@/contract/system-solution';
import { placeOf } from '@/simulation/system/network';
import type { SystemRun } from '@/simulation/system/run';
import { Random } from '@/solver/probability/random';
import { curveAt, KNOTS, knotsThrough, makeRising, type CurveShape } from './curves';
import { buildingCost } from './design';
import { siteOf, type Site } from './sites';

/** No search goes beyond this many years' inflow and demand together. */
const MOST_YEARS_STORED = 200;
/** Of the capacity: a trigger this high holds even when the reservoir is full. */
const ALWAYS_HOLDS = 1.05;
const START_STREAM = 7300;

interface Figure extends Choice {
  /** Its first variable, and how many it has. */
  readonly first: number;
  readonly count: number;
  /** Its place in the network's reservoirs, zones or restrictions, and that of the reservoir it belongs to. */
  readonly place: number;
  readonly lake: number;
  /** Curves of one chain rise with their `rank`: a reservoir's zones, or a demand's triggers on one reservoir. */
  readonly chain: string;
  readonly rank: number;
}

function placed(
  { network }: SystemRun,
  { kind, node, index }: Choice,
): Pick<Figure, 'place' | 'lake' | 'rank'> {
  if (kind === 'restriction') {
    const user = placeOf(network.users, node);
    const place = network.restrictions.findIndex((own) => own.user === user && own.place === index);
    return { place, lake: network.restrictions[place].lake, rank: network.restrictions[place].supply };
  }
  const lake = placeOf(network.reservoirs, node);
  const zone = network.zones.findIndex((own) => own.reservoir === lake && own.place === index);
  return { place: kind === 'zone' ? zone : lake, lake, rank: index };
}

export class Space {
  /** The volume that 1 stands for in x. */
  readonly unit: number;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  /** What each variable costs for each 1, fixed costs apart. */
  readonly prices: Float64Array;
  readonly capacities: readonly Figure[];
  readonly curves: readonly Figure[];
  readonly sites: readonly Site[];
  private readonly figures: readonly Figure[];
  private readonly owners: readonly Figure[];
  private readonly reservoirs: readonly NodeOf<'reservoir'>[];
  private readonly chains: readonly (readonly Figure[])[];

  /** `unbuilt` are the places among the choices of capacities that are held at 0. */
  constructor(
    private readonly run: SystemRun,
    private readonly shape: CurveShape,
    unbuilt: readonly number[] = [],
  ) {
    const system: System = run.network.system;
    this.reservoirs = run.network.reservoirs;
    this.sites = this.reservoirs.map((node) => siteOf(system, node));
    let variables = 0;
    this.figures = choicesOf(system).map((choice, c) => {
      const where = placed(run, choice);
      const count = choice.kind === 'capacity' ? 1 : KNOTS[shape];
      const { reserved, yearly } = this.sites[where.lake];
      const { capacity } = this.reservoirs[where.lake];
      const most = typeof capacity === 'number' ? Infinity : reserved + MOST_YEARS_STORED * yearly;
      const max = unbuilt.includes(c) ? 0 : Math.max(choice.min, Math.min(choice.max, most));
      const chain = JSON.stringify([choice.kind, choice.node, where.lake]);
      return { ...choice, ...where, max, chain, count, first: (variables += count) - count };
    });
    this.owners = this.figures.flatMap((figure) => new Array<Figure>(figure.count).fill(figure));
    this.capacities = this.figures.filter(({ kind }) => kind === 'capacity');
    this.curves = this.figures.filter(({ kind }) => kind !== 'capacity');
    this.chains = [...new Set(this.curves.map(({ chain }) => chain))].map((name) =>
      this.curves.filter(({ chain }) => chain === name).sort((a, b) => a.rank - b.rank),
    );
    // A power of two, so that limits pass through x unrounded.
    const typical = mean(this.figures.map(({ lake }) => this.sites[lake].typical)) || 1;
    this.unit = 2 ** Math.round(Math.log2(typical / 100));
    this.lower = Float64Array.from(this.owners, ({ min }) => min / this.unit);
    this.upper = Float64Array.from(this.owners, ({ max }) => max / this.unit);
    this.prices = Float64Array.from(this.owners, ({ kind, lake }) =>
      kind === 'capacity' ? (this.reservoirs[lake].cost ?? 1) * this.unit : 0,
    );
  }

  toDesign(x: Float64Array): SystemDesign {
    return this.figures.map(({ kind, first, count, min, max }) => {
      const own = x.subarray(first, first + count);
      const values = kind === 'capacity' ? [own[0]] : Array.from({ length: 12 }, (_, m) => curveAt(own, m));
      return values.map((value) => Math.max(min, Math.min(max, value * this.unit)));
    });
  }

  toPoint(design: SystemDesign): Float64Array {
    const values = design.flatMap((own) => (own.length > 1 ? knotsThrough(own, this.shape) : own));
    const x = Float64Array.from(values, (value) => value / this.unit);
    this.project(x);
    return x;
  }

  /** Sets the run's capacities and curves. */
  apply(x: Float64Array): void {
    const { run, unit } = this;
    for (const { first, place } of this.capacities) run.capacity[place] = Math.max(0, x[first]) * unit;
    for (const { kind, first, count, place } of this.curves) {
      const [knots, into] = [x.subarray(first, first + count), kind === 'zone' ? run.zoneTop : run.trigger];
      for (let month = 0; month < 12; month++) into[12 * place + month] = curveAt(knots, month) * unit;
    }
  }

  /** Without `fixed`, only what grows with the capacities: the part that has a slope. */
  cost(x: Float64Array, fixed = true): number {
    let cost = 0;
    for (const { first, lake } of this.capacities) {
      cost += fixed
        ? buildingCost(this.reservoirs[lake], x[first] * this.unit)
        : this.prices[first] * x[first];
    }
    return cost;
  }

  /** A curve far above its reservoir acts as one just above it does, but has no slope to bring it back. */
  project(x: Float64Array): void {
    const { lower, upper } = this;
    for (const chain of this.chains) {
      for (let k = 0; k < chain[0].count; k++)
        makeRising(
          x,
          chain.map(({ first }) => first + k),
        );
    }
    for (const { first: j } of this.capacities) x[j] = Math.max(lower[j], Math.min(upper[j], x[j]));
    for (const { kind, first, count, lake } of this.curves) {
      const top = (kind === 'zone' ? 1 : ALWAYS_HOLDS) * this.capacityOf(x, lake);
      for (let j = first; j < first + count; j++) x[j] = Math.max(lower[j], Math.min(upper[j], top, x[j]));
    }
  }

  width(x: Float64Array, j: number): number {
    const { kind, lake } = this.owners[j];
    const { typical, reserved } = this.sites[lake];
    const usable = Math.max(0, this.capacityOf(x, lake) - reserved / this.unit);
    const size =
      kind === 'capacity'
        ? 0.3 * usable + (0.05 * typical) / this.unit
        : 0.15 * usable + (0.005 * typical) / this.unit;
    return Math.min(size, (this.upper[j] - this.lower[j]) / 2) || size;
  }

  /**
   * The line through one of the starts: each reservoir holds `years` of its typical volume, times a weight. Start 0
   * weighs all alike, the next favour one each if there are few, and the rest are drawn.
   */
  startLine(start: number, seed: number): (years: number) => Float64Array {
    const random = new Random(seed, START_STREAM + start);
    const few = this.capacities.length <= 4 && start <= this.capacities.length;
    const weights = this.capacities.map((_, i) =>
      few || !start ? (!start || start === i + 1 ? 1 : 0.1) : Math.exp(0.8 * random.normal()),
    );
    const heights = this.chains.map(() => (start ? 0.1 + 0.8 * random.uniform() : 0.5));
    return (years) => {
      const x = this.lower.slice();
      for (const [i, { first, lake }] of this.capacities.entries()) {
        const { reserved, typical } = this.sites[lake];
        x[first] = (reserved + years * weights[i] * typical) / this.unit;
      }
      this.project(x);
      for (const [c, chain] of this.chains.entries()) {
        for (const [i, { first, count, lake }] of chain.entries()) {
          x.fill((heights[c] * this.capacityOf(x, lake) * (i + 1)) / chain.length, first, first + count);
        }
      }
      this.project(x);
      return x;
    };
  }

  /** All capacities raised or lowered together. One that is 0 stays so until the others have doubled. */
  scaled(x: Float64Array, factor: number): Float64Array {
    const moved = x.slice();
    for (const { first: j, lake } of this.capacities) {
      const more = (Math.max(0, factor - 2) * 0.1 * this.sites[lake].typical) / this.unit;
      moved[j] = Math.max(this.lower[j], Math.min(this.upper[j], factor * x[j] + more));
    }
    return moved;
  }

  private capacityOf(x: Float64Array, lake: number): number {
    const { capacity } = this.reservoirs[lake];
    if (typeof capacity === 'number') return capacity / this.unit;
    return x[this.capacities.find((figure) => figure.lake === lake)!.first];
  }
}
