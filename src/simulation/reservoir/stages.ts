/** The reservoir as the model sees it, then with one piece of reality after another. The last is the one asked for. */
import { sum } from '@/common/arithmetic';
import type { Design } from '@/contract/check';
import { badInput } from '@/contract/errors';
import { initialStorageOf, type Scenario } from '@/contract/scenario';
import type { Cause, Evaporation, SimulationOptions } from '@/contract/simulation';
import { volumeFactor } from '@/contract/units';
import type { Reservoir } from './reservoir';

const CUBIC_METRES_PER_MM_KM2 = 1000;

export interface Stage {
  readonly cause: Cause;
  readonly reservoir: Reservoir;
  readonly carriesOver: boolean;
}

export function evaporationVolumes({ periods, unit }: Scenario, { area, depths }: Evaporation): Float64Array {
  if (depths.length !== 1 && depths.length !== periods.length) {
    throw badInput(
      `Evaporation has ${depths.length} depths, but needs ${periods.length}, one for each period, or one for the whole year.`,
    );
  }
  const lengths = periods.map(({ months }) => (periods.every((p) => p.months) ? months!.length : 1));
  const each = depths.length === 1 ? lengths.map((length) => (depths[0] * length) / sum(lengths)) : depths;
  return Float64Array.from(
    each,
    (depth) => depth * area * CUBIC_METRES_PER_MM_KM2 * volumeFactor('m3', unit),
  );
}

export function stagesOf(scenario: Scenario, design: Design, options: SimulationOptions): Stage[] {
  const { periods } = scenario;
  const { capacity } = design;
  const all = (value: number): Float64Array => new Float64Array(periods.length).fill(value);
  const planned = Float64Array.from(design.releases);
  let reservoir: Reservoir = {
    capacity,
    initialStorage: initialStorageOf(scenario),
    leastRelease: planned,
    mostRelease: planned,
    floor: all(-Infinity),
    ceiling: all(Infinity),
    evaporation: all(0),
    bottom: -Infinity,
  };
  const stages: Stage[] = [];
  const add = (cause: Cause, change: Partial<Reservoir>, carriesOver = true): void => {
    reservoir = { ...reservoir, ...change };
    stages.push({ cause, reservoir, carriesOver });
  };
  add('flows', {}, false);
  add('bounds', { floor: all(0), ceiling: all(capacity), bottom: 0 }, false);
  add('carryOver', {});
  if (options.evaporation)
    add('evaporation', { evaporation: evaporationVolumes(scenario, options.evaporation) });
  const operation: Partial<Reservoir> = {
    ...(options.rule === 'need' && {
      leastRelease: Float64Array.from(periods, ({ release }) => release.min),
      mostRelease: Float64Array.from(periods, ({ release }) => release.max),
    }),
    ...(options.keepMinimum && { floor: Float64Array.from(periods, ({ minStorage }) => minStorage.volume) }),
    ...(options.keepFreeboard && {
      ceiling: Float64Array.from(periods, ({ freeboard }) => Math.max(0, capacity - freeboard.volume)),
    }),
  };
  if (Object.keys(operation).length) add('operation', operation);
  return stages;
}
