import { sum } from '@/common/arithmetic';
import type { QuantityFit } from '@/contract/fit';
import { capitalised, formatNumber } from '@/contract/format';
import { unitLabel, type VolumeUnit } from '@/contract/units';
import type { Measure, StudyChart, View } from '../study';
import { quantileFigure, yearsUsedFigure } from './charts';
import type { fitStudy } from './study';
import { fittedCorrelationTable, fittedPeriodsTable } from './tables';

interface Fitted {
  readonly kind: 'inflow' | 'demand';
  readonly fit: QuantityFit;
  readonly unit: VolumeUnit;
  readonly used: string | undefined;
}

function measuresOf({ kind, fit, unit, used }: Fitted): Measure[] {
  const { years, skippedYears, periods, recommended } = fit;
  const leftOut = skippedYears.length ? `, ${skippedYears.length} left out` : '';
  return [
    {
      label: `Complete years of ${kind}`,
      value: String(years.length),
      meaning: `${years[0]} to ${years.at(-1)}${leftOut}`,
    },
    {
      label: kind === 'inflow' ? 'Mean annual inflow' : 'Mean random demand',
      value: formatNumber(sum(periods.map(({ mean }) => mean)), 4),
      unit: unitLabel(unit),
      meaning: 'A year, after scaling',
    },
    {
      label: `Recommended for ${kind}`,
      value: recommended === 'observed' ? 'Observed years' : capitalised(recommended),
      meaning: used === recommended ? 'In use' : `In use: ${used}`,
    },
  ];
}

function chartsOf({ kind, fit, unit }: Fitted): StudyChart[] {
  const quantity = kind === 'inflow' ? 'Cumulative inflow' : 'Random demand';
  const plots = fit.plots.toReversed();
  const options = plots.map(({ period }) => (kind === 'inflow' ? `Up to ${period}` : period));
  const quantiles: StudyChart = {
    choices: { label: `Period of ${kind}`, options },
    draw: (theme, choice = options[0]) =>
      quantileFigure(plots[options.indexOf(choice)], quantity, unit, theme),
  };
  return [...(plots.length ? [quantiles] : []), { draw: (theme) => yearsUsedFigure(fit, unit, theme) }];
}

export const view: View<typeof fitStudy> = ({ scenario, notes, warnings, ...fits }) => {
  const fitted = (['inflow', 'demand'] as const).flatMap((kind): Fitted[] => {
    const fit = fits[kind];
    return fit ? [{ kind, fit, unit: scenario.unit, used: scenario[kind]?.distribution }] : [];
  });
  return {
    finding: { tone: 'neutral', headline: notes[0], details: notes.slice(1) },
    warnings,
    tabs: fitted.map((own) => ({
      label: capitalised(own.kind),
      measures: measuresOf(own),
      charts: chartsOf(own),
      tables: [
        fittedPeriodsTable(own.fit, own.unit),
        ...(own.fit.periods.length > 1 ? [fittedCorrelationTable(own.fit)] : []),
      ],
    })),
    assumptions: fitted.map(
      ({ kind, fit }) => `Recommended distribution of ${kind}: ${fit.recommended}. ${fit.reason}`,
    ),
  };
};
