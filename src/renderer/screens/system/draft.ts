/** A draft has a system's shape but need not be valid. A number that is missing is NaN, stored as null. */
import { systemShape, type System } from '@/contract/system';
import { systemFaults } from '@/contract/system-rules';
import { systemDifferencesTable } from '@/report/tables/system-differences';
import type { EditRules } from '@/renderer/editing/documents';
import { allProblems, mapLeaves } from '@/renderer/editing/draft';

const FIXED_TEXTS = ['format', 'unit', 'kind', 'first'];

/** Whether the document would be a system, if only its figures and names were right. */
function hasSystemShape(document: unknown): boolean {
  const harmless = mapLeaves(document, (leaf, key) => {
    if (leaf === null || typeof leaf === 'number') return 1;
    return typeof leaf === 'string' && !FIXED_TEXTS.includes(key) ? 'text' : leaf;
  });
  const issues = systemShape.safeParse(harmless).error?.issues ?? [];
  return issues.every(({ code }) => code === 'too_big' || code === 'custom');
}

export const SYSTEM_RULES: EditRules<'system'> = {
  kind: 'system',
  draftOf({ system, draft }) {
    if (draft === null || !hasSystemShape(draft)) return system;
    return mapLeaves(draft, (leaf) => (leaf === null ? NaN : leaf)) as System;
  },
  problemsOf: (draft) => allProblems(draft, systemShape, systemFaults(draft)),
  differences: (mine, theirs) => systemDifferencesTable([mine, theirs], ['Mine', 'Theirs']),
};
