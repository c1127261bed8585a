import { differencesTable } from './differences';
import type { EditRules } from './documents';
import { draftOf, problemsOf } from './draft';

export const SCENARIO_RULES: EditRules<'scenario'> = {
  kind: 'scenario',
  draftOf,
  problemsOf,
  differences: (mine, theirs) => differencesTable([mine, theirs], ['Mine', 'Theirs'], true),
};
