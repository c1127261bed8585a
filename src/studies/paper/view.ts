import type { View } from '../study';
import { stepsFigure } from './charts';
import { paperFinding } from './finding';
import { PAPER_CREDIT } from './published';
import type { paperStudy } from './study';
import {
  alternativesTable,
  experimentDesignsTable,
  experimentsTable,
  levelsTable,
  stepsTable,
} from './tables';

const LEVELS = ['table1', 'table2', 'table3'] as const;
const STEPS = ['table5', 'table6', 'table7'] as const;
const NONE = { measures: [], charts: [] };

export const view: View<typeof paperStudy> = (results) => ({
  finding: paperFinding(results),
  tabs: [
    { ...NONE, label: 'Case study (Table 9)', tables: [alternativesTable(results)] },
    { ...NONE, label: 'Chance model (1 to 3)', tables: LEVELS.map((key) => levelsTable(results, key)) },
    { ...NONE, label: 'Methods (4)', tables: [experimentsTable(results), experimentDesignsTable(results)] },
    {
      ...NONE,
      label: 'Quasigradient runs (5 to 7)',
      charts: STEPS.map((key) => ({ draw: (theme) => stepsFigure(results, key, theme) })),
      tables: STEPS.map((key) => stepsTable(results, key)),
    },
  ],
  assumptions: [
    `"Published" is what the paper prints: ${PAPER_CREDIT}.`,
    '"Recomputed" is the published design under our check, and "Ours" is our own answer to the same problem.',
    'Cost is the capacity plus 100 times the expected worst shortage.',
  ],
});
