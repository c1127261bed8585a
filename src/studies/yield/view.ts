import { unitLabel } from '@/contract/units';
import { volumeCell } from '@/report/tables/record';
import { givenText } from '@/report/tables/words';
import type { StudyChart, View } from '../study';
import { givenVolume } from '../words';
import { behaviourFigure, yieldCurvesFigure } from './charts';
import type { YieldAnalysis, YieldOptions, yieldStudy } from './study';
import { curvesTable, needsTable, yieldMeasures } from './tables';

function headlineOf(analysis: YieldAnalysis): string {
  const { capacity, target, unit, failingSteps, failingYears, years, months, noFailStorage } = analysis;
  const reservoir = `A capacity of ${givenVolume(capacity, unit)}, starting full,`;
  const wanted = `${givenVolume(target, unit)} a month`;
  const enough =
    analysis.sustainable && noFailStorage !== null
      ? `${volumeCell(noFailStorage).text} ${unitLabel(unit)} is the least that never fails on it.`
      : 'No storage sustains this target in the long run.';
  if (!failingSteps) return `${reservoir} meets ${wanted} throughout the record. ${enough}`;
  const often = failingYears
    ? `${failingYears} of the record's ${years} years`
    : `${failingSteps} of the record's ${months} months`;
  return `${reservoir} falls short of ${wanted} in ${often}. ${enough}`;
}

function assumptionsOf(
  { yearStart }: YieldAnalysis,
  { scale, pattern, evaporation, lakeArea }: YieldOptions,
): string[] {
  const month = new Date(2001, yearStart - 1).toLocaleString('en-US', { month: 'long' });
  const listed = (values: readonly number[]): string => values.map(givenText).join(', ');
  return [
    ...(scale === 1 ? [] : [`The record is multiplied by ${givenText(scale)}.`]),
    pattern
      ? `The target is that of the mean month. From January to December it follows the weights ${listed(pattern)}.`
      : 'The target is the same in every month.',
    evaporation && lakeArea
      ? `Net evaporation is ${listed(evaporation)} mm ${evaporation.length === 1 ? 'a year, spread evenly' : 'from January to December'}. The lake covers ${givenText(lakeArea)} km² at this capacity, and at any other storage is a cone of the same shape. A dead pool would lose more in a drought.`
      : 'There is no evaporation or other loss.',
    `Years begin in ${month}, and only whole years count. A month or year fails if any of its target is not released.`,
  ];
}

export const view: View<typeof yieldStudy> = (analysis, { request }) => {
  const { curves, sustainable, failingSteps } = analysis;
  const ofCurves: StudyChart[] = curves
    ? [{ draw: (theme) => yieldCurvesFigure(analysis, curves, request.basis, theme) }]
    : [];
  return {
    finding: {
      tone: !sustainable ? 'bad' : failingSteps ? 'neutral' : 'good',
      headline: headlineOf(analysis),
      details: [],
    },
    warnings: analysis.warnings,
    measures: yieldMeasures(analysis),
    charts: [...ofCurves, { draw: (theme) => behaviourFigure(analysis, theme) }],
    tables: [needsTable(analysis), ...(curves ? [curvesTable(analysis, curves, request.basis)] : [])],
    assumptions: assumptionsOf(analysis, request),
  };
};
