import { ruleCurveFigure } from '@/report/charts/system/rule-curves';
import { chosenCurveTable } from '@/report/tables/system-solution';
import type { View } from '../study';
import { scoreFigure } from './charts';
import { restricted, settingOf } from './setting';
import type { hedgingStudy } from './study';
import { scoreTable, stepsTable, usersTable } from './tables';
import { assumptionsOf, findingOf, paysOff, warningsOf } from './words';

export const view: View<typeof hedgingStudy> = (answer, { system: given, request }) => {
  const setting = settingOf(given, request);
  const { system, reservoir, limits } = setting;
  const { steps, bands } = answer;
  const hedged = { ...answer, given, options: request, setting };
  const common = { finding: findingOf(hedged), assumptions: assumptionsOf(hedged) };
  // Curves that save nothing are not shown, lest they be taken for advice.
  if (!paysOff(answer)) return { ...common, tables: [scoreTable(hedged)] };
  const open = restricted(
    system,
    setting,
    steps.map(({ supply }) => ({ supply, below: limits })),
  );
  return {
    ...common,
    warnings: warningsOf(hedged),
    charts: [
      {
        draw: (theme) => ruleCurveFigure(restricted(system, setting, steps), reservoir, theme, bands),
        large: true,
      },
      { draw: (theme) => scoreFigure(hedged, theme), large: true },
    ],
    tables: [
      scoreTable(hedged),
      chosenCurveTable(
        open,
        steps.map(({ below }) => below),
      ),
      stepsTable(hedged),
      usersTable(hedged),
    ],
  };
};
