/** A capacity operated year after year on synthetic years that no search has seen, and on the scenario's record. */
import { formatNumber } from '@/contract/format';
import type { Operated, OperatedGoal } from '@/contract/operated';
import type { Scenario } from '@/contract/scenario';
import { DEFAULT_SEED } from '@/contract/solution';
import { FailureTally } from '@/simulation/failure-tally';
import { goalCounter } from '@/simulation/measures';
import { goalsOf, reservoirsOf, type OperationGoal } from '@/simulation/reservoir/operation';
import { operate as balance, type Trace } from '@/simulation/reservoir/reservoir';
import {
  generatorOf,
  SETTLING_YEARS,
  streamYears,
  STRETCH_YEARS,
  yearSource,
} from '@/simulation/reservoir/year-source';
import { operateOnRecord } from './on-record';

/** Of periods, so that weeks take no longer than months. */
const USUAL_STEPS = 240_000;
const USUAL_YEARS = { fewest: 5000, most: 50_000 } as const;
/** A goal that is too close to call gets this many times the years. */
const CLOSE_CALL = 5;

export interface OperateOptions {
  readonly seed?: number;
  /** By default 20,000 years of twelve periods, and five times as many where a goal is too close to call. */
  readonly years?: number;
  /** Multiplies every synthetic inflow. The record is left as it is. */
  readonly inflowFactor?: number;
  /** Sees each stretch of the counted years once it is operated. */
  readonly onYears?: (trace: Trace) => void;
}

export function usualYears({ periods }: Scenario): number {
  const years = Math.max(USUAL_YEARS.fewest, Math.min(USUAL_YEARS.most, USUAL_STEPS / periods.length));
  return STRETCH_YEARS * Math.round(years / STRETCH_YEARS);
}

function measured(goals: readonly OperationGoal[], tally: FailureTally): OperatedGoal[] {
  return goals.map(({ kind, name, period, volume, target }, g) => {
    const { value: reliability, low, high } = tally.reliability(g);
    const failedYears = tally.failedYears(g);
    return { kind, name, period, volume, target, reliability, low, high, failedYears, met: high >= target };
  });
}

function assumptionsOf(scenario: Scenario, capacity: number, onRecord: boolean): string[] {
  const { periods, demand, curve } = scenario;
  const top = curve?.storage.at(-1) ?? 0;
  const evaporates = periods.some(({ evaporation }) => evaporation);
  const outgrown = evaporates && capacity > top && curve?.area?.[0] !== curve?.area?.at(-1);
  return [
    `Storage carries over. In each period the inflow arrives, ${evaporates ? 'evaporation is taken, ' : ''}the need is released as far as there is water${scenario.deadStorage ? ' above the dead storage' : ''}, and what lies above the capacity${periods.some(({ freeboard }) => freeboard?.volume) ? ' less the freeboard' : ''} spills.`,
    evaporates ? '' : 'There is no evaporation or seepage.',
    outgrown
      ? `The storage–area table ends at ${formatNumber(top, 4)}, below the capacity. The lake is taken to grow no wider above that, which understates evaporation.`
      : '',
    ...generatorOf(scenario).assumptions,
    demand ? 'The random demand is independent of the inflow and of other years.' : '',
    onRecord ? `The record starts full${demand ? ', and has the random demand at its mean' : ''}.` : '',
  ].filter(Boolean);
}

export function operate(scenario: Scenario, capacity: number, options: OperateOptions = {}): Operated {
  const { seed = DEFAULT_SEED, years, inflowFactor, onYears } = options;
  const goals = goalsOf(scenario);
  const counters = goals.map((goal) => goalCounter(scenario, capacity, goal));
  const source = yearSource(scenario, 'check', seed, inflowFactor);
  const tally = new FailureTally(goals.length);
  let reservoir = reservoirsOf(scenario)(capacity);
  const run = (count: number, counted: boolean): void => {
    for (const trace of streamYears(scenario, source, count)) {
      const length = trace.inflow.length / trace.periods;
      balance(reservoir, trace, length);
      reservoir = { ...reservoir, initialStorage: trace.storage.at(-1)! };
      if (!counted) continue;
      tally.add(
        length,
        counters.map((met) => length - met(trace, 0, length)),
      );
      onYears?.(trace);
    }
  };
  run(SETTLING_YEARS, false);
  run(years ?? usualYears(scenario), true);
  let found = measured(goals, tally);
  // Twice the interval, so that a goal on its target is seldom judged on the short run alone.
  const close = ({ reliability, low, high, target }: OperatedGoal): boolean =>
    Math.abs(reliability - target) < high - low;
  if (years === undefined && found.some(close)) {
    run((CLOSE_CALL - 1) * tally.years, true);
    found = measured(goals, tally);
  }
  const [supply] = found;
  const record = operateOnRecord(scenario, capacity);
  return {
    supplyReliability: supply.reliability,
    supplyReliabilityError: Math.max(supply.reliability - supply.low, supply.high - supply.reliability),
    allGoalsMet: found.every(({ met }) => met),
    years: tally.years,
    goals: found,
    record,
    assumptions: assumptionsOf(scenario, capacity, record !== null),
  };
}
