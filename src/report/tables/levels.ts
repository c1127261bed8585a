import { interpolate } from '@/common/interpolation';
import type { Scenario } from '@/contract/scenario';

/** As in "level 512.3 m". Nothing where the table has no levels, or does not reach the volume. */
export function levelText(
  { curve }: Pick<Scenario, 'curve'>,
  volume: number | undefined,
): string | undefined {
  if (!curve?.level || volume === undefined) return undefined;
  const { storage, level } = curve;
  const within = volume >= storage[0] && volume <= storage[storage.length - 1];
  const metres = within ? interpolate(storage, level, volume) : NaN;
  return Number.isFinite(metres) ? `level ${metres.toFixed(1)} m` : undefined;
}
