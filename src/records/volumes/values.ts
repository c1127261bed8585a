/** The cells as numbers, with NaN for each gap. */
import { badInput } from '@/contract/errors';
import { chooseDecimalMark } from './decimal-mark';
import type { Entry } from './entries';
import { listSome, quote, type Inquiry } from '../inquiry';
import { judgeSign } from '../judging/sign';
import { indexesTo, type Lazy } from '../lazy';
import { judgeOddValues } from '../judging/odd-values';
import { isGapMarker, parseNumber, withoutFlag } from '../cells/number-cell';
import type { Table } from '../table/table';

const DECLARED_MARKER =
  /(?:missing|no ?data|invalid|rinval|fehlwert|manquant|gaps?\b)[^\d\n-]{0,40}(-\d+(?:\.\d+)?|9{4,}(?:\.9+)?)(?![\d-])/gi;
/** A run of nines, or the 998877 of Reclamation's gauges, is a marker if it is so many times the largest other value. */
const OUT_OF_REACH = 20;
const [UNREADABLE, FLAGGED] = [1, 2];

function dropLoneNines(values: Float64Array, inquiry: Inquiry): void {
  const isNines = (value: number): boolean => value >= 999.9 && /^(9+(\.9+)?|998877)$/.test(String(value));
  const largest = values.reduce((most, value) => (value > most && !isNines(value) ? value : most), 0);
  const found = new Set(values.filter(isNines));
  for (const nines of found) {
    const isMarker = largest > 0 && nines > OUT_OF_REACH * largest;
    if (isMarker) values.forEach((value, i) => value === nines && (values[i] = NaN));
    if (nines > largest)
      inquiry.warn(
        isMarker
          ? `${nines} is far above every other value, and was taken as a gap marker.`
          : `${nines} was read as a value. If it marks a gap, name it as a gap marker.`,
      );
  }
}

/** A marker that nobody declared, or a slipped decimal mark, stands far above the next largest value. */
function warnOfOutlier(values: Float64Array, entries: Lazy<Entry>, inquiry: Inquiry): void {
  const below = (limit: number): number =>
    values.reduce((most, value) => (value > most && value < limit ? value : most), 0);
  const largest = below(Infinity);
  const next = below(largest);
  if (!next || largest <= OUT_OF_REACH * next) return;
  const { cell, line } = entries.get(values.indexOf(largest));
  inquiry.warn(
    `${quote(cell)} in line ${line} is over ${OUT_OF_REACH} times any other value, and was kept. If it marks a gap, name it as a gap marker.`,
  );
}

/** The flags that the notes explain as in "# ... incomplete month". */
function gapFlags(notes: readonly string[]): Set<string> {
  return new Set(
    notes.flatMap((note) => /^(\S)[\s.:=-]+(?:\p{L}+ )?(?:incomplete|missing)\b/iu.exec(note)?.[1] ?? []),
  );
}

export function readValues(
  table: Table,
  entries: Lazy<Entry>,
  american: boolean,
  inquiry: Inquiry,
): Float64Array {
  // A worksheet's own numbers always have a point, whatever its text cells have.
  const isStored = (cell: string): boolean => table.grid.separator === null && String(Number(cell)) === cell;
  const mark = chooseDecimalMark(
    table,
    table.grid.separator === null ? entries.filter(({ cell }) => !isStored(cell)) : entries,
    american,
    inquiry,
  );
  const declared = table.notes.flatMap((note) =>
    [...note.matchAll(DECLARED_MARKER)].map((match) => Number(match[1])),
  );
  const markers = new Set([...declared, ...(inquiry.options.missing ?? [])]);
  const words = new Set<string>();
  const incomplete = gapFlags(table.notes);

  const values = new Float64Array(entries.length);
  const kinds = new Uint8Array(entries.length);
  entries.forEach(({ cell }, i) => {
    const bare = withoutFlag(cell);
    const value = isStored(cell) ? Number(cell) : parseNumber(bare, mark);
    const isGap =
      Number.isNaN(value) ||
      isGapMarker(value) ||
      markers.has(value) ||
      (bare !== cell && incomplete.has(cell.at(-1)!));
    values[i] = isGap ? NaN : value;
    if (Number.isNaN(value) && /\d/.test(cell) && !cell.startsWith('#')) kinds[i] = UNREADABLE;
    else if (isGap && cell) words.add(cell);
    if (!isGap && bare !== cell) kinds[i] = FLAGGED;
  });
  dropLoneNines(values, inquiry);
  judgeOddValues(values, entries, inquiry);
  warnOfOutlier(values, entries, inquiry);
  if (values.every(Number.isNaN))
    throw badInput('The table has dates, but every value is blank, a word or a gap marker.');

  judgeSign(values, inquiry);

  const report = (test: (i: number) => boolean, one: string, many: string, advice = ''): void => {
    const found = entries.pick(indexesTo(entries.length).where(test));
    if (!found.length) return;
    const example = `${quote(found.first.cell)} in line ${found.first.line}`;
    inquiry.warn(
      found.length === 1
        ? `1 ${one}: ${example}.${advice}`
        : `${found.length} ${many}, the first ${example}.${advice}`,
    );
  };
  report(
    (i) => kinds[i] === UNREADABLE,
    'cell is not a number, and was taken as a gap',
    'cells are not numbers, and were taken as gaps',
  );
  report(
    (i) => kinds[i] === FLAGGED,
    'value bears a flag, which was ignored',
    'values bear flags, which were ignored',
  );
  report(
    (i) => values[i] < 0,
    'value is negative, and was kept',
    'values are negative, and were kept',
    ' If such a number marks a gap, name it as a gap marker.',
  );
  if (words.size) inquiry.warn(`Taken as gaps: ${listSome([...words].map(quote))}.`);
  return values;
}
