import { formatNumber, formatProbability } from '@/contract/format';
import type { YieldAnalysis, YieldCurve, YieldMonth } from '@/contract/yield';
import { numberCell, numberColumn, row, textCell, textColumn, type Table } from '@/report/tables/table';

export interface Measure {
  readonly label: string;
  readonly value: string;
  readonly unit?: string;
  readonly meaning: string;
}

/** A record of some hundreds of months earns three decimals of a share. */
const SHARE_ERROR = 1e-3;

export function yieldMeasures(analysis: YieldAnalysis): Measure[] {
  const { criticalPeriod, failingSteps, failureEvents, months } = analysis;
  const share = (value: number | null): string => formatProbability(value, SHARE_ERROR);
  const drawdown = criticalPeriod
    ? `Drawn down from ${criticalPeriod.from} to ${criticalPeriod.to}`
    : 'The river alone meets the target';
  return [
    {
      label: 'No-fail storage',
      value: formatNumber(analysis.noFailStorage, 4),
      unit: 'Mm³',
      meaning: analysis.sustainable ? drawdown : 'For this record only: unreachable in the long run',
    },
    {
      label: 'Firm yield',
      value: formatNumber(analysis.firmYield, 4),
      unit: 'Mm³/month',
      meaning: 'Largest target that this capacity always meets',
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
  ];
}

export function curveName(reliability: number): string {
  return reliability === 1 ? 'No failure' : `Reliability ${reliability.toFixed(2)}`;
}

export function curvesTable(curves: readonly YieldCurve[], title = 'Storage, yield and reliability'): Table {
  const targets = curves[0].points.map(({ target }) => target);
  const mean = targets.at(-1)!;
  return {
    title,
    columns: [
      numberColumn('Target', 'Mm³/month'),
      ...curves.map(({ reliability }) => numberColumn(curveName(reliability), 'Mm³')),
    ],
    rows: targets.map((target, i) => ({
      cells: [
        numberCell(target, 4, mean),
        ...curves.map(({ points }) =>
          points[i].storage === null ? textCell('unreachable') : numberCell(points[i].storage, 3, mean),
        ),
      ],
    })),
  };
}

export function traceTable(trace: readonly YieldMonth[], capacity: number, target: number): Table {
  return {
    title: 'Storage through the record',
    columns: [textColumn('Month'), numberColumn('Storage', 'Mm³'), numberColumn('Shortage', 'Mm³')],
    rows: trace.map(({ month, storage, shortage }) =>
      row(month, [numberCell(storage, 4, capacity), numberCell(shortage, 4, target)]),
    ),
  };
}
