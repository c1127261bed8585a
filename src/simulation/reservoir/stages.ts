/** The reservoir as the model sees it, then with one piece of reality after another. The last is the one asked for. */
import type { Design } from '@/contract/check';
import { initialStorageOf, type Scenario } from '@/contract/scenario';
import { AS_SIZED, type Cause, type SimulationOptions } from '@/contract/simulation';
import { conicalLake, evaporationVolumes, lakeOf } from './evaporation';
import { reservoirsOf } from './operation';
import type { Reservoir } from './reservoir';

export interface Stage {
  readonly cause: Cause;
  readonly reservoir: Reservoir;
  readonly carriesOver: boolean;
}

function plannedStages(scenario: Scenario, design: Design, options: SimulationOptions): Stage[] {
  const { periods } = scenario;
  const { capacity } = design;
  const all = (value: number): Float64Array => new Float64Array(periods.length).fill(value);
  const { leastRelease, mostRelease, floor, ceiling } = reservoirsOf(scenario)(capacity);
  const planned = Float64Array.from(design.releases);
  let reservoir: Reservoir = {
    capacity,
    initialStorage: initialStorageOf(scenario),
    leastRelease: planned,
    mostRelease: planned,
    floor: all(-Infinity),
    ceiling: all(Infinity),
    lake: null,
    bottom: -Infinity,
  };
  const stages: Stage[] = [];
  const add = (cause: Cause, change: Partial<Reservoir>, carriesOver = true): void => {
    reservoir = { ...reservoir, ...change };
    stages.push({ cause, reservoir, carriesOver });
  };
  add('flows', {}, false);
  add('bounds', { floor, ceiling: all(capacity), bottom: 0 }, false);
  add('carryOver', {});
  const lake = options.evaporation
    ? conicalLake(evaporationVolumes(scenario, options.evaporation), capacity)
    : lakeOf(scenario);
  if (lake) add('evaporation', { lake });
  const operation: Partial<Reservoir> = {
    ...(options.rule === 'need' && { leastRelease, mostRelease }),
    ...(options.keepMinimum && {
      floor: floor.map((dead, k) => Math.max(dead, periods[k].minStorage?.volume ?? 0)),
    }),
    ...(options.keepFreeboard && { ceiling }),
  };
  if (Object.keys(operation).length) add('operation', operation);
  return stages;
}

/** A design that was sized by operation starts from that operation, and only what departs from it is a cause. */
function unplannedStages(scenario: Scenario, design: Design, options: SimulationOptions): Stage[] {
  const sized = reservoirsOf(scenario)(design.capacity);
  const asked = plannedStages(scenario, design, options).at(-1)!.reservoir;
  const changed =
    options.rule !== AS_SIZED.rule ||
    asked.floor.some((floor, k) => floor !== sized.floor[k]) ||
    asked.ceiling.some((ceiling, k) => ceiling !== sized.ceiling[k]);
  const stage = (cause: Cause, reservoir: Reservoir): Stage => ({ cause, reservoir, carriesOver: true });
  return [
    stage('flows', sized),
    ...(options.evaporation ? [stage('evaporation', { ...sized, lake: asked.lake })] : []),
    ...(changed ? [stage('operation', asked)] : []),
  ];
}

export function stagesOf(scenario: Scenario, design: Design, options: SimulationOptions): Stage[] {
  return (options.unplanned ? unplannedStages : plannedStages)(scenario, design, options);
}
