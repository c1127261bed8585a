/** The one-year models against SciPy, and the budgets of the workbench's own solves. */
import type { Scenario } from '@/contract/scenario';
import { solveOptionsSchema, type SolveRequest } from '@/contract/solution';
import { JobPool } from '@/main/jobs/pool';
import { solve } from '@/solver/solve';
import { jobOf, type Case, type JobMaker, type Options, type Timing } from '../group';
import { example, withFittedMatrix } from '../inputs';
import { timed } from '../timing';

/** By deterministic quadrature and SLSQP in SciPy, which the structure of these examples allows. */
const OPTIMUM = { monthly: 369.62970482, weekly: 388.94184029, chanceA: 290.11435592, mixedA: 293.98961365 };

export const works = {
  solve: ({ scenario, request }: { scenario: Scenario; request?: SolveRequest }): Promise<Timing> =>
    timed(async () => (await solve(scenario, request)).objective!),
  pool({ scenarios, cores }: { scenarios: Scenario[]; cores: number }): Promise<Timing> {
    const pool = new JobPool({ cores });
    const options = solveOptionsSchema.parse({});
    return timed(async () => {
      const all = await Promise.all(scenarios.map((scenario) => pool.run('solve', { scenario, options })));
      return all[0].objective!;
    }).finally(() => pool.close());
  },
};
const job: JobMaker<typeof works> = jobOf;

const objective = (value: number): Case['reference'] => ({ value, relative: true });

function chance(name: string, scenario: Scenario, optimum: number, target: number): Case {
  const program = { script: 'chance.py', input: scenario };
  return {
    name: `Chance model, ${name}`,
    job: job('solve', { scenario }),
    reference: objective(optimum),
    peers: [{ label: 'SciPy SLSQP', program, slow: scenario.periods.length > 12 }],
    target,
  };
}

function sweep(monthly: Scenario): Case {
  const scenarios = Array.from({ length: 100 }, (_, i) => ({
    ...monthly,
    supplyReliability: 0.9 + 0.0009 * i,
  }));
  return {
    name: 'Sweep of 100 scenarios, two workers',
    job: job('pool', { scenarios, cores: 2 }),
    reference: objective(OPTIMUM.monthly),
    peers: [{ label: 'One worker', program: job('pool', { scenarios, cores: 1 }) }],
    target: 1.7,
  };
}

export async function cases({ record }: Options): Promise<Case[]> {
  const [scenario, monthly, fitted] = [
    example('bodrog-a'),
    example('monthly'),
    await withFittedMatrix(record),
  ];
  return [
    chance('monthly', monthly, OPTIMUM.monthly, 10),
    // No exact optimum is known, so the other method's stands in.
    chance('fitted matrix', fitted, (await solve(fitted, { method: 'hyperplane' })).objective!, 10),
    chance('weekly', example('weekly'), OPTIMUM.weekly, 50),
    sweep(monthly),
    {
      name: 'Bodrog solve and check in a warm worker',
      job: job('pool', { scenarios: [scenario], cores: 1 }),
      reference: objective(OPTIMUM.chanceA),
      seconds: 0.03,
    },
    {
      name: '100,000 quasigradient steps',
      job: job('solve', {
        scenario,
        request: { model: 'mixed', method: 'sqg-paper', observations: 100_000 },
      }),
      reference: objective(OPTIMUM.mixedA),
      seconds: 1,
    },
  ];
}
