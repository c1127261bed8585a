/** The paper's experiments as this engine computes them. Each row keeps the published figures beside its own. */
import type { Design } from '@/contract/check';
import type { Solution } from '@/contract/solution';
import type { PublishedAlternative, PublishedExperiment, PublishedLevel, PublishedStep } from './published';

/** What a design achieves. `cost` is the objective of the mixed model (15). */
export interface Assessed {
  readonly design: Design;
  readonly reliability: number;
  readonly reliabilityError: number;
  readonly cost: number;
  /** The standard deviation of one year's cost, from which the noise of the paper's estimates follows. */
  readonly costSd: number;
  readonly recreation: number;
}

export interface Solved {
  readonly status: Solution['status'];
  /** Null if infeasible. */
  readonly assessed: Assessed | null;
  readonly highestReliability: number | null;
  readonly iterations: number;
  /** The names of the goals that the design misses. */
  readonly missed: readonly string[];
}

/** `recomputed` is the published design under our check; `ours` is our own answer to the same problem. */
export interface Rerun<Published, Ours> {
  readonly published: Published;
  readonly recomputed: Assessed;
  readonly ours: Ours;
}

export interface Repeated {
  /** By the first seed. */
  readonly assessed: Assessed;
  /** By each seed, in rising order; only one where the method draws nothing. */
  readonly costs: readonly number[];
}

export interface Stepped {
  readonly stepSize: number | null;
  readonly assessed: Assessed;
}

export type LevelRow = Rerun<PublishedLevel, Solved>;
export type ExperimentRow = Rerun<PublishedExperiment, Repeated>;
export type StepRow = Rerun<PublishedStep, Stepped>;
export type AlternativeRow = Rerun<PublishedAlternative, Solved>;

export interface PaperResults {
  readonly seed: number;
  readonly engineVersion: string;
  readonly table1: readonly LevelRow[];
  readonly table2: readonly LevelRow[];
  readonly table3: readonly LevelRow[];
  readonly table4: readonly ExperimentRow[];
  readonly table5: readonly StepRow[];
  readonly table6: readonly StepRow[];
  readonly table7: readonly StepRow[];
  readonly table9: readonly AlternativeRow[];
  /** The least cost of the study, which Tables 4 to 7 approach. */
  readonly optimum: number;
  /** The least capacity that meets every goal of alternative A, and the capacity that there is. */
  readonly everyGoal: { readonly capacity: number; readonly available: number };
}
