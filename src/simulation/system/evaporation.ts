/**
 * A month's evaporation depends on the storage that it ends with, which depends on the evaporation. Newton's method
 * on each lake finds both: the allocation is repeated until no lake's loss is off by more than `AGREEMENT` of itself.
 */
import type { NodeOf } from '@/contract/system';
import { twelveOf } from '@/contract/system-parts';
import { volumeOfDepth, type VolumeUnit } from '@/contract/units';

const AGREEMENT = 1e-4;
/** Rain on a lake that widens fast could otherwise make the Newton step endless. */
const LEAST_DERIVATIVE = 0.25;

export class Lake {
  /** The place of its reservoir. */
  readonly reservoir: number;
  /** The volume that each month takes from 1 km². */
  private readonly depths: Float64Array;
  private readonly storages: Float64Array;
  private readonly areas: Float64Array;
  private row = 0;
  private area = 0.5;
  private slope = 0.5;
  private depth = 0.5;
  private start = 0.5;
  private startArea = 0.5;

  constructor(reservoir: number, { evaporation = 0, curve }: NodeOf<'reservoir'>, unit: VolumeUnit) {
    this.reservoir = reservoir;
    this.depths = Float64Array.from(twelveOf(evaporation), (depth) => depth * volumeOfDepth(unit));
    this.storages = Float64Array.from(curve!.storage);
    this.areas = Float64Array.from(curve!.area!);
  }

  /** Writes the first guess into `losses`: the month's depth on its starting area. */
  guess(month: number, storage: Float64Array, capacity: Float64Array, losses: Float64Array): void {
    const r = this.reservoir;
    this.measure(storage);
    this.start = storage[r];
    this.startArea = this.area;
    this.depth = capacity[r] > 0 ? this.depths[month] : 0;
    losses[r] = Math.min(this.start, this.depth * this.area);
  }

  /**
   * Writes a better loss into `better`, given the storage that `losses` led to, and returns whether those were off.
   * A lake that is `held` on the top of a zone ends there whatever it loses.
   */
  correct(storage: Float64Array, held: Uint8Array, losses: Float64Array, better: Float64Array): boolean {
    const r = this.reservoir;
    this.measure(storage);
    const miss = Math.min(this.start, (this.depth * (this.startArea + this.area)) / 2) - losses[r];
    const derivative = held[r] ? 1 : Math.max(LEAST_DERIVATIVE, 1 + (this.depth * this.slope) / 2);
    better[r] = Math.min(this.start, losses[r] + miss / derivative);
    return Math.abs(miss) > AGREEMENT * Math.abs(losses[r]);
  }

  /** Walks from the row last used, which is nearly always the right one. The area is level beyond the curve's ends. */
  private measure(storage: Float64Array): void {
    const { storages, areas } = this;
    const volume = Math.min(storages[storages.length - 1], Math.max(storages[0], storage[this.reservoir]));
    let { row } = this;
    while (volume < storages[row]) row--;
    while (row + 2 < storages.length && volume >= storages[row + 1]) row++;
    this.row = row;
    this.slope = (areas[row + 1] - areas[row]) / (storages[row + 1] - storages[row]);
    this.area = areas[row] + this.slope * (volume - storages[row]);
  }
}
