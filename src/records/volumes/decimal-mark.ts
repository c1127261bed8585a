/** Whether "1,234" is a thousand or one: from the values, then from the rest of the file, or else by asking. */
import { badInput } from '@/contract/errors';
import type { Entry } from './entries';
import { quote, type Inquiry } from '../inquiry';
import type { Lazy } from '../lazy';
import { parseNumber, withoutFlag, type DecimalMark } from '../cells/number-cell';
import type { Table } from '../table/table';
import { countOf, sample } from '../tally';

const CHOICES = [
  { value: 'point', label: 'point (1,234.5)' },
  { value: 'comma', label: 'comma (1.234,5)' },
];
/** So many cells with just three digits after a comma, beside whole numbers, are no accident of rounding. */
const MANY = 30;

/** The mark under which alone the cell is a number; "either" if it is one under both, but not the same. */
function markShownBy(cell: string): DecimalMark | 'either' | null {
  if (!/[.,]/.test(cell)) return null;
  if (/^\d+[.,]\d\d?$/.test(cell)) return cell.includes('.') ? 'point' : 'comma';
  if (/^-9{3,}[.,]0+$/.test(cell)) return cell.includes('.') ? 'point' : 'comma';
  const bare = withoutFlag(cell);
  const [point, comma] = [
    !Number.isNaN(parseNumber(bare, 'point')),
    !Number.isNaN(parseNumber(bare, 'comma')),
  ];
  return point && comma ? 'either' : point ? 'point' : comma ? 'comma' : null;
}

function onlyMark(cells: readonly string[]): DecimalMark | undefined {
  const marks = new Set(cells.map(markShownBy));
  return marks.has('point') === marks.has('comma') ? undefined : marks.has('point') ? 'point' : 'comma';
}

/** The mark where every value with a point or comma has just three digits after it. */
function markByContext(
  { grid, layout, rows, notes }: Table,
  entries: Lazy<Entry>,
  example: string,
): DecimalMark | undefined {
  const beside = onlyMark(
    sample(rows).flatMap(({ cells }) => cells.filter((_, column) => !layout.dateColumns.includes(column))),
  );
  if (beside) return beside;
  const amongWhole = entries.some(({ cell }) => /^[1-9]\d{0,2}$/.test(cell));
  const { separator } = grid;
  if (example.includes(',')) {
    if (!amongWhole) return separator === ';' ? 'comma' : undefined;
    return separator === ',' || countOf(entries, ({ cell }) => cell.includes(',')) >= MANY
      ? 'point'
      : undefined;
  }
  if (separator === ',') return 'point';
  if (amongWhole) return undefined;
  const continental =
    separator === ';' ||
    (separator === '\t' && /^\d+\.\d+\./.test(rows.first.cells[layout.dateColumns[0]] ?? ''));
  return !continental || onlyMark(notes.flatMap((note) => note.split(/\s+/))) === 'point'
    ? 'point'
    : undefined;
}

export function chooseDecimalMark(
  table: Table,
  entries: Lazy<Entry>,
  american: boolean,
  inquiry: Inquiry,
): DecimalMark {
  const first: Partial<Record<DecimalMark | 'either', Entry>> = {};
  for (const entry of entries) {
    const shown = markShownBy(entry.cell);
    if (shown) first[shown] ??= entry;
  }
  const where = ({ cell, line }: Entry): string => `${quote(cell)} in line ${line}`;
  if (first.point && first.comma)
    throw badInput(
      `The values mix decimal points and commas: ${where(first.point)}, and ${where(first.comma)}.`,
    );
  const shown = first.point ? 'point' : first.comma ? 'comma' : undefined;
  const given = inquiry.options.decimal;
  if (given && shown && given !== shown)
    throw inquiry.ask('decimal', `The value ${where(first[shown]!)} has no decimal ${given}.`, CHOICES);
  if (!first.either) return shown ?? 'point';
  const customary = american && table.grid.separator !== ';' ? 'point' : undefined;
  const mark = given ?? shown ?? markByContext(table, entries, first.either.cell) ?? customary;
  if (!mark)
    throw inquiry.ask(
      'decimal',
      `The value ${where(first.either)} may have a decimal mark or a thousands mark.`,
      CHOICES,
    );
  if (given || !shown) inquiry.settle('decimal', mark, CHOICES);
  if (!given && !shown && first.either.cell.includes(','))
    inquiry.warn(
      `The value ${where(first.either)} was read as ${parseNumber(withoutFlag(first.either.cell), mark)}, and the others alike.`,
    );
  return mark;
}
