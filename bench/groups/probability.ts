/**
 * One normal probability against SciPy and mvtnorm, at equal achieved error. Each program's effort is raised until its
 * root-mean-square error over several seeds is within the aim. That effort is timed, and that error is its value.
 */
import type { Scenario } from '@/contract/scenario';
import { refined } from '@/solver/accuracy';
import { multinormal } from '@/solver/probability/multinormal';
import type { Effort, Estimate } from '@/solver/probability/types';
import { solve } from '@/solver/solve';
import { jobOf, type Case, type JobMaker, type Options, type Timing } from '../group';
import { example, withFittedMatrix } from '../inputs';
import { timed } from '../timing';

const AIM = 2e-5;
const SEEDS = 8;

/** P(Z ≤ limits) for standard normal Z. */
interface Orthant {
  readonly limits: number[];
  readonly correlation: number[][];
}

/** The probability that the chance model's answer rests on. */
async function orthantAtOptimum(scenario: Scenario): Promise<Orthant> {
  const { releases } = (await solve(scenario)).design!;
  const { periods, mean, sd, correlation } = scenario.demand!;
  const limits = periods.map((name, i) => {
    const k = scenario.periods.findIndex((period) => period.name === name);
    return (releases[k] - scenario.periods[k].fixedDemand - mean![i]) / sd![i];
  });
  return { limits, correlation: correlation! };
}

interface Input {
  readonly orthant: Orthant;
  readonly exact: number;
  readonly aim: number;
  readonly seeds: number;
}

/** From the matrix on, as the peers do. */
function estimate({ limits, correlation }: Orthant, effort: Effort): Estimate {
  const distribution = multinormal({ mean: limits.map(() => 0), sd: limits.map(() => 1), correlation });
  const z = Float64Array.from(limits);
  return distribution.cdfNear(z)(z, effort);
}

export const works = {
  async probability({ orthant, exact, aim, seeds }: Input): Promise<Timing> {
    for (let level = 0; ; level++) {
      const errors = Array.from(
        { length: seeds },
        (_, seed) => estimate(orthant, { level, stream: 1 + seed }).value - exact,
      );
      const value = Math.hypot(...errors) / Math.sqrt(seeds);
      if (value <= aim)
        return { ...(await timed(() => estimate(orthant, { level, stream: 1 }).value)), value };
    }
  },
};
const job: JobMaker<typeof works> = jobOf;

async function compared(name: string, scenario: Scenario): Promise<Case> {
  const orthant = await orthantAtOptimum(scenario);
  // On other points than any that are timed, with a standard error of a tenth of the aim.
  const { value: exact } = refined(
    { finestLevel: 14 },
    { level: 4, stream: 0 },
    (effort) => estimate(orthant, effort),
    () => 0.3 * AIM,
  );
  const input = { orthant, exact, aim: AIM, seeds: SEEDS };
  return {
    name: `Normal probability, ${name}`,
    job: job('probability', input),
    reference: { value: 0 },
    peers: [
      { label: 'SciPy', program: { script: 'probability.py', input } },
      { label: 'R mvtnorm', program: { script: 'probability.R', input } },
    ],
    target: 2,
  };
}

export async function cases({ record }: Options): Promise<Case[]> {
  return [
    await compared('12 dimensions', example('monthly')),
    await compared('fitted matrix', await withFittedMatrix(record)),
    await compared('52 dimensions', example('weekly')),
  ];
}
