/** Twelve values from a spreadsheet: a row or a column, with or without the names of their months. */
import { badInput } from '@/contract/errors';
import { MONTH_NAMES } from '@/contract/months';
import { readPaste } from '@/renderer/kit/sheet/clipboard';

const COLUMN = { columns: [{ label: '', kind: 'number' }], rowNames: MONTH_NAMES } as const;

/** From January to December; null if the text is not a whole year. Named months may come in any order. */
export function readYear(text: string): number[] | null {
  const cells = text
    .split(/[\t\r\n;]+/)
    .map((cell) => cell.trim())
    .filter(Boolean);
  const words = cells.filter((cell) => /^\p{L}/u.test(cell));
  const figures = cells.filter((cell) => !words.includes(cell));
  if (figures.length !== 12) return null;
  const named = words
    .map((word) => MONTH_NAMES.findIndex((name) => word.toLowerCase().startsWith(name.toLowerCase())))
    .filter((month) => month >= 0);
  const inOrder = named.length === 12 && new Set(named).size === 12;
  // More words than a heading or two are names of months that we cannot read, and may not start in January.
  if (!inOrder && words.length > 2)
    throw badInput('The names of the months could not be read. Paste the figures alone, from January.');
  const read = readPaste(figures.join('\n'), COLUMN, { top: 0, bottom: 11, left: 0, right: 0 });
  if ('ambiguous' in read)
    throw badInput(
      `The comma in ${read.ambiguous} could mark decimals or thousands. Paste the figures without it.`,
    );
  return MONTH_NAMES.map((_, month) => read.edits[inOrder ? named.indexOf(month) : month].value as number);
}
