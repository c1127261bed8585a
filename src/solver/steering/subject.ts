/** What a steered run works on: a random cost, and the way between its points and the engineer's designs. */
import type { Judgement, SteeredDesign, SteeredYears, Trial } from '@/contract/steering';
import type { Problem } from '../methods/sqg/sampled-problem';

export interface Subject<Design = SteeredDesign> {
  readonly problem: Problem;
  readonly years: SteeredYears;
  /** Refuses a design that does not fit. */
  toPoint(design: Design): Float64Array;
  toDesign(x: Float64Array): Design;
  /** On years that the run never sees, the same for every seed. */
  judge(x: Float64Array): Judgement;
  /** The true objective, where one can be had. */
  evaluate?(design: Design): Pick<Trial, 'objective' | 'objectiveError'>;
}
