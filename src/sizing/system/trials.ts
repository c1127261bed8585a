/** Tries designs on a sample of years, and counts only what a search needs: shortage costs and failed years. */
import { sum } from '@/common/arithmetic';
import { checkpoint } from '@/common/checkpoint';
import type { Control } from '@/contract/progress';
import type { System } from '@/contract/system';
import { twelveOf } from '@/contract/system-parts';
import { fallsShort } from '@/simulation/measures';
import { SystemRun } from '@/simulation/system/run';
import { SETTLING_YEARS } from '@/simulation/system/synthetic';
import { penaltyOf, penaltyValue, type Penalty } from '@/solver/probability/penalty';
import { Random } from '@/solver/probability/random';
import { allowedFailures } from '../on-record';
import type { CurveShape } from './curves';
import type { Sample, SyntheticYears } from './samples';
import { Space } from './space';

/** A new reservoir starts synthetic years with no more, or a vast one could live off its first filling. */
const FIRST_FILLING_YEARS = 3;
const MEMORY = { tries: 6, forgotten: 0.02, stream: 7290, horizons: [3, 6, 12, 25, 50] } as const;

/** A user with a reliability to be met. */
export interface Goal {
  readonly name: string;
  readonly target: number;
}

export interface Tried {
  /** The mean of a year. */
  readonly shortageCost: number;
  /** By goal: the years with a shortage, and how many may have one. */
  readonly failed: readonly number[];
  readonly allowed: readonly number[];
  /** By goal: the shortage outside the years that may fail, as a share of all that is wanted. 0 if it is met. */
  readonly excess: readonly number[];
}

export const meetsAll = ({ failed, allowed }: Tried): boolean =>
  failed.every((count, g) => count <= allowed[g]);

export class Trials {
  readonly space: Space;
  readonly goals: readonly Goal[];
  /** Whether any restriction can hold, and so make the cost jump. */
  readonly restricted: boolean;
  simulatedYears = 0;
  private readonly run: SystemRun;
  private readonly penalties: readonly Penalty[];
  private readonly goalOf: Int32Array;
  private readonly yearlyVolumes: readonly number[];

  constructor(
    system: System,
    shape: CurveShape,
    unbuilt: readonly number[] = [],
    private readonly signal?: Control['signal'],
  ) {
    this.run = new SystemRun(system);
    this.space = new Space(this.run, shape, unbuilt);
    const { users, restrictions } = this.run.network;
    const aimed = users.filter(({ reliability }) => reliability !== undefined);
    this.goals = aimed.map(({ name, reliability }) => ({ name, target: reliability! }));
    this.goalOf = Int32Array.from(users, (user) => aimed.indexOf(user));
    this.yearlyVolumes = aimed.map(({ volume }) => sum(twelveOf(volume)));
    this.penalties = users.map(({ shortageCost }) => (shortageCost ? penaltyOf(shortageCost) : []));
    this.restricted = restrictions.length > 0;
  }

  try(x: Float64Array, sample: Sample): Tried {
    const { run, penalties, goalOf } = this;
    const { wanted, delivered } = run;
    this.space.apply(x);
    this.simulatedYears += sample.work;
    checkpoint({ signal: this.signal }, '', 0);
    /** By goal, the shortage of each year that has one. */
    const shortages = this.goals.map((): number[] => []);
    const latest = new Int32Array(shortages.length).fill(-1);
    const cost = new Float64Array(1);
    sample.operate(
      run,
      () => this.fill(),
      (year) => {
        for (let u = 0; u < wanted.length; u++) {
          if (!fallsShort(wanted[u], delivered[u])) continue;
          const lack = wanted[u] - delivered[u];
          cost[0] += penaltyValue(penalties[u], lack);
          const g = goalOf[u];
          if (g < 0 || year < 0) continue;
          if (latest[g] === year) shortages[g][shortages[g].length - 1] += lack;
          else shortages[g].push(lack);
          latest[g] = year;
        }
      },
    );
    const allowed = this.goals.map(({ target }) => allowedFailures(sample.years, target));
    const excess = shortages.map((own, g) =>
      own.length > allowed[g]
        ? sum(
            Float64Array.from(own)
              .sort()
              .subarray(0, own.length - allowed[g]),
          ) /
          (this.yearlyVolumes[g] * sample.years)
        : 0,
    );
    return {
      shortageCost: (12 * cost[0]) / sample.months,
      failed: shortages.map(({ length }) => length),
      allowed,
      excess,
    };
  }

  /** The years after which the design has mostly forgotten whether it began full or empty. */
  memory(x: Float64Array, years: SyntheticYears): number {
    const { run } = this;
    const random = new Random(0, MEMORY.stream);
    this.space.apply(x);
    const held = (sample: Sample, start: () => void): number => {
      sample.operate(run, start, () => {});
      this.simulatedYears += sample.work;
      return sum(run.storage);
    };
    const forgets = (horizon: number): boolean => {
      let left = 0;
      for (let i = 0; i < MEMORY.tries; i++) {
        const sample = years.draw(random, 0, horizon);
        left += Math.abs(
          held(sample, () => run.storage.set(run.capacity)) - held(sample, () => run.storage.fill(0)),
        );
      }
      return left <= MEMORY.forgotten * MEMORY.tries * sum(run.capacity);
    };
    return MEMORY.horizons.find(forgets) ?? SETTLING_YEARS;
  }

  private fill(): void {
    const { run, space } = this;
    run.reset();
    for (const { lake } of space.capacities) {
      const { reserved, yearly } = space.sites[lake];
      run.storage[lake] = Math.min(run.storage[lake], reserved + FIRST_FILLING_YEARS * yearly);
    }
  }
}
