/** What the simulations of a scenario and of a system share as subjects of the console. */
import { sum } from '@/common/arithmetic';
import type { Judgement, SteeredDesign } from '@/contract/steering';
import { intervalOf, discountFor, meanInterval } from '@/simulation/interval';
import type { SampledProblem } from '@/solver/methods/sqg/sampled-problem';
import type { Subject } from '@/solver/steering/subject';
import type { Observation } from '../operated-cost';

export interface SteeredSimulation<Design = SteeredDesign> extends Subject<Design> {
  readonly problem: SampledProblem;
  readonly start: Design;
}

export const HELD_OUT_BLOCKS = 20;

/** From independent blocks of `years` each. The reliability is that of the goal with the least to spare. */
export function judgementOf(
  blocks: readonly Observation[],
  years: number,
  goals: readonly { readonly name?: string; readonly target: number }[],
): Judgement {
  const wholes = new Float64Array(blocks.length).fill(years);
  const { value, low, high } = meanInterval(
    wholes.map((_, b) => years * blocks[b].cost),
    wholes,
    Number.MAX_VALUE,
  );
  const sizes = { sureSize: blocks.length, largestSize: sum(wholes) };
  const [weakest = { name: undefined, target: 0, value: 1, low: 1, high: 1 }] = goals
    .map(({ name, target }, g) => {
      const parts = wholes.map((_, b) => years * (1 - blocks[b].failing[g]));
      return {
        name,
        target,
        ...intervalOf({ parts, wholes, ...sizes }, { discount: discountFor(blocks.length) }),
      };
    })
    .sort((a, b) => a.value - a.target - (b.value - b.target));
  return {
    ...{ estimate: value, low, high, supplyReliability: weakest.value },
    supplyReliabilityError: Math.max(weakest.value - weakest.low, weakest.high - weakest.value),
    ...(weakest.name !== undefined && { weakest: { name: weakest.name, target: weakest.target } }),
  };
}
