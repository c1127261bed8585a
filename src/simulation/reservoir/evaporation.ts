/** What a lake loses in a period: the net depth times its surface, which changes as the lake fills and empties. */
import { sum } from '@/common/arithmetic';
import type { Curve } from '@/contract/curve';
import { badInput } from '@/contract/errors';
import type { Scenario } from '@/contract/scenario';
import type { Evaporation } from '@/contract/simulation';
import { volumeOfDepth } from '@/contract/units';

export interface Lake {
  /**
   * The loss in period `k`, at most `water`, which is the storage at the start (`held`) plus the inflow.
   * The release is `wanted` as far as there is water above the floor, and all above the ceiling spills.
   */
  loss(k: number, held: number, water: number, wanted: number, floor: number, ceiling: number): number;
}

/** The mean of the table's areas at the period's start and end. The end depends on the loss, and is solved exactly. */
class TabledLake implements Lake {
  private readonly storages: Float64Array;
  private readonly areas: Float64Array;
  private readonly slopes: Float64Array;
  /** Storage moves little between calls, so each search starts at the last one's row. */
  private row = 0;

  /** `halfDepths` turns the sum of two areas into a volume. */
  constructor(
    storage: readonly number[],
    area: readonly number[],
    private readonly halfDepths: Float64Array,
  ) {
    // Beyond both ends of the table the area stays as it is.
    this.storages = Float64Array.from([-Number.MAX_VALUE / 4, ...storage, Number.MAX_VALUE / 4]);
    this.areas = Float64Array.from([area[0], ...area, area.at(-1)!]);
    this.slopes = this.areas
      .subarray(1)
      .map((next, i) => (next - this.areas[i]) / (this.storages[i + 1] - this.storages[i]));
  }

  /** The area at the storage x for which x + weight · area(x) equals `total`. */
  private areaWhere(total: number, weight: number): number {
    const { storages, areas, slopes } = this;
    let i = this.row;
    while (storages[i] + weight * areas[i] > total) i--;
    while (storages[i + 1] + weight * areas[i + 1] <= total) i++;
    this.row = i;
    const slope = slopes[i];
    return areas[i] + (slope * (total - storages[i] - weight * areas[i])) / (1 + weight * slope);
  }

  loss(k: number, held: number, water: number, wanted: number, floor: number, ceiling: number): number {
    const half = this.halfDepths[k];
    const early = half * this.areaWhere(held, 0);
    let late = half * this.areaWhere(water - early - wanted, half);
    let end = water - early - wanted - late;
    if (end < floor) {
      late = half * this.areaWhere(water - early, half);
      end = Math.max(0, Math.min(floor, water - early - late));
      late = half * this.areaWhere(end, 0);
    }
    if (end > ceiling) late = half * this.areaWhere(ceiling, 0);
    return early + late < water ? early + late : water;
  }
}

function tabledLake({ storage, area }: Curve, depths: readonly number[], perDepth: number): Lake | null {
  if (!area || !depths.some(Boolean)) return null;
  const halfDepths = Float64Array.from(depths, (depth) => (depth * perDepth) / 2);
  return new TabledLake(storage, area, halfDepths);
}

/** Null if the scenario has no evaporation. */
export function lakeOf({ curve, periods, unit }: Scenario): Lake | null {
  const depths = periods.map(({ evaporation = 0 }) => evaporation);
  return curve ? tabledLake(curve, depths, volumeOfDepth(unit)) : null;
}

/** What the full reservoir would lose in each period. */
export function evaporationVolumes({ periods, unit }: Scenario, { area, depths }: Evaporation): Float64Array {
  if (depths.length !== 1 && depths.length !== periods.length) {
    throw badInput(
      `Evaporation has ${depths.length} depths, but needs ${periods.length}, one for each period, or one for the whole year.`,
    );
  }
  const lengths = periods.map(({ months }) => (periods.every((p) => p.months) ? months!.length : 1));
  const each = depths.length === 1 ? lengths.map((length) => (depths[0] * length) / sum(lengths)) : depths;
  return Float64Array.from(each, (depth) => depth * area * volumeOfDepth(unit));
}

/** For want of a table: the surface of a cone or pyramid at the period's mean storage. */
export function conicalLake(whenFull: Float64Array, capacity: number): Lake {
  return {
    loss(k, held, water, wanted, _floor, ceiling) {
      const end = Math.max(0, Math.min(water - wanted, ceiling, capacity));
      const filled = (Math.min(held, capacity) + end) / (2 * capacity);
      return filled > 0 ? Math.min(water, whenFull[k] * Math.cbrt(filled * filled)) : 0;
    },
  };
}
