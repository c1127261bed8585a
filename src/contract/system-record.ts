/** A project's record as a system holds it. */
import { badInput } from './errors';
import type { FlowRecord } from './record';
import type { SystemRecord } from './system';
import { volumeFactor, type VolumeUnit } from './units';

const SOURCE_LENGTH = 1000;

export interface Stretch {
  readonly record: SystemRecord;
  /** Months with a volume that lie beyond a gap, and so are not in it. */
  readonly leftOut: number;
}

/** A system's records can have no gaps: this is the longest stretch without one, in the given unit. */
export function longestStretch({ months, source, filled = [] }: FlowRecord, unit: VolumeUnit): Stretch {
  let best = { start: 0, length: 0 };
  let start = 0;
  for (const [t, { volume }] of months.entries()) {
    if (volume === null) start = t + 1;
    else if (t + 1 - start >= best.length) best = { start, length: t + 1 - start };
  }
  if (!best.length) throw badInput('The record has no complete month.');
  const factor = volumeFactor('Mm3', unit);
  const volumes = months
    .slice(best.start, best.start + best.length)
    .map(({ volume }) => Number((volume! * factor).toPrecision(12)));
  const origin = [
    source && `From ${[source.file, source.column, source.series].filter(Boolean).join(', ')}.`,
    filled.length && `${filled.length} of the gauge's months are estimates.`,
  ]
    .filter(Boolean)
    .join(' ')
    .slice(-SOURCE_LENGTH);
  return {
    record: { first: months[best.start].month, volumes, ...(origin && { source: origin }) },
    leftOut: months.filter(({ volume }) => volume !== null).length - best.length,
  };
}
