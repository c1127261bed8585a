/** What a scenario requires, as named bounds and rows: (5), (7) and (8) of the paper, and enforced pools. */
import type { FieldPath } from '@/contract/errors';
import type { Requirement } from '@/contract/explanation';
import type { StorageGoal } from '@/contract/scenario';
import type { Marginal } from '../probability/types';
import { capacityAbove, plus, roomForInflow, spareRelease, storageAboveGoal } from './forms';
import type { AffineForm } from './program';
import { periodIndex, type Reservoir } from './reservoir';

/** A requirement, and the volume in the scenario that sets it. */
export interface Limit {
  readonly requirement: Requirement;
  readonly path: FieldPath;
  /** In engine units. */
  readonly volume: number;
  /** +1 if a greater volume is stricter. */
  readonly stricter: 1 | -1;
  /** The scenario does not set it: it only keeps the program bounded, and is never named. */
  readonly implied?: boolean;
}

export interface RowLimit extends Limit {
  readonly form: AffineForm;
  /** For a storage goal: its reliability, and the reliability that goes with the row eased by a volume. */
  readonly chance?: {
    readonly level: number;
    readonly levelIfEased: (volume: number) => number;
    readonly density: number;
  };
}

export const SUPPLY: Requirement = { kind: 'supply', index: null, name: 'Supply reliability' };

export const INITIAL_STORAGE: Requirement = { kind: 'initialStorage', index: null, name: 'Initial storage' };
const DEAD_STORAGE: Requirement = { kind: 'deadStorage', index: null, name: 'Dead storage' };

/** A release that falls short this seldom has surplus in it. */
export const NEVER = 1e-12;
const RAREST_FLOOD = 1e-6;

/** More than a period's demand, or the freeboard of any period, could ask to be released. */
function ampleRelease(
  { scaled, inflows, initialStorage, demand, demandPeriods }: Reservoir,
  period: number,
): number {
  const floods = scaled.periods.map(({ freeboard }, k) =>
    freeboard
      ? initialStorage +
        freeboard.volume +
        inflows[k].quantile(Math.max(freeboard.reliability, 1 - RAREST_FLOOD))
      : 0,
  );
  const random = demand.marginals[demandPeriods.indexOf(period)]?.exceededWith(NEVER) ?? 0;
  return 1 + scaled.periods[period].fixedDemand + Math.max(0, random) + Math.max(0, ...floods);
}

/** The lower and the upper limit of each variable. */
export function boundLimits(reservoir: Reservoir): { lower: Limit; upper: Limit }[] {
  const { scaled } = reservoir;
  const pair = (
    of: 'capacity' | 'release',
    index: number | null,
    path: FieldPath,
    name: string,
    { min, max }: { min: number; max: number },
    implied = false,
  ): { lower: Limit; upper: Limit } => ({
    lower: {
      requirement: { kind: `${of}Min`, index, name: `Smallest ${name}` },
      path: [...path, 'min'],
      volume: min,
      implied,
      stricter: 1,
    },
    upper: {
      requirement: { kind: `${of}Max`, index, name: `Largest ${name}` },
      path: [...path, 'max'],
      volume: max,
      implied,
      stricter: -1,
    },
  });
  return [
    pair('capacity', null, ['capacity'], 'capacity', scaled.capacity),
    ...scaled.periods.map(({ name, release }, k) =>
      pair(
        'release',
        k,
        ['periods', k, 'release'],
        `release in ${name}`,
        release ?? { min: 0, max: ampleRelease(reservoir, k) },
        !release,
      ),
    ),
  ];
}

function keeping(
  reservoir: Reservoir,
  period: number,
  { volume, reliability }: StorageGoal,
): Omit<RowLimit, 'requirement' | 'path'> {
  const inflow: Marginal = reservoir.inflows[period];
  const dry = inflow.exceededWith(reliability);
  return {
    volume,
    stricter: 1,
    form: plus(storageAboveGoal(reservoir, period, volume), dry),
    chance: {
      level: reliability,
      levelIfEased: (by) => inflow.atLeast(dry + by),
      density: inflow.density(dry),
    },
  };
}

function keepingFree(
  reservoir: Reservoir,
  period: number,
  { volume, reliability }: StorageGoal,
): Omit<RowLimit, 'requirement' | 'path'> {
  const inflow = reservoir.inflows[period];
  const wet = inflow.quantile(reliability);
  return {
    volume,
    stricter: 1,
    form: plus(roomForInflow(reservoir, period), -wet),
    chance: { level: reliability, levelIfEased: (by) => inflow.cdf(wet - by), density: inflow.density(wet) },
  };
}

const STORAGE_GOALS = [
  { kind: 'minStorage', label: 'Minimum storage', row: keeping },
  { kind: 'freeboard', label: 'Freeboard', row: keepingFree },
] as const;

export function storageGoalLimits(reservoir: Reservoir): RowLimit[] {
  return reservoir.scaled.periods.flatMap((period, k) =>
    STORAGE_GOALS.flatMap(({ kind, label, row }): RowLimit[] => {
      const goal = period[kind];
      if (!goal) return [];
      const requirement = { kind, index: k, name: `${label} in ${period.name}` };
      return [{ requirement, path: ['periods', k, kind, 'volume'], ...row(reservoir, k, goal) }];
    }),
  );
}

/** The capacity must hold the water that the year starts with, and the dead storage where that is more. */
export function holdingLimits({ initialStorage, deadStorage }: Reservoir): RowLimit[] {
  const holding = (requirement: Requirement, volume: number): RowLimit => ({
    requirement,
    path: [requirement.kind],
    volume,
    stricter: 1,
    form: capacityAbove(volume),
  });
  return [
    holding(INITIAL_STORAGE, initialStorage),
    ...(deadStorage > initialStorage ? [holding(DEAD_STORAGE, deadStorage)] : []),
  ];
}

export function poolLimits(reservoir: Reservoir): RowLimit[] {
  return (reservoir.scaled.pools ?? []).flatMap((pool, i): RowLimit[] => {
    if (!pool.enforce) return [];
    const requirement: Requirement = {
      kind: 'pool',
      index: i,
      name: `Pool "${pool.name}" in ${pool.period}`,
    };
    const period = periodIndex(reservoir.scaled, pool.period);
    return [{ requirement, path: ['pools', i, 'volume'], ...keeping(reservoir, period, pool) }];
  });
}

/** A period with no random demand must release its fixed demand, whatever its smallest release. */
export function fixedDemandLimits(reservoir: Reservoir): RowLimit[] {
  return reservoir.scaled.periods.flatMap(({ name, fixedDemand, release }, k): RowLimit[] => {
    if (reservoir.demandPeriods.includes(k) || fixedDemand <= (release?.min ?? 0)) return [];
    const requirement: Requirement = { kind: 'fixedDemand', index: k, name: `Fixed demand in ${name}` };
    return [
      {
        requirement,
        path: ['periods', k, 'fixedDemand'],
        volume: fixedDemand,
        stricter: 1,
        form: spareRelease(reservoir, k),
      },
    ];
  });
}
