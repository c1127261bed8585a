import { MODEL_INFO } from '@/contract/catalogue';
import { unitLabel } from '@/contract/units';
import { numberCell, numberColumn, row, textColumn } from '@/report/tables/table';
import type { View } from '../study';
import { ONE_YEAR_MODEL, operatedWords, sizedCell } from '../words';
import { bootstrapFigure } from './charts';
import type { bootstrapStudy } from './study';

export const view: View<typeof bootstrapStudy> = (bootstrap) => {
  const { capacity, p05, median, p95, operated, model } = bootstrap;
  const unsound = operated && (!operated.allGoalsMet || operated.record?.met === false);
  const figures = {
    'The record itself': capacity,
    '5% of resamples': p05,
    Median: median,
    '95% of resamples': p95,
  };
  return {
    finding: {
      tone: bootstrap.infeasible || bootstrap.aboveLargest || unsound ? 'warning' : 'neutral',
      headline: bootstrap.message,
      details: operated
        ? [`Operated year after year, the fit's own capacity ${operatedWords(operated)}.`]
        : [],
    },
    charts: bootstrap.capacities.length ? [{ draw: (theme) => bootstrapFigure(bootstrap, theme) }] : [],
    tables: [
      {
        title: 'Range of the capacity',
        columns: [textColumn('Fitted to'), numberColumn('Capacity', unitLabel(bootstrap.unit))],
        rows: Object.entries(figures).map(([label, value]) =>
          row(label, [value === null || model === 'simulated' ? sizedCell(value) : numberCell(value, 4)]),
        ),
        notes: [`Model: ${MODEL_INFO[model].label}.`],
      },
    ],
    assumptions: [
      model === 'simulated'
        ? "Every resample is sized on the same random numbers, and keeps the record's own persistence from year to year, which resampling would weaken. Doubt about that persistence would widen the range."
        : ONE_YEAR_MODEL,
    ],
  };
};
