/**
 * Strict priorities and equal shares, exact to rounding, by progressive filling: the claims of one priority rise
 * together in proportion to their sizes, and a parametric simplex reroutes water whenever a bound stops them. A bound
 * that no move relieves proves that the claims which press on it can get no more; the others go on rising.
 * Each month starts from the same basis, so its answer depends on nothing that came before.
 */
import { HeadpondError } from '@/contract/errors';
import { Basis, SMALLEST_PIVOT } from './basis';
import type { Claim } from './network';
import type { Program } from './program';
import { columnsOf, ranksOf, type Columns, type Ranks } from './sparse';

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
  private readonly ranks: Ranks;
  private readonly sideLinks: number;
  /** Within a rank: the size of each claim that still rises, else 0; their count and total; the share that they have. */
  private readonly rising: Float64Array;
  private count = 0;
  private total = 0.5;
  private level = 0.5;
  /** Not a number, but for the claims listed in `pressed` while a bound is settled. */
  private readonly pressure: Float64Array;
  private readonly pressed: Int32Array;
  /** How fast each variable changes; only the first `touches` of `touched` are not 0. */
  private readonly rate: Float64Array;
  private readonly touched: Int32Array;
  private readonly isTouched: Uint8Array;
  private touches = 0;
  private nearness = 0.5;
  private noRate = 0.5;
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
    this.ranks = ranksOf(claims, this.claims, variables);
    this.sideLinks = program.variables
      .slice(0, this.basis.moves)
      .filter(({ kind }) => kind === 'link').length;
    this.supply = new Float64Array(program.supplies.length);
    this.size = new Float64Array(claims.length);
    this.given = new Float64Array(claims.length);
    this.rising = new Float64Array(claims.length);
    this.pressure = new Float64Array(claims.length).fill(NaN);
    this.pressed = new Int32Array(claims.length);
    this.limit = new Float64Array(variables).fill(Infinity);
    this.value = new Float64Array(variables);
    this.rate = new Float64Array(variables);
    this.touched = new Int32Array(variables);
    this.isTouched = new Uint8Array(variables);
  }

  allocate(): void {
    const { value, supply, basis } = this;
    const { first } = this.ranks;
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
    for (let rank = 0; rank + 1 < first.length; rank++) {
      if (first[rank + 1] - first[rank] > 1 || !this.serveAlone(first[rank])) this.share(rank);
    }
    if (basis.changes) this.straighten();
  }

  /** Allocates the same month again. Null if the claim is met in full. */
  proofFor(claim: number): Proof | null {
    this.watched = claim;
    this.proof = null;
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

  private share(rank: number): void {
    const { size, given, rising, rate, basis } = this;
    const first = this.ranks.first[rank];
    const end = this.ranks.first[rank + 1];
    this.count = 0;
    for (let c = first; c < end; c++) {
      given[c] = rising[c] = size[c];
      if (size[c] > 0) this.count++;
    }
    this.level = this.total = 0;
    let summed = Infinity;
    for (let steps = 0; this.count; steps++) {
      if (steps > MOST_STEPS) throw new HeadpondError('internal', 'The allocation of a month did not end.');
      if (this.total < STALE * summed) {
        this.sumRates(rank);
        summed = this.total;
      }
      this.length = 1 - this.level;
      this.noRate = NO_RATE * summed;
      this.advance();
      const { stop } = this;
      if (stop < 0) break;
      this.level += this.length;
      const way = rate[stop] < 0 ? 1 : -1;
      const move = basis.reliefOf(stop, way, this.limit);
      if (move < 0) {
        this.settle(rank, way);
      } else {
        basis.pivot(move, stop, way);
        this.holdStill(stop);
      }
    }
  }

  /** Sets the rates at which the rank's rising claims change the variables, and their `total`. */
  private sumRates(rank: number): void {
    const { rate, rising } = this;
    const { first, firstChanged, changed, start, claim, factor } = this.ranks;
    this.clearRates();
    let total = 0;
    for (let c = first[rank]; c < first[rank + 1]; c++) total += rising[c];
    this.total = total;
    for (let i = firstChanged[rank]; i < firstChanged[rank + 1]; i++) {
      const v = changed[i];
      const row = rank * rate.length + v;
      let speed = 0;
      for (let e = start[row], end = start[row + 1]; e < end; e++) speed += factor[e] * rising[claim[e]];
      this.touch(v);
      rate[v] = speed;
    }
    if (this.basis.changes)
      for (let i = firstChanged[rank]; i < firstChanged[rank + 1]; i++) this.holdStill(changed[i]);
  }

  /** Stops the rising claims that press on the last step's bound. */
  private settle(rank: number, way: number): void {
    const { pressure, pressed, rising, given, stop, basis } = this;
    const { start, claim, factor } = this.ranks;
    const { moves, resting, changed } = basis;
    let count = 0;
    // In the month's first basis no claim changes a resting variable, so only the changed moves can matter.
    for (let n = -1; n < basis.changes; n++) {
      const weight = n < 0 ? way : -way * basis.factor[stop * moves + changed[n]];
      if (weight === 0) continue;
      const row = rank * this.rate.length + (n < 0 ? stop : resting[changed[n]]);
      for (let e = start[row], end = start[row + 1]; e < end; e++) {
        const c = claim[e];
        if (rising[c] === 0) continue;
        if (Number.isNaN(pressure[c])) pressure[(pressed[count++] = c)] = 0;
        pressure[c] -= weight * factor[e];
      }
    }
    for (let i = 0; i < count; i++) {
      const c = pressed[i];
      const stops = pressure[c] >= NO_RATE;
      pressure[c] = NaN;
      if (!stops) continue;
      given[c] = this.level * rising[c];
      this.withdraw(c);
      if (c === this.watched) this.prove(rank, way);
    }
  }

  private prove(rank: number, way: number): void {
    const { moves, resting, factor } = this.basis;
    const { first } = this.ranks;
    const weights = new Float64Array(this.rate.length);
    weights[this.stop] = way;
    for (let j = 0; j < moves; j++) weights[resting[j]] = -way * factor[this.stop * moves + j];
    const given = this.given.map((amount, c) => {
      if (c >= first[rank + 1]) return 0;
      return c >= first[rank] && this.rising[c] ? this.level * amount : amount;
    });
    this.proof = { weights, given };
  }

  /** Moves the variables at their rates for `length`, or until the first meets a bound: of several, the least. */
  private advance(): void {
    const { value, limit, rate, touched, touches, nearness, noRate } = this;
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
      this.noRate = SMALLEST_PIVOT / moves;
      this.advance();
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

  /** Takes a claim out of the rising ones, and out of the rates. */
  private withdraw(c: number): void {
    const { rate } = this;
    const { moveOf } = this.basis;
    const { start, variable, factor } = this.claims;
    const size = this.rising[c];
    this.rising[c] = 0;
    this.total -= size;
    this.count--;
    for (let e = start[c], end = start[c + 1]; e < end; e++) {
      rate[variable[e]] -= size * factor[e];
      if (moveOf[variable[e]] >= 0) this.holdStill(variable[e]);
    }
  }

  /** If `v` rests on a bound, adds as much of its move as keeps it there. */
  private holdStill(v: number): void {
    const move = this.basis.moveOf[v];
    if (move >= 0) this.addMove(move, -this.rate[v]);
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
