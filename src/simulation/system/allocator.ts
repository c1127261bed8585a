/**
 * Strict priorities and equal shares, exact to rounding, by progressive filling: the claims of one priority rise
 * together in proportion to their sizes, and a parametric simplex reroutes water whenever a bound stops them. A bound
 * that no move relieves proves that the claims which press on it can get no more; the others go on rising.
 * Each month starts from the same basis, so its answer depends on nothing that came before.
 */
import { HeadpondError } from '@/contract/errors';
import { Basis, SMALLEST_PIVOT } from './basis';
import type { Claim } from './network';
import { columnsOf, type Columns, type Program } from './program';

/** Of the month's water: a variable this near to its bound is on it. */
const ON_BOUND = 1e-14;
/** Of the rising claims' sizes: a smaller rate is rounding. */
const NO_RATE = 1e-12;
/** Once the rising claims are this share of what they were, their rates are summed afresh. */
const STALE = 1e-3;
const MOST_STEPS = 100_000;

/** Why a claim stopped: with these weights on the variables, all on bounds, no move makes any difference. */
export interface Proof {
  readonly weights: Float64Array;
  /** What each claim had by then. */
  readonly given: Float64Array;
}

export class Allocator {
  /** Set these three before `allocate`. */
  readonly supply: Float64Array;
  readonly size: Float64Array;
  readonly limit: Float64Array;
  /** And read these two after it. */
  readonly given: Float64Array;
  readonly value: Float64Array;

  private readonly supplies: Columns;
  private readonly claims: Columns;
  private readonly basis: Basis;
  /** The first claim of each priority, and then the number of claims. */
  private readonly ranks: Int32Array;
  private readonly sideLinks: number;
  private readonly rising: Int32Array;
  private readonly weights: Float64Array;
  /** How fast each variable changes; only the first `touches` of `touched` are not 0. */
  private readonly rate: Float64Array;
  private readonly touched: Int32Array;
  private readonly isTouched: Uint8Array;
  private touches = 0;
  private nearness = 0.5;
  /** The last step: how long it was, and the variable that ended it, or −1. */
  private length = 0.5;
  private stop = -1;
  private watched = -1;
  private proof: Proof | null = null;

  constructor(program: Program, claims: readonly Claim[]) {
    const variables = program.variables.length;
    this.supplies = columnsOf(program, program.supplies);
    this.claims = columnsOf(program, program.claims);
    this.basis = new Basis(variables, columnsOf(program, program.detours));
    const firsts = [...claims.keys()].filter((c) => !c || claims[c].priority !== claims[c - 1].priority);
    this.ranks = Int32Array.from([...firsts, claims.length]);
    this.sideLinks = program.variables
      .slice(0, this.basis.moves)
      .filter(({ kind }) => kind === 'link').length;
    this.supply = new Float64Array(program.supplies.length);
    this.size = new Float64Array(claims.length);
    this.given = new Float64Array(claims.length);
    this.rising = new Int32Array(claims.length);
    this.limit = new Float64Array(variables).fill(Infinity);
    this.value = new Float64Array(variables);
    this.weights = new Float64Array(variables);
    this.rate = new Float64Array(variables);
    this.touched = new Int32Array(variables);
    this.isTouched = new Uint8Array(variables);
  }

  allocate(): void {
    const { value, supply, ranks, basis } = this;
    const { start, variable, factor } = this.supplies;
    if (basis.changes) basis.reset();
    for (let v = 0; v < value.length; v++) value[v] = 0;
    let water = 0;
    for (let s = 0; s < supply.length; s++) {
      const amount = supply[s];
      water += amount;
      for (let e = start[s], end = start[s + 1]; e < end; e++) value[variable[e]] += factor[e] * amount;
    }
    this.nearness = ON_BOUND * water;
    for (let r = 0; r + 1 < ranks.length; r++) {
      const first = ranks[r];
      if (ranks[r + 1] - first > 1 || !this.serveAlone(first)) this.share(first, ranks[r + 1]);
    }
    if (basis.changes) this.straighten();
  }

  /** Allocates the same month again. Null if the claim is met in full. */
  proofFor(claim: number): Proof | null {
    this.watched = claim;
    this.proof = null;
    this.given.fill(0);
    this.allocate();
    this.watched = -1;
    return this.proof;
  }

  /** The common case, with nothing to share and nothing to reroute. Returns false, with no change, in any other. */
  private serveAlone(c: number): boolean {
    const { value, limit, basis } = this;
    const { start, variable, factor } = this.claims;
    const end = start[c + 1];
    let amount = this.size[c];
    let stop = -1;
    for (let e = start[c]; e < end; e++) {
      const v = variable[e];
      if (basis.moveOf[v] >= 0) return false;
      const room = factor[e] < 0 ? value[v] : limit[v] - value[v];
      const speed = Math.abs(factor[e]);
      if (room >= speed * amount) continue;
      amount = room > 0 ? room / speed : 0;
      stop = e;
    }
    if (
      stop >= 0 &&
      (c === this.watched || basis.reliefOf(variable[stop], factor[stop] < 0 ? 1 : -1, limit) >= 0)
    )
      return false;
    for (let e = start[c]; e < end; e++) value[variable[e]] += factor[e] * amount;
    this.given[c] = amount;
    return true;
  }

  private share(first: number, end: number): void {
    const { size, given, rising, rate, basis } = this;
    let count = 0;
    let total = 0;
    for (let c = first; c < end; c++) {
      given[c] = 0;
      if (!(size[c] > 0)) continue;
      rising[count++] = c;
      total += size[c];
    }
    let summed = Infinity;
    let level = 0;
    for (let steps = 0; count; steps++) {
      if (steps > MOST_STEPS) throw new HeadpondError('internal', 'The allocation of a month did not end.');
      if (total < STALE * summed) {
        this.clearRates();
        for (let i = 0; i < count; i++) this.addClaim(rising[i], 1);
        summed = total;
      }
      this.length = 1 - level;
      this.advance(NO_RATE * summed);
      const { stop } = this;
      if (stop < 0) break;
      level += this.length;
      const way = rate[stop] < 0 ? 1 : -1;
      const move = basis.reliefOf(stop, way, this.limit);
      if (move >= 0) {
        basis.pivot(move, stop, way);
        this.addMove(move, -rate[stop]);
        continue;
      }
      for (let i = 0; i < count; i++) given[rising[i]] = level * size[rising[i]];
      count = this.settle(count, way);
      total = 0;
      for (let i = 0; i < count; i++) total += size[rising[i]];
    }
    for (let i = 0; i < count; i++) given[rising[i]] = size[rising[i]];
  }

  /** Takes the claims that press on the last step's bound out of the `count` rising ones. Returns how many stay. */
  private settle(count: number, way: number): number {
    const { weights, rising, stop } = this;
    const { moves, resting, factor: effects } = this.basis;
    const { start, variable, factor } = this.claims;
    weights[stop] = way;
    for (let j = 0; j < moves; j++) weights[resting[j]] = -way * effects[stop * moves + j];
    let kept = 0;
    for (let i = 0; i < count; i++) {
      const c = rising[i];
      let pressure = 0;
      for (let e = start[c], end = start[c + 1]; e < end; e++) pressure -= weights[variable[e]] * factor[e];
      if (pressure < NO_RATE) {
        rising[kept++] = c;
        continue;
      }
      this.addClaim(c, -1);
      if (c === this.watched) this.proof = { weights: weights.slice(), given: this.given.slice() };
    }
    weights[stop] = 0;
    for (let j = 0; j < moves; j++) weights[resting[j]] = 0;
    return kept;
  }

  /** Moves the variables at their rates for `length`, or until the first meets a bound: of several, the least. */
  private advance(noRate: number): void {
    const { value, limit, rate, touched, touches, nearness } = this;
    let length = this.length;
    let stop = -1;
    for (let i = 0; i < touches; i++) {
      const v = touched[i];
      const speed = Math.abs(rate[v]);
      if (speed <= noRate) continue;
      const room = rate[v] < 0 ? value[v] : limit[v] - value[v];
      if (room <= nearness) {
        if (length > 0 || v < stop) stop = v;
        length = 0;
      } else if (room < speed * length) {
        length = room / speed;
        stop = v;
      }
    }
    if (length > 0) for (let i = 0; i < touches; i++) value[touched[i]] += length * rate[touched[i]];
    this.length = length;
    this.stop = stop;
  }

  /** Of all flows that give the claims their amounts, finds those with the least water on links off the main tree. */
  private straighten(): void {
    const { basis, rate, limit } = this;
    const { moves, factor, side, resting, changed } = basis;
    for (let steps = 0; steps < MOST_STEPS; steps++) {
      let best = -1;
      for (let n = 0; n < basis.changes; n++) {
        const j = changed[n];
        let cost = 0;
        for (let v = 0; v < this.sideLinks; v++) cost += factor[v * moves + j];
        if (cost * side[j] > -SMALLEST_PIVOT || limit[resting[j]] === 0) continue;
        if (best < 0 || resting[j] < resting[best]) best = j;
      }
      if (best < 0) return;
      this.clearRates();
      this.addMove(best, side[best]);
      this.length = Infinity;
      this.advance(SMALLEST_PIVOT / moves);
      basis.pivot(best, this.stop, rate[this.stop] < 0 ? 1 : -1);
    }
  }

  private clearRates(): void {
    const { rate, touched, isTouched } = this;
    for (let i = 0; i < this.touches; i++) {
      rate[touched[i]] = 0;
      isTouched[touched[i]] = 0;
    }
    this.touches = 0;
  }

  private touch(v: number): void {
    if (this.isTouched[v]) return;
    this.isTouched[v] = 1;
    this.touched[this.touches++] = v;
  }

  /** Adds a claim to the rates (`sign` 1) or takes it out (−1), with the moves that keep resting variables still. */
  private addClaim(c: number, sign: number): void {
    const { rate } = this;
    const { moveOf } = this.basis;
    const { start, variable, factor } = this.claims;
    const size = sign * this.size[c];
    for (let e = start[c], end = start[c + 1]; e < end; e++) {
      const v = variable[e];
      this.touch(v);
      rate[v] += size * factor[e];
      if (moveOf[v] >= 0) this.addMove(moveOf[v], -rate[v]);
    }
  }

  private addMove(j: number, times: number): void {
    const { rate } = this;
    const { moves, factor, pattern, count } = this.basis;
    const first = j * rate.length;
    for (let p = first, end = first + count[j]; p < end; p++) {
      const v = pattern[p];
      this.touch(v);
      rate[v] += times * factor[v * moves + j];
    }
  }
}
