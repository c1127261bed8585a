/** The storage-yield analysis of a record. Months with a gap are passed over, with the storage left as it is. */
import { badInput } from '@/contract/errors';
import { formatNumber } from '@/contract/format';
import type { FlowRecord } from '@/contract/record';
import { CURVE_RELIABILITIES, type YieldAnalysis, type YieldCurve, type YieldMonth } from '@/contract/yield';
import {
  behaviour,
  firmYield,
  isSustainable,
  meanOf,
  sequentPeak,
  storageFor,
} from '@/simulation/reservoir/behaviour';

const SHORT_RECORD_YEARS = 20;
/** The curves run from no target to the mean inflow in so many steps. */
const CURVE_STEPS = 40;

interface Inflows {
  /** From the first month with a volume to the last. */
  readonly span: FlowRecord['months'];
  readonly labels: readonly string[];
  readonly volumes: Float64Array;
}

function inflowsOf({ months }: FlowRecord): Inflows {
  const hasVolume = ({ volume }: FlowRecord['months'][number]): boolean => volume !== null;
  const known = months.filter(hasVolume);
  if (!known.length)
    throw badInput('The record has no complete month. Fill its gaps, or use another record.');
  return {
    span: months.slice(months.findIndex(hasVolume), months.findLastIndex(hasVolume) + 1),
    labels: known.map(({ month }) => month),
    volumes: Float64Array.from(known, ({ volume }) => volume!),
  };
}

function warningsOn(record: FlowRecord, { span, volumes }: Inflows, target: number): string[] {
  const once = sequentPeak(volumes, target);
  const again = sequentPeak(volumes, target, once.finalDeficit).storage;
  const sustainable = isSustainable(volumes, target);
  const skipped = span.length - volumes.length;
  return [
    !sustainable &&
      `The target is above the mean inflow of ${formatNumber(meanOf(volumes), 4)} Mm³ a month, so it is unreachable in the long run. ` +
        'The no-fail storage only lasts out this record, by emptying a reservoir that starts full.',
    sustainable &&
      again > 1.001 * once.storage &&
      `The record ends in a drawdown. If it ran on into its own first years, the no-fail storage would be ${formatNumber(again, 4)} Mm³.`,
    skipped > 0 &&
      `${skipped === 1 ? '1 month with a gap was' : `${skipped} months with a gap were`} passed over, with the storage left as it stood. ` +
        'A drought or a refill in a gap is missed, so the storage may be too small or too large.',
    !!record.filled?.length && `The volume is a filled-in estimate in ${record.filled.length} of the months.`,
    volumes.length < 12 * SHORT_RECORD_YEARS &&
      `The record holds under ${SHORT_RECORD_YEARS} years of volumes. A longer one is likely to hold a worse drought.`,
  ].filter((warning) => warning !== false);
}

export function analyseYield(record: FlowRecord, capacity: number, target: number): YieldAnalysis {
  const inflows = inflowsOf(record);
  const { span, labels, volumes } = inflows;
  const { storage, from, to } = sequentPeak(volumes, target);
  return {
    capacity,
    target,
    ...behaviour(volumes, capacity, target),
    noFailStorage: storage,
    criticalPeriod: storage > 0 ? { from: labels[from], to: labels[to] } : null,
    sustainable: isSustainable(volumes, target),
    firmYield: firmYield(volumes, capacity),
    meanInflow: meanOf(volumes),
    months: volumes.length,
    skippedMonths: span.length - volumes.length,
    warnings: warningsOn(record, inflows, target),
  };
}

export function storageTrace(record: FlowRecord, capacity: number, target: number): YieldMonth[] {
  const { span, volumes } = inflowsOf(record);
  const steps: Omit<YieldMonth, 'month'>[] = [];
  behaviour(volumes, capacity, target, (storage, release) =>
    steps.push({ storage, shortage: target - release }),
  );
  let next = 0;
  return span.map(({ month, volume }) => ({
    month,
    ...(volume === null ? { storage: null, shortage: null } : steps[next++]),
  }));
}

/** For the given targets, or else for targets up to the mean inflow. */
export function yieldCurves(record: FlowRecord, targets?: readonly number[]): YieldCurve[] {
  const { volumes } = inflowsOf(record);
  const mean = Math.max(0, meanOf(volumes));
  const all = targets ?? Array.from({ length: CURVE_STEPS + 1 }, (_, i) => (mean * i) / CURVE_STEPS);
  return CURVE_RELIABILITIES.map((reliability) => ({
    reliability,
    points: all.map((target) => ({ target, storage: storageFor(volumes, target, reliability) })),
  }));
}
