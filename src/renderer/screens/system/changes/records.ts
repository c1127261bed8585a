/** A project's record, copied into a system. */
import { badInput } from '@/contract/errors';
import type { FlowRecord } from '@/contract/record';
import type { System, SystemRecord } from '@/contract/system';
import { volumeFactor, type VolumeUnit } from '@/contract/units';
import { tidied } from '@/renderer/editing/draft';
import { unusedName } from './network';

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
  const volumes = months.slice(best.start, best.start + best.length).map(({ volume }) => volume! * factor);
  const origin = [
    source && `From ${[source.file, source.column, source.series].filter(Boolean).join(', ')}.`,
    filled.length && `${filled.length} of the gauge's months are estimates.`,
  ]
    .filter(Boolean)
    .join(' ')
    .slice(-SOURCE_LENGTH);
  return {
    record: { first: months[best.start].month, volumes: tidied(volumes), ...(origin && { source: origin }) },
    leftOut: months.filter(({ volume }) => volume !== null).length - best.length,
  };
}

/** A different record of the same name is never overwritten. */
export function withRecord(system: System, inflow: number, wished: string, record: SystemRecord): System {
  const differing = Object.entries(system.records)
    .filter(([, own]) => own.first !== record.first || String(own.volumes) !== String(record.volumes))
    .map(([name]) => name);
  const name = unusedName(wished, differing);
  const nodes = system.nodes.map((node, n) =>
    n === inflow && node.kind === 'inflow' ? { ...node, record: name } : node,
  );
  return { ...system, nodes, records: { ...system.records, [name]: record } };
}

export function withoutRecord(system: System, name: string): System {
  const records = Object.fromEntries(Object.entries(system.records).filter(([own]) => own !== name));
  return { ...system, records };
}
