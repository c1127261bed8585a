import type { Goal } from '@/contract/check';
import { compare, type Entry } from './comparison';
import { goalCell } from './goals';
import { operatedGoals } from './judgement';
import {
  EMPTY_CELL,
  MARKS,
  numberColumn,
  probabilityCell,
  row,
  textColumn,
  type Cell,
  type Table,
} from './table';
import { PLAN_COVERS, reliabilityText, targetText } from './words';

const KIND_NAMES = { minStorage: 'Minimum storage', freeboard: 'Freeboard' } as const;

const isYearly = ({ kind }: Goal): boolean => kind === 'supply' || kind === 'pool';

function goalSentence(goal: Goal): string {
  const { name, period, target, met } = goal;
  const verdict = MARKS[met ? 'met' : 'missed'].word;
  return `${name} in ${period ?? 'all periods together'}: ${reliabilityText(goal)} against ${targetText(target)}, ${verdict}.`;
}

/** One design with a row for each period: what is released, what is left, and how sure each goal is. */
export function planTable(entry: Entry): Table | null {
  const { items, unit, periods, notes, volumeCell, capacityText } = compare([entry]);
  const [item] = items;
  const { design, check } = item;
  const planned = item.model !== 'simulated';
  if (!design || !check) return null;
  const cellOf = (kind: Goal['kind'], period: string): Cell => {
    const goal = check.goals.find((own) => own.kind === kind && own.period === period);
    return goal ? goalCell(goal) : EMPTY_CELL;
  };
  const kinds = (['minStorage', 'freeboard'] as const).filter((kind) =>
    check.goals.some((goal) => goal.kind === kind),
  );
  const others = check.goals.filter(isYearly);
  return {
    title: `Releases and reliabilities at a capacity of ${capacityText(item)}`,
    columns: [
      textColumn('Period'),
      numberColumn(planned ? 'Release' : 'Mean release', unit),
      numberColumn('Median storage', unit),
      ...[planned ? PLAN_COVERS : 'Water supply', ...kinds.map((kind) => KIND_NAMES[kind])].map((goal) => ({
        ...numberColumn(goal),
        detail: 'reliability',
      })),
    ],
    rows: periods.map((period, k) =>
      row(period, [
        volumeCell(design.releases[k]),
        volumeCell(check.storage[k].median),
        probabilityCell(check.periodSupplyReliability[k]),
        ...kinds.map((kind) => cellOf(kind, period)),
      ]),
    ),
    notes: [
      `${planned ? 'In the one-year plan' : 'In operation'}. ${others.map(goalSentence).join(' ')}`,
      ...(planned && item.operated
        ? [`Operated year after year. ${operatedGoals(item).filter(isYearly).map(goalSentence).join(' ')}`]
        : []),
      `Storage is that at the end of the period, ${planned ? 'before any' : 'after'} spill.`,
      ...notes,
    ],
  };
}
