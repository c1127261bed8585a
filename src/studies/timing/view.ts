import type { View } from '../study';
import { aimedUsers, reliabilityFigure, storageFigure } from './charts';
import type { timingStudy } from './study';
import { casesTable, planTable, timelineTable } from './tables';
import { assumptionsOf, findingOf, warningsOf } from './words';

export const view: View<typeof timingStudy> = (answer, { system, request }) => {
  const timed = { ...answer, system, options: request };
  const users = aimedUsers(timed);
  return {
    finding: findingOf(timed),
    warnings: warningsOf(timed),
    charts: [
      {
        draw: (theme, user) =>
          reliabilityFigure(
            timed,
            theme,
            users.find((name) => name === user),
          ),
        ...(users.length > 1 && { choices: { label: 'User', options: users } }),
      },
      ...(answer.plans.some(({ builds }) => builds.length)
        ? [{ draw: storageFigure.bind(null, timed) }]
        : []),
    ],
    tables: [planTable(timed), casesTable(timed), timelineTable(timed)].filter(({ rows }) => rows.length),
    assumptions: assumptionsOf(timed),
  };
};
