/** The storage-yield analysis of a record. Months with a gap are passed over, with the storage left as it is. */
import { checkpoint } from '@/common/checkpoint';
import { badInput } from '@/contract/errors';
import type { Control } from '@/contract/progress';
import type { FlowRecord } from '@/contract/record';
import { unitLabel } from '@/contract/units';
import { volumeCell } from '@/report/tables/record';
import {
  behaviour,
  firmYield,
  isSustainable,
  meanOf,
  noFailStorage,
  sequentPeak,
  storageFor,
  type Basis,
  type Drawdown,
} from '@/simulation/reservoir/behaviour';
import type { InputOf } from '../study';
import { inflowsOf, type Inflows } from './inflows';
import type { YieldAnalysis, YieldCurve, yieldStudy } from './study';

const SHORT_RECORD_YEARS = 20;
const RELIABILITIES = [1, 0.99, 0.95, 0.9];
/** The curves run from no target to the mean inflow in so many steps. */
const CURVE_STEPS = 40;

/** The no-fail reservoir's deepest drawdown, and the storage that a second pass of the record would ask for. */
function drawdownOf(
  inflows: Inflows,
  target: number,
  storage: number,
): Drawdown & { again: number; loss: number } {
  const { volumes, conditions } = inflows;
  const drafts = volumes.map((_, step) => target * (conditions.pattern?.[step] ?? 1));
  let [step, before] = [0, storage];
  const { meanLoss } = behaviour(volumes, storage, target, conditions, (after) => {
    drafts[step] += conditions.loss?.(step, (before + after) / 2) ?? 0;
    [step, before] = [step + 1, after];
  });
  const once = sequentPeak(volumes, drafts);
  const again = storage - once.storage + sequentPeak(volumes, drafts, once.finalDeficit).storage;
  return { ...once, again, loss: meanLoss };
}

function warningsOn(record: FlowRecord, analysis: Omit<YieldAnalysis, 'warnings'>, again: number): string[] {
  const { sustainable, skippedMonths: skipped, months, meanInflow, target, unit } = analysis;
  const volume = (value: number): string => `${volumeCell(value).text} ${unitLabel(unit)}`;
  return [
    !sustainable &&
      `The target${target > meanInflow ? ' is' : ' and the evaporation are'} above the mean inflow of ${volume(meanInflow)} a month, so it is unreachable in the long run. ` +
        'The no-fail storage only lasts out this record, by emptying a reservoir that starts full.',
    sustainable &&
      again > 1.001 * analysis.noFailStorage! &&
      `The record ends in a drawdown. If it ran on into its own first years, the no-fail storage would be ${volume(again)}.`,
    skipped > 0 &&
      `${skipped === 1 ? '1 month with a gap was' : `${skipped} months with a gap were`} passed over, with the storage left as it stood. ` +
        'A drought or a refill in a gap is missed, so the storage may be too small or too large.',
    !!record.filled?.length && `The volume is a filled-in estimate in ${record.filled.length} of the months.`,
    months < 12 * SHORT_RECORD_YEARS &&
      `The record holds under ${SHORT_RECORD_YEARS} years of volumes. A longer one is likely to hold a worse drought.`,
  ].filter((warning) => warning !== false);
}

export function compute(
  { record, request }: InputOf<typeof yieldStudy>,
  control: Control = {},
): YieldAnalysis {
  const { capacity, target, basis } = request;
  const inflows = inflowsOf(record, request);
  const { span, labels, volumes, conditions } = inflows;
  const steps: { storage: number; shortage: number }[] = [];
  const { meanLoss, ...performance } = behaviour(volumes, capacity, target, conditions, (storage, shortage) =>
    steps.push({ storage, shortage }),
  );
  const { years, failingYears } = performance;
  if (basis === 'years' && !years)
    throw badInput('The record has no whole year, so count reliability by months.');

  const curvesAt = (targets: readonly number[], by: Basis): YieldCurve[] =>
    RELIABILITIES.map((reliability, i) => ({
      reliability,
      points: targets.map((own) => {
        checkpoint(control, 'Finding the storage for each target', i / RELIABILITIES.length);
        return { target: own, storage: storageFor(volumes, own, reliability, conditions, by) };
      }),
    }));
  const meanInflow = meanOf(volumes);
  const targets = Array.from({ length: CURVE_STEPS + 1 }, (_, i) => (meanInflow * i) / CURVE_STEPS);
  const storage = noFailStorage(volumes, target, conditions);
  const drawdown = storage === null ? null : drawdownOf(inflows, target, storage);
  const next = steps.values();
  const analysis = {
    unit: request.volumeUnit,
    capacity,
    target,
    ...performance,
    annualReliability: years ? 1 - failingYears / years : null,
    yearStart: inflows.yearStart,
    noFailStorage: storage,
    criticalPeriod: storage && drawdown ? { from: labels[drawdown.from], to: labels[drawdown.to] } : null,
    sustainable: drawdown !== null && isSustainable(volumes, target + drawdown.loss),
    firmYield: firmYield(volumes, capacity, conditions),
    meanInflow,
    meanEvaporation: meanLoss,
    months: volumes.length,
    skippedMonths: span.length - volumes.length,
    needs: curvesAt([target], 'months'),
    needsByYears: years ? curvesAt([target], 'years') : null,
    ...(request.curves && { curves: curvesAt(targets, basis) }),
    trace: span.map(({ month, volume }) => ({
      month,
      ...(volume === null ? { storage: null, shortage: null } : next.next().value!),
    })),
  };
  return { ...analysis, warnings: warningsOn(record, analysis, drawdown?.again ?? 0) };
}
