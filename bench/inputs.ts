/** What the cases work on. */
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fitRequestSchema } from '@/contract/fit';
import type { Scenario } from '@/contract/scenario';
import { syntheticExample } from '@/hydrology/example';
import { fitScenario } from '@/hydrology/fitting/fit';
import { readRecord } from '@/records/read';
import { loadScenario } from '@/main/cli/io';
import { PACKAGE_FOLDER } from '@/main/layout';
import { CHECK_STREAM, METHOD_STREAM, refined } from '@/solver/accuracy';
import { multinormal } from '@/solver/probability/multinormal';
import { Random } from '@/solver/probability/random';
import { solve } from '@/solver/solve';

/** P(Z ≤ limits) for standard normal Z. */
export interface Orthant {
  readonly limits: number[];
  readonly correlation: number[][];
}

export function example(name: string): Scenario {
  return loadScenario(join(PACKAGE_FOLDER, 'resources/scenarios', `${name}.json`));
}

/** `monthly`, its demands correlated as the months of a record are, so that the matrix has no structure. */
export async function withFittedMatrix(file: string | undefined): Promise<Scenario> {
  const monthly = example('monthly');
  const record = file
    ? await readRecord(readFileSync(file), basename(file), {})
    : syntheticExample().records[0].record;
  const request = fitRequestSchema.parse({ inflow: { name: 'Record', record } });
  const { correlation } = fitScenario(monthly, request).scenario.inflow;
  return { ...monthly, demand: { ...monthly.demand!, correlation } };
}

/** The probability that the chance model's answer rests on. */
export async function orthantAtOptimum(scenario: Scenario): Promise<Orthant> {
  const { releases } = (await solve(scenario)).design!;
  const { periods, mean, sd, correlation } = scenario.demand!;
  const limits = periods.map((name, i) => {
    const k = scenario.periods.findIndex((period) => period.name === name);
    return (releases[k] - scenario.periods[k].fixedDemand - mean![i]) / sd![i];
  });
  return { limits, correlation: correlation! };
}

/** From the matrix on, as the peers do. The reference is taken on other points than the timed value. */
export function normalProbability(
  { limits, correlation }: Orthant,
  tolerance: number,
  reference = false,
): number {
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

export function dailyRecord(years: number): Uint8Array {
  const random = new Random(1);
  const lines = ['Date,Discharge (m3/s),Quality'];
  for (let day = Date.UTC(2020 - years, 0, 1); day < Date.UTC(2020, 0, 1); day += 86_400_000) {
    lines.push(`${new Date(day).toISOString().slice(0, 10)},${Math.exp(3 + random.normal()).toFixed(2)},A`);
  }
  return new TextEncoder().encode(lines.join('\n'));
}
