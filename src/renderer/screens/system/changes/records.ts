/** The records that a system keeps. */
import type { System, SystemRecord } from '@/contract/system';
import { unusedName } from './network';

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
