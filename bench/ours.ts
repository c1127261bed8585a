/** Headpond's side of each case: the median time of several calls, once the code is warm. */
import { readFileSync } from 'node:fs';
import type { Design } from '@/contract/check';
import type { Scenario } from '@/contract/scenario';
import { solveOptionsSchema, type SolveRequest } from '@/contract/solution';
import { readRecord } from '@/records/read';
import { simulate, simulateOutcome } from '@/simulation/reservoir/simulate';
import { JobPool } from '@/main/jobs/pool';
import { solve } from '@/solver/solve';
import { dailyRecord, normalProbability, type Orthant } from './inputs';
import { secondsToShow } from './start-up';

export type Job =
  | { kind: 'solve'; scenario: Scenario; request: SolveRequest }
  | { kind: 'pool'; scenarios: Scenario[]; cores: number }
  | { kind: 'probability'; orthant: Orthant; tolerance: number }
  | { kind: 'simulate'; scenario: Scenario; design: Design; years: number; explained: boolean }
  | { kind: 'record'; years: number }
  | { kind: 'start-up'; first: boolean; text: string };

const WARM_UP_SECONDS = 1;
const TIMED_SECONDS = 2;
const FEWEST_CALLS = 3;

const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1];

async function timed(work: () => number | Promise<number>): Promise<{ seconds: number; value: number }> {
  let value = NaN;
  const repeat = async (seconds: number, fewest: number): Promise<number[]> => {
    const times: number[] = [];
    for (let total = 0; times.length < fewest || total < seconds; total += times.at(-1)!) {
      const started = performance.now();
      value = await work();
      times.push((performance.now() - started) / 1000);
    }
    return times;
  };
  await repeat(WARM_UP_SECONDS, 1);
  return { seconds: median(await repeat(TIMED_SECONDS, FEWEST_CALLS)), value };
}

async function run(job: Job): Promise<{ seconds: number; value: number }> {
  switch (job.kind) {
    case 'solve':
      return timed(async () => (await solve(job.scenario, job.request)).objective!);
    case 'pool': {
      const pool = new JobPool({ cores: job.cores });
      const options = solveOptionsSchema.parse({});
      return timed(async () => {
        const all = await Promise.all(
          job.scenarios.map((scenario) => pool.run('solve', { scenario, options })),
        );
        return all[0].objective!;
      }).finally(() => pool.close());
    }
    case 'probability':
      return timed(() => normalProbability(job.orthant, job.tolerance));
    case 'simulate': {
      const { scenario, design, years, explained } = job;
      const request = { years, family: 'lognormal' } as const;
      return timed(() => {
        const outcome = explained
          ? simulate(scenario, design, request).synthetic
          : simulateOutcome(scenario, design, request);
        return outcome.annualReliability.value;
      });
    }
    case 'record': {
      const bytes = dailyRecord(job.years);
      return timed(async () => (await readRecord(bytes, 'daily.csv', {})).months.length);
    }
    case 'start-up':
      return { seconds: median(await secondsToShow(job.text, job.first, FEWEST_CALLS)), value: 0 };
  }
}

console.log(JSON.stringify(await run(JSON.parse(readFileSync(process.argv[2], 'utf8')) as Job)));
