import type { View } from '../study';
import { stepsFigure } from './charts';
import { paperFinding } from './finding';
import { PAPER_CREDIT } from './published';
import type { paperStudy } from './study';
import { paperTables } from './tables';

export const view: View<typeof paperStudy> = (results) => ({
  finding: paperFinding(results),
  charts: (['table5', 'table6', 'table7'] as const).map((key) => ({
    draw: (theme) => stepsFigure(results, key, theme),
  })),
  tables: paperTables(results),
  assumptions: [
    `"Published" is what the paper prints: ${PAPER_CREDIT}.`,
    '"Recomputed" is the published design under our check, and "Ours" is our own answer to the same problem.',
    'Cost is the capacity plus 100 times the expected worst shortage.',
  ],
});
