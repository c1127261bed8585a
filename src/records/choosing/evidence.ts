/** What a file says about one column of one series, from the nearest statement to the farthest. */
import { quantityOfHeading, quantityOfNotes, type Quantity } from '../cells/quantity';
import type { Table } from '../table/table';
import { range, sample } from '../tally';
import { parseUnit, unitsIn } from '../cells/units';
import { PARAMETER, UNIT, wordsOf } from '../cells/words';

export interface Evidence {
  /** The column's heading, and what the notes say of that heading. */
  readonly heading: string;
  /** The parameter and unit named in other cells of the rows. */
  readonly cells: string;
  readonly notes: readonly string[];
}

/** The USGS parameter code of discharge fixes its unit, even where R has dropped the notes. */
const USGS_DISCHARGE = /(?<!\d)00060(?!\d)/;

/** The notes' explanation of a code: "Discharge (m3/s) (PARAM = 1)", or a line that lists a USGS parameter. */
function legend(notes: readonly string[], heading: string, code: string): string {
  if (/^\d{5}$/.test(code)) {
    const listed = notes.find((note) => new RegExp(`(^|[\\s#])${code}\\s.*\\p{L}{4}`, 'u').test(note));
    return listed ?? (USGS_DISCHARGE.test(code) ? 'discharge, cfs' : '');
  }
  for (const note of notes) {
    for (const [, meaning, key, value] of note.matchAll(/(.*?)\((\w+) ?= ?(\w+)\)/g))
      if (key.toLowerCase() === heading.toLowerCase() && value === code) return meaning;
  }
  return '';
}

/** What a list of the columns says of this one, as in "q_va  mean flow, in cfs". */
function glossaryEntry(notes: readonly string[], names: readonly string[], column: number): string {
  const name = names[column];
  if (!name) return '';
  const gap = name.includes('_') ? /^[\s:=-]+/ : /^(\s*[:=]|\s+-+\s|\s\s|\t)/;
  const entries = notes.flatMap((note) => {
    const line = note.replace(/^[#%!/*\s-]+/, '');
    const rest = line.startsWith(name) ? line.slice(name.length) : '';
    const isHeadingRow = names.some(
      (other) =>
        other &&
        other !== name &&
        rest.split(/\s/).includes(other) &&
        rest.split(/\s/).length <= names.length,
    );
    return gap.test(rest) && !isHeadingRow ? [rest.replace(gap, '').trim()] : [];
  });
  const statesUnit = (entry: string): boolean => unitsIn(entry).some(({ before }) => !/\d ?$/.test(before));
  return entries.length === 1 && (statesUnit(entries[0]) || quantityOfHeading(entries[0])) ? entries[0] : '';
}

export function headingEvidence({ notes, rows }: Table, column: number): string {
  const detail = (rows.first.headings.details[column] ?? '').slice(0, 300);
  const code = /(?:^|_)(\d{5})_(?:\d{5}|Mean)$|_(\d{5})$/.exec(detail.replace(/^\d+_(?=\d{5})/, '_'));
  const meaning = code
    ? legend(notes, '', code[1] ?? code[2])
    : glossaryEntry(notes, rows.first.headings.names, column);
  return meaning && (code || !unitsIn(detail).length) ? `${detail} ${meaning}` : detail;
}

/** Pass no column for a table whose values are spread over many. */
export function gatherEvidence(table: Table, column?: number): Evidence {
  const { notes, layout, rows } = table;
  const { headings, cells: first } = rows.first;
  const sampled = sample(rows, 100);
  const cells = range(Math.max(first.length, headings.names.length)).flatMap((at) => {
    const cell = sampled.find((row) => row.cells[at])?.cells[at].slice(0, 300);
    if (at === column || !cell || sampled.some((row) => row.cells[at] && row.cells[at] !== cell)) return [];
    const name = headings.names[at] ?? '';
    const words = wordsOf(name);
    if (UNIT.test(words) || (!name && cell.length > 2 && parseUnit(cell))) return [{ text: cell, last: 1 }];
    return PARAMETER.test(words) ? [{ text: `${cell} ${legend(notes, name, cell)}`.trim(), last: 0 }] : [];
  });
  return {
    heading: headingEvidence(table, column ?? layout.spread?.columns[0].column ?? -1),
    cells: cells
      .toSorted((a, b) => a.last - b.last)
      .map(({ text }) => `\t${text}`)
      .join(''),
    notes,
  };
}

/** What the heading or the rows themselves say that the values are. */
export function statedQuantity({ heading, cells }: Evidence): Quantity {
  return quantityOfHeading(heading) ?? quantityOfHeading(cells);
}

/** The USGS codes of a daily maximum and minimum. */
export const EXTREME_CODE = /[_\t]0000[12](?!\d)/;

export function quantityOf(evidence: Evidence): Quantity {
  return statedQuantity(evidence) ?? quantityOfNotes(evidence.notes);
}
