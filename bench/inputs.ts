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
