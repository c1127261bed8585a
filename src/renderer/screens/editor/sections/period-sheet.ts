import type { FieldPath } from '@/contract/errors';
import type { Period, StorageGoal } from '@/contract/scenario';
import { withField } from '@/contract/scenario-edit';
import { valueAt } from '@/renderer/editing/draft';
import { FIELDS, helpOf, type FieldKey } from '@/renderer/editing/fields';
import { indices } from '../changes/moments';
import { readMonths, writeMonths } from '@/renderer/editing/months';
import { addPeriods, renamePeriods } from '../changes/periods';
import type { Editor } from '../editor';
import type { Sheet, SheetEdit } from '@/renderer/kit/sheet/sheet';

const COLUMNS: readonly { key: FieldKey; label: string; group?: string }[] = [
  { key: 'periods.name', label: 'Name' },
  { key: 'periods.months', label: 'Months' },
  { key: 'periods.release.min', label: 'Least', group: 'Release' },
  { key: 'periods.release.max', label: 'Largest', group: 'Release' },
  { key: 'periods.minStorage.volume', label: 'Volume', group: 'Minimum storage' },
  { key: 'periods.minStorage.reliability', label: 'Reliability', group: 'Minimum storage' },
  { key: 'periods.freeboard.volume', label: 'Volume', group: 'Freeboard' },
  { key: 'periods.freeboard.reliability', label: 'Reliability', group: 'Freeboard' },
];
const [NAME, MONTHS] = [0, 1];

const pathOf = (row: number, column: number): FieldPath => [
  'periods',
  row,
  ...COLUMNS[column].key.split('.').slice(1),
];

/** A goal whose cells are all blank is left out. A blank least release is none. */
function withoutBlankGoals(period: Period): Period {
  const goal = (given?: Partial<StorageGoal>): StorageGoal | undefined => {
    const { volume = NaN, reliability = NaN } = given ?? {};
    return Number.isNaN(volume) && Number.isNaN(reliability) ? undefined : { volume, reliability };
  };
  const { min = 0, max = NaN } = period.release ?? {};
  return {
    ...period,
    release: !min && Number.isNaN(max) ? undefined : { min: min || 0, max },
    minStorage: goal(period.minStorage),
    freeboard: goal(period.freeboard),
  };
}

function write(editor: Editor, edits: readonly SheetEdit[]): void {
  const size = editor.draft.periods.length;
  const missing = edits.reduce((last, { row }) => Math.max(last, row), 0) + 1 - size;
  const grown =
    missing > 0 ? addPeriods(editor.draft, size - 1, missing) : { scenario: editor.draft, notes: [] };
  let { scenario } = grown;
  const names = scenario.periods.map(({ name }) => name);
  for (const { row, column, value } of edits) {
    if (column === NAME) names[row] = String(value);
    else
      scenario = withField(
        scenario,
        pathOf(row, column),
        column === MONTHS ? readMonths(String(value)) : value,
      );
  }
  scenario = renamePeriods({ ...scenario, periods: scenario.periods.map(withoutBlankGoals) }, names);
  const added = `The paste added ${missing > 1 ? `${missing} periods` : 'a period'}, with no inflow or demand yet.`;
  const notes = missing > 0 ? [added, ...grown.notes.slice(1)] : [];
  editor.command('the edit of the periods', () => ({ scenario, notes }));
}

export function periodSheet(editor: Editor): Sheet {
  const { draft, unit } = editor;
  return {
    label: 'Periods',
    corner: '#',
    rowNames: indices(draft.periods.length, 1).map(String),
    columns: COLUMNS.map(({ key, label, group }) => ({
      label,
      group,
      kind: group ? 'number' : 'text',
      unit: group && (key.endsWith('reliability') ? '0 to 1' : unit),
      help: `${FIELDS[key].label}. ${helpOf(FIELDS[key])}`,
    })),
    cells: draft.periods.map(({ months }, row) =>
      COLUMNS.map((_, column) => ({
        value:
          column === MONTHS
            ? writeMonths(months)
            : ((valueAt(draft, pathOf(row, column)) ?? NaN) as number | string),
        error: editor.errorAt(pathOf(row, column)),
      })),
    ),
    grows: true,
    write: (edits) => write(editor, edits),
  };
}
