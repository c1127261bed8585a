/** One normal probability against SciPy and mvtnorm. */
import type { Scenario } from '@/contract/scenario';
import { CHECK_STREAM, METHOD_STREAM, refined } from '@/solver/accuracy';
import { multinormal } from '@/solver/probability/multinormal';
import { solve } from '@/solver/solve';
import { jobOf, type Case, type JobMaker, type Options, type Timing } from '../group';
import { example, withFittedMatrix } from '../inputs';
import { timed } from '../timing';

const TOLERANCE = 1e-4;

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

/** From the matrix on, as the peers do. The reference is taken on other points than the timed value. */
function normalProbability({ limits, correlation }: Orthant, tolerance: number, reference = false): number {
  const distribution = multinormal({ mean: limits.map(() => 0), sd: limits.map(() => 1), correlation });
  const z = Float64Array.from(limits);
  const cdf = distribution.cdfNear(z);
  const first = { level: 1, stream: reference ? CHECK_STREAM : METHOD_STREAM };
  return refined(
    distribution,
    first,
    (effort) => cdf(z, effort),
    () => tolerance,
  ).value;
}

export const works = {
  probability: ({ orthant, tolerance }: { orthant: Orthant; tolerance: number }): Promise<Timing> =>
    timed(() => normalProbability(orthant, tolerance)),
};
const job: JobMaker<typeof works> = jobOf;

async function compared(name: string, scenario: Scenario): Promise<Case> {
  const input = { orthant: await orthantAtOptimum(scenario), tolerance: TOLERANCE };
  return {
    name: `Normal probability, ${name}`,
    job: job('probability', input),
    reference: { value: normalProbability(input.orthant, TOLERANCE / 30, true) },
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
