/** What the reader of a check must be told: limits that the design breaks, and what a one-year plan leaves out. */
import { sum } from '@/common/arithmetic';
import { interpolate } from '@/common/interpolation';
import { formatNumber, formatTyped } from '@/contract/format';
import type { Scenario } from '@/contract/scenario';
import { unitLabel, volumeOfDepth } from '@/contract/units';
import type { Compiled } from '../model/compile';
import { inflowNotes } from '../model/distributions';
import { CAPACITY, spareRelease } from '../model/forms';
import { formValue } from '../model/program';
import { holdingLimits, type RowLimit } from '../model/requirements';
import type { Reservoir } from '../model/reservoir';
import { brokenBound, VOLUME_ROUNDING } from './evaluate';

/** By period: how far the release falls short of a demand that is wholly fixed. */
export function certainShortages(reservoir: Reservoir, x: Float64Array): number[] {
  return reservoir.scaled.periods.map((_, k) => {
    const short = reservoir.demandPeriods.includes(k) ? 0 : -formValue(spareRelease(reservoir, k), x);
    return short > VOLUME_ROUNDING ? short : 0;
  });
}

/** The initial and the dead storage, where the capacity cannot hold them. */
export function unheldVolumes(reservoir: Reservoir, x: Float64Array): RowLimit[] {
  return holdingLimits(reservoir).filter(({ form }) => formValue(form, x) < -VOLUME_ROUNDING);
}

function limitWarnings({ reservoir, program, bounds }: Compiled, x: Float64Array): string[] {
  const volume = (value: number): string =>
    `${formatTyped(value * reservoir.unit, 6)} ${unitLabel(reservoir.scaled.unit)}`;
  const outside = bounds.flatMap((pair, j) => {
    const side = brokenBound(pair, x[j]);
    if (!side) return [];
    return `${program.variables[j].name} is ${volume(x[j])}, ${side === pair.lower ? 'below' : 'above'} the scenario's limit of ${volume(side.volume)}.`;
  });
  const unheld = unheldVolumes(reservoir, x).map(
    (limit) =>
      `A capacity of ${volume(x[CAPACITY])} cannot hold the ${limit.requirement.name.toLowerCase()} of ${volume(limit.volume)}, so the plan counts on water that is not there.`,
  );
  const scope = reservoir.demandPeriods.length
    ? ' The supply reliability covers only the periods with a random demand.'
    : '';
  const short = certainShortages(reservoir, x).flatMap((shortage, k) =>
    shortage
      ? `The release in ${reservoir.scaled.periods[k].name} is ${volume(shortage)} short of the fixed demand, which therefore fails every year.${scope}`
      : [],
  );
  return [...outside, ...unheld, ...short];
}

function evaporationWarnings({ periods, curve, unit }: Scenario, capacity: number): string[] {
  if (!curve?.area || !periods.some(({ evaporation }) => evaporation)) return [];
  const depth = sum(periods.map(({ evaporation = 0 }) => evaporation));
  const yearly = depth * interpolate(curve.storage, curve.area, capacity) * volumeOfDepth(unit);
  return [
    `A one-year plan leaves evaporation out. Full, this lake would ${yearly < 0 ? 'gain' : 'lose'} ${formatNumber(Math.abs(yearly), 3)} ${unitLabel(unit)} a year by it, which only operation year after year and the simulated model count.`,
  ];
}

function floorWarnings({ periods, deadStorage = 0 }: Scenario): string[] {
  if (!periods.some(({ minStorage }) => minStorage)) {
    return [
      'No period has a minimum storage, so a one-year plan never asks whether the water for its releases is there. Go by operation year after year, or size with the simulated model.',
    ];
  }
  return periods.some(({ minStorage }) => minStorage && minStorage.volume < deadStorage)
    ? [
        'A one-year plan cannot draw on dead storage, so a minimum storage below it is taken as the dead storage.',
      ]
    : [];
}

export function warningsOn(scenario: Scenario, compiled: Compiled, x: Float64Array): string[] {
  return [
    ...limitWarnings(compiled, x),
    ...floorWarnings(scenario),
    ...evaporationWarnings(scenario, x[CAPACITY] * compiled.reservoir.unit),
    ...inflowNotes(scenario.inflow),
    ...compiled.reservoir.demand.notes,
  ];
}
