/**
 * How far the capacity could move for another record of the same length: whole years are resampled, the scenario
 * refitted and solved. Where years come in runs they are drawn in circular blocks (Politis and Romano, 1992).
 */
import { pairingFault } from '@/contract/catalogue';
import { badInput } from '@/contract/errors';
import type { BootstrapOptions, CapacityBootstrap, FitRequest } from '@/contract/fit';
import { formatNumber } from '@/contract/format';
import type { Control } from '@/contract/progress';
import type { Scenario } from '@/contract/scenario';
import { unitLabel } from '@/contract/units';
import { Random } from '@/solver/probability/random';
import { checkpoint } from '@/common/checkpoint';
import { capacityWithoutLimits } from '../capacity';
import type { Rows } from '@/hydrology/statistics';
import type { YearTable } from '@/hydrology/years';
import { fitScenario, prepareFit } from '@/hydrology/fitting/fit';
import { withDemandYears, withInflowYears } from '@/hydrology/fitting/refit';
import { isPersistent } from '@/hydrology/fitting/warnings';

const STREAM = 7010;

function resampler(table: YearTable, random: Random): () => Rows {
  const { rows } = table;
  const block = isPersistent(table) ? Math.ceil(Math.cbrt(rows.length)) : 1;
  let at = 0;
  return () =>
    rows.map((_, i) => {
      at = i % block ? at + 1 : Math.floor(random.uniform() * rows.length);
      return rows[at % rows.length];
    });
}

function spreadSentence(p05: number | null, p95: number | null, volume: (value: number) => string): string {
  if (p05 === null) return '';
  if (p95 === null)
    return ` Resampled records of this length ask for ${volume(p05)} or more, with no upper end.`;
  if (volume(p05) === volume(p95)) {
    return ` Nine in ten resampled records ask for ${volume(p05)}: what was fitted hardly decides the capacity.`;
  }
  return ` Nine in ten resampled records of this length ask for ${formatNumber(p05, 3)} to ${volume(p95)}.`;
}

function inWords(result: Omit<CapacityBootstrap, 'message'>): string {
  const { capacity, p05, p95, infeasible, aboveLargest, resamples, largestCapacity } = result;
  const volume = (value: number): string => `${formatNumber(value, 3)} ${unitLabel(result.unit)}`;
  const own =
    capacity === null ? 'The record itself allows no design.' : `The record asks for ${volume(capacity)}.`;
  const range = spreadSentence(p05, p95, volume);
  const above = aboveLargest
    ? ` In ${aboveLargest} of ${resamples} resamples that is more than the largest capacity, ${volume(largestCapacity)}.`
    : '';
  const none = infeasible ? ` In ${infeasible} of ${resamples} no capacity is enough.` : '';
  return own + range + above + none;
}

export async function bootstrapCapacity(
  given: Scenario,
  request: FitRequest,
  { resamples, model, seed }: BootstrapOptions,
  control: Control = {},
): Promise<CapacityBootstrap> {
  const fitted = fitScenario(given, request).scenario;
  const fault = pairingFault(fitted, model);
  if (fault) throw badInput(fault);
  const { inflows, demands } = prepareFit(given, request);
  const random = new Random(seed, STREAM);
  const [drawInflows, drawDemands] = [inflows, demands].map((table) => table && resampler(table, random));
  const capacity = await capacityWithoutLimits(fitted, model, control);
  const capacities: number[] = [];
  for (let done = 0; done < resamples; done++) {
    checkpoint(control, `Solving resample ${done + 1} of ${resamples}`, done / resamples);
    let scenario = fitted;
    if (drawInflows) scenario = withInflowYears(scenario, drawInflows(), fitted.inflow.distribution);
    if (drawDemands) scenario = withDemandYears(scenario, drawDemands(), fitted.demand.distribution);
    const found = await capacityWithoutLimits(scenario, model, control);
    if (found !== null) capacities.push(found);
  }
  capacities.sort((a, b) => a - b);
  // Resamples without a design rank above all others, so a quantile among them has no value.
  const quantile = (p: number): number | null => capacities[Math.ceil(p * resamples - 1e-9) - 1] ?? null;
  const result = {
    unit: fitted.unit,
    model,
    seed,
    resamples,
    capacity,
    p05: quantile(0.05),
    median: quantile(0.5),
    p95: quantile(0.95),
    capacities,
    infeasible: resamples - capacities.length,
    largestCapacity: fitted.capacity.max,
    aboveLargest: capacities.filter((value) => value > fitted.capacity.max).length,
  };
  return { ...result, message: inWords(result) };
}
