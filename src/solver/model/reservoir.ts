/** A scenario in the engine's own units, with its distributions built. */
import { sum } from '@/common/arithmetic';
import { initialStorageOf, type Demand, type Inflow, type Scenario } from '@/contract/scenario';
import { scaleVolumes } from '@/common/scenario-scale';
import type { JointDistribution, Marginal } from '../probability/types';
import { cumulativeInflows, demandDistribution } from './distributions';

/** A year's water comes to about this many engine units, whatever the reservoir. */
const YEARLY_VOLUME = 500;

export interface Reservoir {
  readonly scaled: Scenario;
  /** One engine unit in the scenario's unit. A power of two, so that scaling rounds nothing. */
  readonly unit: number;
  readonly initialStorage: number;
  readonly deadStorage: number;
  readonly inflows: readonly Marginal[];
  readonly demand: JointDistribution;
  /** The period of each random demand. */
  readonly demandPeriods: readonly number[];
}

function sizesOf({ distribution, mean = [], sd = [], years = [] }: Inflow | Demand): number[] {
  if (distribution !== 'observed') return mean.map((centre, k) => Math.abs(centre) + sd[k]);
  return years[0].map((_, k) => sum(years.map((year) => Math.abs(year[k]))) / years.length);
}

function engineUnit({ inflow, demand, periods }: Scenario): number {
  const yearly = Math.max(
    inflow.cumulative ? Math.max(...sizesOf(inflow)) : sum(sizesOf(inflow)),
    sum(demand ? sizesOf(demand) : []) + sum(periods.map(({ fixedDemand }) => fixedDemand)),
  );
  return yearly > 1e-100 ? 2 ** Math.round(Math.log2(yearly / YEARLY_VOLUME)) : 1;
}

/** An analysis compiles many variants with one demand, and a fit can be slow, so the last is kept. */
let lastDemand: { key: string; distribution: JointDistribution } | undefined;

function keptDistribution(demand: Demand | undefined): JointDistribution {
  const key = JSON.stringify(demand ?? null);
  if (lastDemand?.key !== key) lastDemand = { key, distribution: demandDistribution(demand) };
  return lastDemand.distribution;
}

export function periodIndex({ periods }: Scenario, name: string): number {
  return periods.findIndex((period) => period.name === name);
}

export function reservoirOf(scenario: Scenario): Reservoir {
  const unit = engineUnit(scenario);
  const scaled = scaleVolumes(scenario, 1 / unit);
  return {
    scaled,
    unit,
    initialStorage: initialStorageOf(scaled),
    deadStorage: scaled.deadStorage ?? 0,
    inflows: cumulativeInflows(scaled.inflow),
    demand: keptDistribution(scaled.demand),
    demandPeriods: scenario.demand?.periods.map((name) => periodIndex(scenario, name)) ?? [],
  };
}
