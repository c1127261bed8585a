import { verdictOf, type Interval } from '@/contract/simulation';
import {
  markedCell,
  numberColumn,
  probabilityCell,
  row,
  textCell,
  textColumn,
  type Cell,
  type Table,
} from '@/report/tables/table';
import { givenText, targetText } from '@/report/tables/words';
import { STRESSOR_INFO, type Limit, type StressTest } from './study';

export function changeText(change: number, unit: string): string {
  return `${change > 0 ? '+' : change < 0 ? '−' : ''}${givenText(Math.abs(change))}${unit}`;
}

const changeCell = (value: number, unit: string): Cell => ({ text: changeText(value, unit), value });

/** A miss never reads as the target through rounding. */
export function reliabilityCell({ value, low, high }: Interval, target: number): Cell {
  const cell = probabilityCell(value, Math.min(0.004, (high - low) / 2));
  return value < target && Number(cell.text) >= target ? { ...cell, text: `<${targetText(target)}` } : cell;
}

function limitCell(limit: Limit): Cell {
  if (typeof limit === 'string') return textCell(limit === 'holds' ? 'Always holds' : 'Never holds');
  return { ...changeCell(Math.ceil(limit), '%'), value: limit };
}

export function gridTable({ against, inflowChanges, rows, target }: StressTest): Table {
  const { axis, unit } = STRESSOR_INFO[against];
  return {
    title: 'Supply reliability by change in mean inflow',
    columns: [numberColumn(axis), ...inflowChanges.map((change) => numberColumn(changeText(change, '%')))],
    rows: rows.toReversed().map(({ change, reliabilities }) => ({
      cells: [changeCell(change, unit), ...reliabilities.map((own) => reliabilityCell(own, target))],
    })),
  };
}

export function limitsTable({ against, rows, target }: StressTest): Table {
  const { axis, unit } = STRESSOR_INFO[against];
  return {
    title: `Where a reliability of ${targetText(target)} is just kept`,
    columns: [textColumn(axis), ...rows.map(({ change }) => numberColumn(changeText(change, unit)))],
    rows: [
      row(
        'Change in mean inflow',
        rows.map(({ inflowLimit }) => limitCell(inflowLimit)),
      ),
    ],
  };
}

export function projectionsTable({ against, projections, target }: StressTest): Table {
  const { axis, unit } = STRESSOR_INFO[against];
  return {
    title: 'Climate projections',
    columns: [
      textColumn('Projection'),
      numberColumn('Change in mean inflow'),
      numberColumn(axis),
      { ...numberColumn('Supply reliability'), detail: `target ${targetText(target)}` },
    ],
    rows: projections.map(({ name, inflow, change, reliability }, i) =>
      row(`${i + 1}. ${name}`, [
        changeCell(inflow, '%'),
        changeCell(change, unit),
        {
          ...markedCell(reliabilityCell(reliability, target), reliability.value >= target),
          ...(verdictOf(reliability, target) === 'unclear' && { detail: 'within the sampling error' }),
        },
      ]),
    ),
  };
}
