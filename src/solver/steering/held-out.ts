/**
 * Judges a design on a fixed set of years that the method never sees. Simple terms are exact; only
 * the worst shortage and the supply reliability are sampled. The sum of the periods' own shortage
 * costs, whose mean is known, is the control variate of the worst one. Intervals are at 95%.
 */
import { sum } from '@/common/arithmetic';
import type { Judgement } from '@/contract/steering';
import type { Compiled } from '../model/compile';
import { supplyCover } from '../model/forms';
import { formValue, formValues, linearCost, type Cover, type Program } from '../model/program';
import { expectedPenalty, penaltyValue, type Penalty } from '../probability/penalty';
import { Random } from '../probability/random';

export const HELD_OUT_YEARS = 10_000;
const Z = 1.96;
/** The same for every seed, so that two runs are judged on the same years. A method draws from stream 0. */
const STREAM = 0x6e1d;
/** With fewer years of shortage than this, their spread says too little for a normal interval. */
const ENOUGH_SHORTAGES = 30;
/** Shortages seldom coincide, so the variance allows for this many such years that the sample has missed. */
const UNSEEN_YEARS = 2;

type Interval = Pick<Judgement, 'estimate' | 'low' | 'high'>;

/** Sums over the years of the worst period's cost, of all periods' costs together, and of their products. */
interface Shortages {
  count: number;
  worst: number;
  all: number;
  worstSquared: number;
  allSquared: number;
  product: number;
}

export class HeldOutYears {
  private readonly program: Program;
  private readonly supply: Cover;
  private readonly demands: Float64Array;

  constructor({ program, reservoir }: Compiled, seed = 0) {
    this.program = program;
    this.supply = supplyCover(reservoir);
    const size = this.supply.forms.length;
    const random = new Random(seed, STREAM);
    this.demands = new Float64Array(HELD_OUT_YEARS * size);
    for (let at = 0; at < this.demands.length; at += size) {
      this.supply.distribution.sample(random, this.demands.subarray(at, at + size));
    }
  }

  judge(x: Float64Array): Judgement {
    const { terms, worst, objectiveUnit } = this.program;
    const exact = terms.reduce(
      (sum, { penalty, marginal, form }) =>
        sum + expectedPenalty(penalty, marginal, formValue(form, x)).value,
      linearCost(this.program, x),
    );
    const spare = formValues(this.supply.forms, x);
    const penalty = worst?.penalty ?? [];
    const shortages = this.shortages(spare, penalty);
    const { estimate, low, high } = this.worstCost(spare, penalty, shortages);
    // Agresti and Coull's interval keeps a width where no year has failed.
    const failure = (shortages.count + 2) / (HELD_OUT_YEARS + 4);
    return {
      estimate: (exact + estimate) * objectiveUnit,
      low: (exact + low) * objectiveUnit,
      high: (exact + high) * objectiveUnit,
      supplyReliability: 1 - shortages.count / HELD_OUT_YEARS,
      supplyReliabilityError: Z * Math.sqrt((failure * (1 - failure)) / HELD_OUT_YEARS),
    };
  }

  private shortages(spare: Float64Array, penalty: Penalty): Shortages {
    const { demands } = this;
    const sums = { count: 0, worst: 0, all: 0, worstSquared: 0, allSquared: 0, product: 0 };
    for (let at = 0; at < demands.length; at += spare.length) {
      let short = false;
      let worst = 0;
      let all = 0;
      for (let i = 0; i < spare.length; i++) {
        const shortage = demands[at + i] - spare[i];
        if (shortage < 1e-9) continue;
        const cost = penaltyValue(penalty, shortage);
        short = true;
        worst = Math.max(worst, cost);
        all += cost;
      }
      if (!short) continue;
      sums.count++;
      sums.worst += worst;
      sums.all += all;
      sums.worstSquared += worst * worst;
      sums.allSquared += all * all;
      sums.product += worst * all;
    }
    return sums;
  }

  /** The worst shortage costs at least as much as any one period's, and at most as much as all together. */
  private worstCost(spare: Float64Array, penalty: Penalty, sums: Shortages): Interval {
    const ofPeriods = this.supply.distribution.marginals.map(
      (marginal, i) => expectedPenalty(penalty, marginal, spare[i]).value,
    );
    const least = Math.max(0, ...ofPeriods);
    const most = sum(ofPeriods);
    const within = (cost: number): number => Math.min(Math.max(cost, least), most);
    const [worst, all] = [sums.worst / HELD_OUT_YEARS, sums.all / HELD_OUT_YEARS];
    const spread = sums.allSquared - sums.all * all;
    if (sums.count < ENOUGH_SHORTAGES || !(spread > 1e-9 * sums.allSquared)) {
      return { estimate: within(worst + most - all), low: least, high: most };
    }
    const together = sums.product - sums.worst * all;
    const weight = together / spread;
    const residual = Math.max(0, sums.worstSquared - sums.worst * worst - weight * together);
    const unseen = (UNSEEN_YEARS * sums.worstSquared) / sums.count;
    const margin = (Z * Math.sqrt(residual + unseen)) / HELD_OUT_YEARS;
    const estimate = within(worst + weight * (most - all));
    return { estimate, low: within(estimate - margin), high: within(estimate + margin) };
  }
}
