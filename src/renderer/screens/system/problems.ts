/** A system's faults, in the words of its panel. */
import type { FieldPath, FieldProblem } from '@/contract/errors';
import { capitalised } from '@/contract/format';
import type { System } from '@/contract/system';
import { ownerOf } from '@/contract/system-rules';
import { valueAt } from '@/renderer/editing/draft';
import { fieldText } from '@/report/tables/system-fields';
import type { Part } from './changes/network';

export function partAt([list, index]: FieldPath): Part | null {
  return (list === 'nodes' || list === 'links') && typeof index === 'number' ? { list, index } : null;
}

export function describeField(system: System, path: FieldPath): string {
  return [ownerOf(system, path), fieldText(system, path)].filter(Boolean).join(': ');
}

/** Without the name of the node or link, beside which it is shown. */
export function describeProblem(system: System, { path, message }: FieldProblem): string {
  const value = valueAt(system, path);
  const last = path.at(-1);
  if (value === '' && last === 'record') return 'Attach a record.';
  if (value === '' && last === 'reservoir') return 'Choose a reservoir.';
  const isShare = ['reliability', 'returned', 'supply', 'efficiency', 'growth'].includes(String(last));
  const advice =
    isShare && Number(value) > 1 && Number(value) <= 100
      ? `: write ${Number(value) / 100} for ${value}%`
      : '';
  const subject = fieldText(system, path) || (partAt(path) ? 'it' : 'the system');
  return `${capitalised(subject)} ${message}${advice}.`;
}
