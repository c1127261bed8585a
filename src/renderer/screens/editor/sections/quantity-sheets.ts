/** The grids of inflow and of demand. */
import { badInput } from '@/contract/errors';
import { formatNumber } from '@/contract/format';
import { LIMITS } from '@/contract/limits';
import type { Scenario } from '@/contract/scenario';
import { withField } from '@/contract/scenario-edit';
import { FIELDS, helpOf } from '@/renderer/editing/fields';
import { withRandomPeriods } from '../changes/demand';
import { yearlyTotal } from '../changes/yearly';
import { indices } from '../changes/moments';
import type { Editor } from '../editor';
import type { Sheet, SheetCell, SheetColumn, SheetEdit } from '@/renderer/kit/sheet/sheet';

export type QuantityKey = 'inflow' | 'demand';

export function periodsOf({ periods, demand }: Scenario, key: QuantityKey): string[] {
  return key === 'demand' ? (demand?.periods ?? []) : periods.map(({ name }) => name);
}

function momentColumns({ draft, unit }: Editor, key: QuantityKey): SheetColumn[] {
  if (draft[key]?.distribution === 'observed') return [];
  return [
    { label: 'Mean', kind: 'number', unit, help: FIELDS[`${key}.mean`].help },
    { label: 'Standard deviation', kind: 'number', unit, help: FIELDS[`${key}.sd`].help },
    { label: 'Variation', kind: 'number', unit: 'computed', help: 'The standard deviation over the mean.' },
  ];
}

/** An index of -1 is a period without this quantity. */
function momentCells(editor: Editor, key: QuantityKey, i: number): SheetCell[] {
  const { mean = [], sd = [], distribution } = editor.draft[key] ?? {};
  if (distribution === 'observed') return [];
  const variation = mean[i] > 0 ? sd[i] / mean[i] : NaN;
  return [
    { value: mean[i] ?? NaN, error: editor.errorAt([key, 'mean', i]) },
    { value: sd[i] ?? NaN, error: editor.errorAt([key, 'sd', i]) },
    { value: variation, text: variation >= 0 ? formatNumber(variation, 3, 1) : '', locked: true },
  ];
}

/** `edits` count their columns from the mean. */
function withMoments(draft: Scenario, key: QuantityKey, edits: readonly SheetEdit[]): Scenario {
  return edits.reduce((scenario, { row, column, value }) => {
    const i = periodsOf(scenario, key).indexOf(scenario.periods[row].name);
    const field = ['mean', 'sd'][column];
    return field && i >= 0 ? withField(scenario, [key, field, i], value) : scenario;
  }, draft);
}

export function inflowSheet(editor: Editor): Sheet {
  const rowNames = periodsOf(editor.draft, 'inflow');
  return {
    label: 'Inflow',
    corner: editor.draft.inflow.cumulative ? 'To the end of' : 'Period',
    rowNames,
    columns: momentColumns(editor, 'inflow'),
    cells: rowNames.map((_, i) => momentCells(editor, 'inflow', i)),
    write: (edits) => editor.edit(withMoments(editor.draft, 'inflow', edits), 'the edit of the inflow'),
  };
}

const [FIXED, RANDOM, MEAN] = [0, 2, 3];

/** A mean or deviation typed for a period gives it a random demand. */
function writeDemand(editor: Editor, edits: readonly SheetEdit[]): void {
  const fixed = edits.filter(({ column }) => column === FIXED);
  const figures = edits
    .filter(({ column }) => column >= MEAN)
    .map((edit) => ({ ...edit, column: edit.column - MEAN }));
  const draft = fixed.reduce(
    (own, { row, value }) => withField(own, ['periods', row, 'fixedDemand'], value),
    editor.draft,
  );
  const before = periodsOf(draft, 'demand');
  const random = new Set(before);
  for (const { row, value } of figures) if (Number.isFinite(value)) random.add(draft.periods[row].name);
  for (const { row, value } of edits.filter(({ column }) => column === RANDOM))
    random[value ? 'add' : 'delete'](draft.periods[row].name);
  const same = random.size === before.length && before.every((name) => random.has(name));
  const marked = same ? draft : withRandomPeriods(draft, [...random]);
  editor.edit(withMoments(marked, 'demand', figures), 'the edit of the demand');
}

export function demandSheet(editor: Editor): Sheet {
  const { draft, unit } = editor;
  const total = yearlyTotal(draft, 'fixedDemand');
  const random: SheetColumn[] = [
    { label: 'Has one', kind: 'check', help: helpOf(FIELDS['demand.periods']) },
    ...momentColumns(editor, 'demand'),
  ];
  return {
    label: 'Demand',
    corner: 'Period',
    rowNames: periodsOf(draft, 'inflow'),
    columns: [
      {
        group: 'Every year',
        label: 'Volume',
        kind: 'number',
        unit,
        help: helpOf(FIELDS['periods.fixedDemand']),
      },
      {
        group: 'Every year',
        label: 'Share',
        kind: 'number',
        unit: 'computed',
        help: 'Of the yearly demand.',
      },
      ...random.map((column) => ({ ...column, group: 'Random demand on top (optional)' })),
    ],
    cells: draft.periods.map(({ name, fixedDemand }, k) => {
      const i = periodsOf(draft, 'demand').indexOf(name);
      const share = fixedDemand / total;
      return [
        { value: fixedDemand, error: editor.errorAt(['periods', k, 'fixedDemand']) },
        { value: share, text: share >= 0 ? `${(100 * share).toFixed(1)}%` : '', locked: true },
        { value: i >= 0 },
        ...momentCells(editor, 'demand', i),
      ];
    }),
    write: (edits) => writeDemand(editor, edits),
  };
}

/** The years from `start` on, at most `count` of them. */
export function yearSheet(editor: Editor, key: QuantityKey, start: number, count: number): Sheet {
  const names = periodsOf(editor.draft, key);
  const all = editor.draft[key]?.years ?? [];
  const shown = all.slice(start, start + count);
  const { label, help } = FIELDS[`${key}.years`];
  return {
    label,
    corner: 'Year',
    rowNames: indices(shown.length, start + 1).map(String),
    columns: names.map((name) => ({ label: name, kind: 'number', unit: editor.unit, help })),
    cells: shown.map((year, r) =>
      names.map((_, k) => ({ value: year[k] ?? NaN, error: editor.errorAt([key, 'years', start + r, k]) })),
    ),
    grows: true,
    write(edits) {
      const years = all.map((year) => [...year]);
      for (const { row, column, value } of edits) {
        if (start + row >= LIMITS.observedYears)
          throw badInput(`The limit is ${LIMITS.observedYears} years.`);
        (years[start + row] ??= names.map(() => NaN))[column] = Number(value);
      }
      editor.set([key, 'years'], years);
    },
  };
}
