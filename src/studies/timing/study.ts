/** Which of a system's candidate reservoirs to build, how large and in which year. */
import { readNamedFigure } from '../named-figures';
import { declareStudy } from '../study';
import { lastYearOf } from './future';
import { CASES, optionsSchema, timingSchema } from './schema';

export const timingStudy = declareStudy({
  title: 'When to build',
  purpose: 'find which reservoirs of a system to build, how large and in which year, as demand grows',
  subjects: ['system'],
  request: optionsSchema,
  answer: timingSchema,
  parts: { noun: 'cases', count: () => CASES.length },
  command: {
    flags: {
      demandGrowth: { value: 'percent' },
      growth: { value: 'name=percent', read: readNamedFigure },
      inflowChange: { value: 'percent' },
      discountRate: { value: 'percent' },
      startYear: { value: 'year' },
      horizon: { value: 'count' },
      faster: { value: 'percent' },
      drier: { value: 'percent' },
      years: { value: 'count' },
    },
    writes: 'the planned system in its last year',
    file: ({ plans }, { system, request }) => lastYearOf(system!, request, plans[0]),
    infeasible: ({ plans }) => plans[0].beyondReach !== null,
  },
});
