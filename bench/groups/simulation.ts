/** A design operated on synthetic years, against an R loop. */
import type { Design } from '@/contract/check';
import type { Scenario } from '@/contract/scenario';
import { simulate, simulateOutcome } from '@/simulation/reservoir/simulate';
import { solve } from '@/solver/solve';
import { jobOf, type Case, type JobMaker, type Timing } from '../group';
import { example } from '../inputs';
import { timed } from '../timing';

interface Operation {
  readonly scenario: Scenario;
  readonly design: Design;
  readonly years: number;
}

const family = 'lognormal';

export const works = {
  outcome: ({ scenario, design, years }: Operation): Promise<Timing> =>
    timed(() => simulateOutcome(scenario, design, { years, family }).annualReliability.value),
  explained: ({ scenario, design, years }: Operation): Promise<Timing> =>
    timed(() => simulate(scenario, design, { years, family }).synthetic.annualReliability.value),
};
const job: JobMaker<typeof works> = jobOf;

export async function cases(): Promise<Case[]> {
  const scenario = example('monthly');
  const design = (await solve(scenario)).design!;
  const input = { scenario, design, years: 10_000 };
  const longRun = simulateOutcome(scenario, design, { years: 100_000, family, seed: 2 });
  return [
    {
      name: 'Simulation of 10,000 monthly years',
      job: job('outcome', input),
      reference: { value: longRun.annualReliability.value },
      peers: [{ label: 'R loop', program: { script: 'simulate.R', input } }],
      target: 20,
    },
    { name: 'Simulation with its explanation', job: job('explained', input) },
  ];
}
