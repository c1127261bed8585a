import type { View } from '../study';
import { reliabilityFigure, requiredCapacityFigure } from './charts';
import type { Growth, growthStudy } from './study';
import { growthTable } from './tables';
import { yearName } from './words';

/** Where operation or the record fails before the model does. */
function earlierFailures({ years, firstFailure, options }: Growth): string[] {
  const before = years.filter(({ year }) => year < (firstFailure?.year ?? Infinity));
  const operated = options.model === 'chance' && before.find((own) => own.operated?.goals[0].met === false);
  const recorded = before.find((own) => own.operated?.record?.met === false);
  return [
    operated &&
      `Operated year after year, it misses the supply target as early as ${yearName(operated.year)}.`,
    recorded &&
      `On the record it misses the supply target as early as ${yearName(recorded.year)}: the record holds a worse drought than the model expects.`,
  ].filter((sentence) => typeof sentence === 'string');
}

export const view: View<typeof growthStudy> = (growth, { scenario }) => {
  const { firstFailure, years, options } = growth;
  const earlier = earlierFailures(growth);
  const poolsDecide =
    options.everyPool &&
    scenario.pools?.some(({ enforce }) => !enforce) &&
    years.every(({ met }) => !met) &&
    scenario.pools.some(({ name }) => firstFailure?.goals.some((goal) => goal.includes(name)));
  return {
    finding: {
      tone: firstFailure || earlier.length ? 'warning' : 'good',
      headline: [growth.message, ...earlier].join(' '),
      details: [
        ...(firstFailure ? [firstFailure.message] : []),
        ...(poolsDecide
          ? ['To see when the supply itself fails, count only the pools that are enforced.']
          : []),
      ],
    },
    charts: [requiredCapacityFigure, reliabilityFigure].map((figure) => ({
      draw: (theme) => figure(growth, theme),
    })),
    tables: [growthTable(growth)],
    assumptions: growth.assumptions,
  };
};
