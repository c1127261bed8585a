export const VOLUME_UNITS = ['Mm3', 'm3', 'ML', 'GL', 'acre-ft', 'kaf'] as const;
export type VolumeUnit = (typeof VOLUME_UNITS)[number];

const ACRE_FOOT = 1233.48183754752;

export const CUBIC_METRES: Readonly<Record<VolumeUnit, number>> = {
  Mm3: 1e6,
  m3: 1,
  ML: 1e3,
  GL: 1e6,
  'acre-ft': ACRE_FOOT,
  kaf: 1e3 * ACRE_FOOT,
};

/** What a volume in `from` is multiplied by to give it in `to`. */
export function volumeFactor(from: VolumeUnit, to: VolumeUnit): number {
  return CUBIC_METRES[from] / CUBIC_METRES[to];
}

/** The volume of 1 mm over 1 km². */
export function volumeOfDepth(unit: VolumeUnit): number {
  return 1000 / CUBIC_METRES[unit];
}

export function unitLabel(unit: string): string {
  return unit.replace('m3', 'm³');
}
