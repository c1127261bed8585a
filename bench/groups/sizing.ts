/** Sizing one reservoir: on synthetic years against the clock, and on a record against an R loop. */
import type { Scenario } from '@/contract/scenario';
import { sizeRequestSchema } from '@/contract/size';
import { allowedFailures, recordedYears, recordSizer } from '@/sizing/on-record';
import { simulatedCapacity } from '@/sizing/search';
import { solve } from '@/sizing/solve';
import { sizedScenario } from '@/sizing/start';
import { jobOf, type Case, type JobMaker, type Options, type Timing } from '../group';
import { benchRecord } from '../inputs';
import { timed, timedOnce } from '../timing';

const DRAFTS = [0.6, 0.85];
const FEW_AND_MANY_YEARS = [100_000, 10_000_000];

export const works = {
  sizing: (scenario: Scenario): Promise<Timing> =>
    timed(async () => (await solve(scenario, { model: 'simulated' })).design!.capacity),
  search: ({ scenario, years }: { scenario: Scenario; years: number }): Promise<Timing> =>
    timedOnce(() => simulatedCapacity(scenario, { years }).capacity!),
  onRecord(scenario: Scenario): Promise<Timing> {
    const { trace, years } = recordedYears(scenario)!;
    const allowed = allowedFailures(years.length, scenario.supplyReliability);
    return timed(() => recordSizer(scenario)(trace, allowed)!);
  },
};
const job: JobMaker<typeof works> = jobOf;

export async function cases({ record }: Options): Promise<Case[]> {
  const source = { name: 'Record', record: await benchRecord(record) };
  const scenarios = DRAFTS.map(
    (shareOfMeanFlow) =>
      sizedScenario(sizeRequestSchema.parse({ source, demand: { shareOfMeanFlow } })).scenario,
  );
  const [scenario] = scenarios;
  const { trace, years } = recordedYears(scenario)!;
  const allowed = allowedFailures(years.length, scenario.supplyReliability);
  const input = { inflow: [...trace.inflow], demand: trace.need[0], allowed };
  return [
    ...scenarios.map((own, i) => ({
      name: `Sizing to ±1% with its check, at ${100 * DRAFTS[i]}% of the mean flow`,
      job: job('sizing', own),
      seconds: 1,
    })),
    {
      name: `Sizing on a record of ${years.length} years`,
      job: job('onRecord', scenario),
      reference: { value: recordSizer(scenario)(trace, allowed)!, relative: true },
      peers: [{ label: 'R loop', program: { script: 'size.R', input } }],
      target: 50,
    },
    // Their peak memory is to be the same.
    ...FEW_AND_MANY_YEARS.map((count) => ({
      name: `Sizing on ${count.toLocaleString('en-US')} synthetic years`,
      job: job('search', { scenario, years: count }),
    })),
  ];
}
