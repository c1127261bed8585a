/** A river made drier, more variable or more persistent. With one seed, all such rivers share their random numbers. */
import { sum } from '@/common/arithmetic';
import { badInput } from '@/contract/errors';
import type { AnnualInflow, Scenario } from '@/contract/scenario';
import { scaleRecord } from '@/common/scenario-scale';
import { MOST_LAG_ONE, MOST_SKEW, totalSd, within } from '../statistics';
import { riverOf } from './river';
import type { AnnualRiver, River } from './types';

export interface FlowStress {
  /** Multiplies every volume. */
  readonly mean?: number;
  /** Multiplies the standard deviation of every period and of the year, and the year's skew with them. */
  readonly variability?: number;
  /** Added to the lag-one correlation of the yearly totals. */
  readonly persistence?: number;
}

/** The lag-one correlation of the totals that a river has when its years are tied only across their ends. */
export function impliedAnnual(river: River): AnnualInflow {
  const { sd, correlation, yearEnd } = river;
  const withTotal = (k: number): number => sum(sd.map((own, j) => own * correlation[k][j]));
  const variance = totalSd(river) ** 2;
  const lagOne = variance ? (yearEnd * withTotal(0) * withTotal(sd.length - 1)) / variance : 0;
  return { lagOne: within(lagOne, MOST_LAG_ONE) };
}

export function stressedRiver(
  river: River,
  { mean = 1, variability = 1, persistence = 0 }: FlowStress,
): AnnualRiver {
  if (!(mean > 0 && variability >= 0 && Number.isFinite(mean + variability + persistence))) {
    throw badInput(
      'A stress needs a mean factor above 0, a variability factor of 0 or more, and a finite change of persistence.',
    );
  }
  const annual = river.annual ?? impliedAnnual(river);
  return {
    ...river,
    mean: river.mean.map((value) => value * mean),
    sd: river.sd.map((value) => value * mean * variability),
    annual: {
      ...annual,
      lagOne: within(annual.lagOne + persistence, MOST_LAG_ONE),
      ...(annual.skew !== undefined && { skew: within(annual.skew * variability, MOST_SKEW) }),
    },
  };
}

/**
 * The result always has `inflow.annual`, so compare it with the scenario under an empty stress. Its record takes
 * the change of mean alone.
 */
export function stressedScenario(scenario: Scenario, stress: FlowStress): Scenario {
  const { river } = riverOf(scenario, { family: 'auto' });
  const { mean, sd, correlation, yearEnd, family, annual } = stressedRiver(river, stress);
  const signed = mean.some((value, k) => value < 0 || (value === 0 && sd[k] > 0));
  return {
    ...scenario,
    inflow: {
      distribution: signed ? 'normal' : family,
      cumulative: false,
      mean: [...mean],
      sd: [...sd],
      correlation: correlation.map((row) => [...row]),
      yearEndCorrelation: yearEnd,
      annual,
    },
    ...(scenario.record && { record: scaleRecord(scenario.record, stress.mean ?? 1) }),
  };
}
