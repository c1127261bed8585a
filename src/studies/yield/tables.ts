import { formatProbability } from '@/contract/format';
import { unitLabel } from '@/contract/units';
import { volumeCell } from '@/report/tables/record';
import { numberColumn, row, textCell, textColumn, type Cell, type Table } from '@/report/tables/table';
import type { Measure } from '../study';
import type { YieldAnalysis, YieldCurve } from './study';

/** A record of some hundreds of months earns three decimals of a share. */
const SHARE_ERROR = 1e-3;

export function yieldMeasures(analysis: YieldAnalysis): Measure[] {
  const { criticalPeriod, failingSteps, failureEvents, months, years, failingYears, noFailStorage } =
    analysis;
  const unit = unitLabel(analysis.unit);
  const share = (value: number | null): string => formatProbability(value, SHARE_ERROR);
  const drawdown = criticalPeriod
    ? `Drawn down from ${criticalPeriod.from} to ${criticalPeriod.to}`
    : 'The river alone meets the target';
  const evaporation: Measure = {
    label: 'Net evaporation',
    value: volumeCell(12 * analysis.meanEvaporation).text,
    unit: `${unit}/year`,
    meaning: 'The mean, at this capacity',
  };
  return [
    {
      label: 'No-fail storage',
      ...(noFailStorage === null
        ? { value: 'None is enough' }
        : { value: volumeCell(noFailStorage).text, unit }),
      meaning: analysis.sustainable ? drawdown : 'For this record only: unreachable in the long run',
    },
    {
      label: 'Firm yield',
      value: volumeCell(analysis.firmYield).text,
      unit: `${unit}/month`,
      meaning: 'Largest target that this capacity always meets',
    },
    {
      label: 'Annual reliability',
      value: formatProbability(analysis.annualReliability, 0.5 / years),
      meaning: years ? `Short in ${failingYears} of ${years} years` : 'The record has no whole year',
    },
    {
      label: 'Time reliability',
      value: share(analysis.timeReliability),
      meaning: `Short in ${failingSteps} of ${months} months`,
    },
    {
      label: 'Volumetric reliability',
      value: share(analysis.volumetricReliability),
      meaning: 'Volume supplied over volume wanted',
    },
    {
      label: 'Resilience',
      value: share(analysis.resilience),
      meaning: failingSteps ? `Failure events (${failureEvents}) over failing months` : 'No failure',
    },
    {
      label: 'Vulnerability',
      value: share(analysis.vulnerability),
      meaning: failingSteps ? "Mean of each event's largest fractional deficit" : 'No failure',
    },
    ...(analysis.meanEvaporation ? [evaporation] : []),
  ];
}

export function curveName(reliability: number): string {
  return reliability === 1 ? 'No failure' : `Reliability ${reliability.toFixed(2)}`;
}

const storageCell = (storage: number | null): Cell =>
  storage === null ? textCell('unreachable') : volumeCell(storage);

export function needsTable({ needs, needsByYears, unit }: YieldAnalysis): Table {
  const line = (label: string, curves: readonly YieldCurve[]): Table['rows'][number] =>
    row(
      label,
      curves.map(({ points }) => storageCell(points[0].storage)),
    );
  return {
    title: 'Capacity needed for this target',
    columns: [
      textColumn('Counted by'),
      ...needs.map(({ reliability }) => numberColumn(curveName(reliability), unitLabel(unit))),
    ],
    rows: [...(needsByYears ? [line('Years', needsByYears)] : []), line('Months', needs)],
  };
}

export function curvesTable(
  { unit, meanInflow }: YieldAnalysis,
  curves: readonly YieldCurve[],
  basis: string,
): Table {
  return {
    title: `Storage, yield and reliability by ${basis}`,
    columns: [
      numberColumn('Target', `${unitLabel(unit)}/month`),
      ...curves.map(({ reliability }) => numberColumn(curveName(reliability), unitLabel(unit))),
    ],
    rows: curves[0].points.map(({ target }, i) => ({
      cells: [volumeCell(target, meanInflow), ...curves.map(({ points }) => storageCell(points[i].storage))],
    })),
  };
}

export function traceTable({ trace, capacity, target, unit }: YieldAnalysis): Table {
  return {
    title: 'Storage through the record',
    columns: [
      textColumn('Month'),
      ...['Storage', 'Shortage'].map((label) => numberColumn(label, unitLabel(unit))),
    ],
    rows: trace.map(({ month, storage, shortage }) =>
      row(month, [volumeCell(storage, capacity), volumeCell(shortage, target)]),
    ),
  };
}
