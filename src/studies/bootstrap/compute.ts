/**
 * How far the capacity could move for another record of the same length: whole years are resampled, the scenario
 * refitted and solved. Where years come in runs they are drawn in circular blocks (Politis and Romano, 1992).
 */
import { pairingFault } from '@/contract/catalogue';
import { badInput } from '@/contract/errors';
import { formatNumber } from '@/contract/format';
import { SIZING_YEARS } from '@/contract/operated';
import { unitLabel } from '@/contract/units';
import { Random } from '@/solver/probability/random';
import { checkpoint } from '@/common/checkpoint';
import { meanAnnualInflow } from '@/hydrology/annual';
import type { Rows } from '@/hydrology/statistics';
import type { YearTable } from '@/hydrology/years';
import { fitScenario, prepareFit } from '@/hydrology/fitting/fit';
import { withDemandYears, withInflowYears } from '@/hydrology/fitting/refit';
import { isPersistent } from '@/hydrology/fitting/warnings';
import { sizedText } from '@/report/tables/words';
import { operate } from '@/sizing/operate';
import { capacityWithoutLimits, commonYears } from '../capacity';
import type { Compute } from '../study';
import type { bootstrapStudy, CapacityBootstrap } from './study';

const STREAM = 7010;
/** Resamples differ by far more than the noise of a fifth of the usual synthetic years. */
const RESAMPLE_THRIFT = 5;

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

type Format = (value: number) => string;

function spreadSentence(p05: number | null, p95: number | null, figure: Format, volume: Format): string {
  if (p05 === null) return '';
  if (p95 === null)
    return ` Resampled records of this length ask for ${volume(p05)} or more, with no upper end.`;
  if (volume(p05) === volume(p95)) {
    return ` Nine in ten resampled records ask for ${volume(p05)}: what was fitted hardly decides the capacity.`;
  }
  return ` Nine in ten resampled records of this length ask for ${figure(p05)} to ${volume(p95)}.`;
}

function inWords(result: Omit<CapacityBootstrap, 'message'>): string {
  const { capacity, p05, p95, infeasible, aboveLargest, resamples, largestCapacity } = result;
  const figure = result.model === 'simulated' ? sizedText : (value: number): string => formatNumber(value, 3);
  const volume = (value: number): string => `${figure(value)} ${unitLabel(result.unit)}`;
  const own =
    capacity === null
      ? 'The fit to the record allows no design.'
      : `The fit to the record asks for ${volume(capacity)}.`;
  const range = spreadSentence(p05, p95, figure, volume);
  const above = aboveLargest
    ? ` In ${aboveLargest} of ${resamples} resamples that is more than the largest capacity, ${volume(largestCapacity)}.`
    : '';
  const none = infeasible ? ` In ${infeasible} of ${resamples} no capacity is enough.` : '';
  return own + range + above + none;
}

export const compute: Compute<typeof bootstrapStudy> = async ({ scenario: given, request }, control) => {
  const { resamples, model, seed } = request;
  const fitted = fitScenario(given, request).scenario;
  const fault = pairingFault(fitted, model);
  if (fault) throw badInput(fault);
  if (meanAnnualInflow(fitted) <= 0)
    throw badInput('The mean inflow is not above zero, so no capacity supplies a demand.');
  const { inflows, demands } = prepareFit(given, request);
  const random = new Random(seed, STREAM);
  const [drawInflows, drawDemands] = [inflows, demands].map((table) => table && resampler(table, random));
  const sample = { seed, years: Math.max(SIZING_YEARS.fewest, commonYears(fitted) / RESAMPLE_THRIFT) };
  const capacity = await capacityWithoutLimits(fitted, model, { seed }, control);
  // The resamples share their few synthetic years, and with them one error. The fit's own case measures it.
  const baseline = drawInflows ? { ...fitted, record: undefined } : fitted;
  const rough = model === 'simulated' ? await capacityWithoutLimits(baseline, model, sample, control) : null;
  const correction = capacity && rough ? capacity / rough : 1;
  const capacities: number[] = [];
  for (let done = 0; done < resamples; done++) {
    checkpoint(control, `Solving resample ${done + 1} of ${resamples}`, done / resamples);
    let scenario = fitted;
    if (drawInflows) {
      // Resampled years have lost most of what tied them together, so those ties stay the record's.
      const { inflow } = withInflowYears(scenario, drawInflows(), fitted.inflow.distribution);
      scenario = { ...scenario, inflow: { ...fitted.inflow, ...inflow }, record: undefined };
    }
    if (drawDemands) scenario = withDemandYears(scenario, drawDemands(), fitted.demand!.distribution);
    const found = await capacityWithoutLimits(scenario, model, sample, control);
    if (found !== null) capacities.push(found * correction);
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
    operated: capacity === null ? null : operate(fitted, capacity, { seed }),
    p05: quantile(0.05),
    median: quantile(0.5),
    p95: quantile(0.95),
    capacities,
    infeasible: resamples - capacities.length,
    largestCapacity: fitted.capacity.max,
    aboveLargest: capacities.filter((value) => value > fitted.capacity.max).length,
  };
  return { ...result, message: inWords(result) };
};
