import { capitalised, formatNumber } from '@/contract/format';
import type { SystemCheck } from '@/contract/system-solution';
import { unitLabel } from '@/contract/units';
import { INTERVAL_NOTE, intervalCell, syntheticCell, UNCLEAR_NOTE } from '@/report/tables/share-cells';
import { costText } from '@/report/tables/system-solution-words';
import {
  EMPTY_CELL,
  largest,
  numberCell,
  numberColumn,
  row,
  textColumn,
  type Cell,
  type Table,
} from '@/report/tables/table';
import { givenText, targetText, yearsText } from '@/report/tables/words';
import { costOf, measureName, percentText, type Hedged } from './words';

export const FORESIGHT = 'Perfect foresight';

export function operationsOf({ none, present, tuned }: Hedged): [string, SystemCheck][] {
  return [
    ['No hedging', none],
    ...(present ? [['Present rules', present] as [string, SystemCheck]] : []),
    ['Tuned rules', tuned],
  ];
}

export function scoreTable(hedged: Hedged): Table {
  const { setting, years, none, foresight } = hedged;
  const operations = operationsOf(hedged);
  const top = largest(operations.map(([, check]) => costOf(check, 'record')));
  const synthetic = (check: SystemCheck): Cell => {
    const { value, low, high } = check.synthetic!.shortageCost!;
    return { text: costText(value, Math.max(high - value, value - low)), value };
  };
  return {
    title: `${capitalised(measureName(setting))} of a year`,
    columns: [
      textColumn('Operation'),
      { ...numberColumn('Synthetic'), detail: yearsText(years) },
      { ...numberColumn('Record'), detail: yearsText(none.record.years) },
    ],
    rows: [
      ...operations.map(([name, check]) =>
        row(name, [synthetic(check), numberCell(costOf(check, 'record'), 3, top)]),
      ),
      ...(foresight === null ? [] : [row(FORESIGHT, [EMPTY_CELL, numberCell(foresight, 3, top)])]),
    ],
    notes: [
      'None of these years tuned the rules. ± is the 95% interval; a difference between rows is known better, since they share their years.',
      foresight === null
        ? 'The system is too large to be solved with perfect foresight.'
        : 'Perfect foresight is a limit from below, for an operator who knows the whole record and is bound by no priority.',
    ],
  };
}

export function stepsTable({ steps }: Hedged): Table {
  const shareCell = (share: number): Cell => ({ text: share ? percentText(share) : 'Never', value: share });
  return {
    title: 'How often each step holds',
    columns: [
      textColumn('Step'),
      numberColumn('Months'),
      numberColumn('Years'),
      numberColumn('Longest spell', 'months'),
    ],
    rows: steps.map(({ supply, months, years, longestSpell }) =>
      row(`Cut to ${givenText(100 * supply)}%`, [
        shareCell(months),
        shareCell(years),
        longestSpell ? { text: formatNumber(longestSpell, 1), value: longestSpell } : EMPTY_CELL,
      ]),
    ),
    notes: [
      'In the synthetic years of the score. A month under one trigger is under all the milder ones too.',
    ],
  };
}

export function usersTable(hedged: Hedged): Table {
  const { years, none, given } = hedged;
  const operations = operationsOf(hedged);
  const { users } = none.synthetic!;
  const top = largest(
    operations.flatMap(([, { synthetic }]) => synthetic!.users.map(({ shortage }) => shortage)),
  );
  const reliabilities = users.map(({ name, target }, u) =>
    row(
      target === null ? name : `${name}, target ${targetText(target)}`,
      operations.map(([, { synthetic }]) => {
        const { reliability } = synthetic!.users[u];
        const plain = intervalCell(reliability);
        return target === null
          ? plain
          : { ...syntheticCell({ synthetic: reliability, target }, years), detail: plain.detail };
      }),
    ),
  );
  const unclear = reliabilities.some(({ cells }) => cells.some(({ mark }) => mark === 'warning'));
  return {
    title: 'Who gains and who loses',
    columns: [textColumn('User'), ...operations.map(([name]) => numberColumn(name))],
    rows: [
      { group: 'Share of years with no shortage' },
      ...reliabilities,
      { group: 'Mean shortage' },
      ...users.map(({ name }, u) =>
        row(
          name,
          operations.map(([, { synthetic }]) => numberCell(synthetic!.users[u].shortage, 3, top)),
          `${unitLabel(given.unit)}/year`,
        ),
      ),
    ],
    notes: [`In the synthetic years of the score. ${INTERVAL_NOTE}`, ...(unclear ? [UNCLEAR_NOTE] : [])],
  };
}
