/** The largest and most awkward one-year problems, each held to the same budget. */
import type { Demand, Scenario } from '@/contract/scenario';
import type { SolveRequest } from '@/contract/solution';
import { solve } from '@/sizing/solve';
import { chanceFrontier } from '@/studies/frontier/chance';
import { jobOf, type Case, type JobMaker, type Timing } from '../group';
import { example, withRandomMoments } from '../inputs';
import { timedOnce } from '../timing';

const BUDGET_SECONDS = 10;

export const works = {
  solve: ({ scenario, request }: { scenario: Scenario; request: SolveRequest }): Promise<Timing> =>
    timedOnce(async () => (await solve(scenario, request)).objective!),
  frontier: (scenario: Scenario): Promise<Timing> =>
    timedOnce(async () => (await chanceFrontier(scenario, {})).highestReliability!),
};
const job: JobMaker<typeof works> = jobOf;

function solving(name: string, scenario: Scenario, request: SolveRequest): Case {
  return { name, job: job('solve', { scenario, request }), seconds: BUDGET_SECONDS };
}

/** Capacity costs about what the shortage that it would save does, so nearly every year has one. */
function withCheapShortage(scenario: Scenario): Scenario {
  return { ...scenario, costs: { capacity: 1, worstShortage: 1.5 } };
}

export function cases(): Case[] {
  const weekly = example('weekly');
  const mixed = { model: 'mixed' } as const;
  const distributed = (scenario: Scenario, distribution: Demand['distribution']): Scenario => ({
    ...scenario,
    demand: { ...scenario.demand!, distribution },
  });
  const random = withRandomMoments(weekly, 52);
  return [
    solving('weekly by hyperplane, chance', weekly, { method: 'hyperplane' }),
    solving('weekly by hyperplane, mixed', weekly, { ...mixed, method: 'hyperplane' }),
    { name: 'Frontier of weekly', job: job('frontier', weekly), seconds: BUDGET_SECONDS },
    ...(['gamma', 'lognormal'] as const).flatMap((family) => [
      solving(`weekly, mixed, ${family}`, distributed(weekly, family), mixed),
      solving(`52 random moments, mixed, ${family}`, distributed(random, family), mixed),
      solving(`Cheap shortage, 52 ${family}`, withCheapShortage(distributed(random, family)), mixed),
    ]),
    solving('Cheap shortage, 52 normal', withCheapShortage(random), mixed),
    solving('104 random moments, chance', withRandomMoments(weekly, 104), {}),
  ];
}
