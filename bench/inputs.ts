/** What the cases work on. */
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { sum } from '@/common/arithmetic';
import { fitRequestSchema } from '@/contract/fit';
import type { FlowRecord } from '@/contract/record';
import type { Scenario } from '@/contract/scenario';
import { syntheticExample } from '@/hydrology/example';
import { fitScenario } from '@/hydrology/fitting/fit';
import { readRecord } from '@/records/read';
import { loadScenario } from '@/main/cli/io';
import { PACKAGE_FOLDER } from '@/main/layout';
import { Random } from '@/solver/probability/random';

export function example(name: string): Scenario {
  return loadScenario(join(PACKAGE_FOLDER, 'resources/scenarios', `${name}.json`));
}

/** The user's record if one is named, else the example's. */
export async function benchRecord(file: string | undefined): Promise<FlowRecord> {
  return file ? readRecord(readFileSync(file), basename(file), {}) : syntheticExample().records[0].record;
}

/** `monthly`, its demands correlated as the months of a record are, so that the matrix has no structure. */
export async function withFittedMatrix(file: string | undefined): Promise<Scenario> {
  const monthly = example('monthly');
  const record = await benchRecord(file);
  const request = fitRequestSchema.parse({ inflow: { name: 'Record', record } });
  const { correlation } = fitScenario(monthly, request).scenario.inflow;
  return { ...monthly, demand: { ...monthly.demand!, correlation } };
}

/** The correlations of made-up years in which each period follows the one before, so that they have no structure. */
function sampleCorrelation(size: number, random: Random): number[][] {
  let scores = Array.from({ length: 2 * size }, () => 0);
  const columns = Array.from({ length: size }, () => {
    scores = scores.map((before) => 0.6 * before + random.normal());
    const length = Math.hypot(...scores);
    return scores.map((score) => score / length);
  });
  return columns.map((a, i) => columns.map((b, j) => (i === j ? 1 : sum(a.map((score, y) => score * b[y])))));
}

/** The same year in `count` periods, a multiple of its own, with the demand's moments drawn at random. */
export function withRandomMoments(scenario: Scenario, count: number): Scenario {
  const random = new Random(1);
  const { inflow, demand } = scenario;
  const parts = count / scenario.periods.length;
  const whole = Array.from({ length: count }, (_, k) => Math.floor(k / parts));
  const periods = whole.map((w, k) => {
    const { fixedDemand, release, ...goals } = scenario.periods[w];
    const limits = { min: release!.min / parts, max: release!.max / parts };
    return { ...goals, name: `Step ${k + 1}`, fixedDemand: fixedDemand / parts, release: limits };
  });
  const mean = whole.map((w) => (demand!.mean![w] / parts) * (0.6 + 0.8 * random.uniform()));
  return {
    ...scenario,
    periods,
    inflow: {
      ...inflow,
      mean: whole.map((w) => inflow.mean![w] / parts),
      sd: whole.map((w) => inflow.sd![w] / parts),
      correlation: whole.map((v) => whole.map((w) => inflow.correlation![v][w])),
    },
    demand: {
      distribution: 'normal',
      periods: periods.map(({ name }) => name),
      mean,
      sd: mean.map((centre) => centre * (0.1 + 0.3 * random.uniform())),
      correlation: sampleCorrelation(count, random),
    },
  };
}
