/** The least linear penalty on the worst shortage at which model (15) meets the supply target (section 3.3 of the paper). */
import { formatNumber, formatProbability } from '@/contract/format';
import type { Control } from '@/contract/progress';
import type { Scenario } from '@/contract/scenario';
import { unitLabel } from '@/contract/units';
import { operate } from '@/sizing/operate';
import { sharedHighs } from '@/solver/linear/lp';
import { compile } from '@/solver/model/compile';
import { supplyCover } from '@/solver/model/forms';
import { bestPoint } from '@/solver/optimise';
import { penaltyOf } from '@/solver/probability/penalty';
import type { Estimate } from '@/solver/probability/types';
import { jointProbability } from '@/solver/analysis/evaluate';
import type { Compute } from '../study';
import type { PriceOfReliability, priceStudy } from './study';

/** Of the price, and the digits that this earns. */
const PRECISION = { deterministic: { share: 1e-5, digits: 4 }, sampled: { share: 3e-3, digits: 3 } };
const MOST_TRIALS = 40;

interface Trial {
  /** In engine units, where capacity costs 1. */
  readonly price: number;
  readonly x: Float64Array;
  readonly reliability: Estimate;
}

async function priceOfReliability(scenario: Scenario, control: Control): Promise<PriceOfReliability> {
  if (!scenario.demand) {
    const message = 'With no random demand the expectation model is never short, so a shortage has no price.';
    return {
      price: null,
      target: scenario.supplyReliability,
      design: null,
      reliability: null,
      message,
      operated: null,
    };
  }
  const engine = { highs: await sharedHighs(), signal: control.signal };
  const target = scenario.supplyReliability;
  const { program, reservoir, toDesign } = compile(
    { ...scenario, costs: { capacity: scenario.costs?.capacity, worstShortage: 100 } },
    'mixed',
  );
  const cover = supplyCover(reservoir);
  const { share, digits } =
    PRECISION[cover.distribution.finestLevel || cover.distribution.outcomes ? 'sampled' : 'deterministic'];
  const priceUnit = program.objectiveUnit / program.variableUnit;
  const trial = (price: number): Trial | null => {
    control.onProgress?.({
      message: `Trying a penalty of ${formatNumber(price * priceUnit, 3)}`,
      fraction: null,
    });
    const x = bestPoint({ ...program, worst: { ...cover, penalty: penaltyOf(price) } }, engine)?.x;
    return x ? { price, x, reliability: jointProbability(cover, x) } : null;
  };
  const meets = ({ reliability }: Trial): boolean => reliability.value >= target - 1e-12;
  const shown = ({ reliability }: Trial): string => formatProbability(reliability.value, reliability.error);
  const answer = (price: number | null, at: Trial | null, message: string): PriceOfReliability => ({
    price,
    target,
    design: at && toDesign(at.x),
    reliability: at && at.reliability.value,
    message,
    operated: at && operate(scenario, toDesign(at.x).capacity),
  });

  // A unit of capacity saves at most a unit of shortage, so all penalties below its price give one design.
  let low = trial(0.5);
  if (!low) return answer(null, null, 'No penalty helps, because the storage goals conflict.');
  if (meets(low)) {
    return answer(
      0,
      low,
      `Any penalty above zero meets the supply target of ${target}: the least capacity already gives ${shown(low)}.`,
    );
  }
  let high = low;
  while (!meets(high) && high.price < 1e4 / (1 - target)) [low, high] = [high, trial(high.price * 8)!];
  if (!meets(high)) {
    const message = `No penalty makes the expectation model meet the supply target of ${target}: its reliability levels off at ${shown(high)}.`;
    return answer(null, high, message);
  }

  // Failures fall nearly as 1/price, so a secant in logarithms is close. Every third step bisects, to be sure.
  const failure = ({ reliability }: Trial): number => Math.log((1 - reliability.value) / (1 - target));
  for (let step = 0; step < MOST_TRIALS && high.price > low.price * (1 + share); step++) {
    const width = Math.log(high.price / low.price);
    const secant = failure(low) / (failure(low) - failure(high));
    const edge = Math.min(0.5, (0.9 * share) / width);
    const part = step % 3 === 2 || !(secant > 0) ? 0.5 : Math.min(1 - edge, Math.max(edge, secant));
    const next: Trial = trial(low.price * Math.exp(part * width))!;
    if (meets(next)) high = next;
    else low = next;
  }
  const price = high.price * priceUnit;
  const capacity = `${formatNumber(toDesign(high.x).capacity)} ${unitLabel(scenario.unit)}`;
  return answer(
    price,
    high,
    `A penalty of ${formatNumber(price, digits)} per ${unitLabel(scenario.unit)} of worst shortage is the least at which the expectation model meets the supply target of ${target}. The capacity is then ${capacity}.`,
  );
}

export const compute: Compute<typeof priceStudy> = ({ scenario, request }, control) =>
  priceOfReliability(
    { ...scenario, supplyReliability: request.reliability ?? scenario.supplyReliability },
    control,
  );
