/** Fits a table to the page: sets its columns' widths, and splits it by columns where they cannot all fit. */
import { format } from 'echarts/core';
import { sum } from '@/common/arithmetic';
import { EMPTY_CELL, isGroup, MARKS, type Cell, type Column, type Table } from '../tables/table';
import { CELL_PADDING, PANEL_GAP, TABLE_FONT_SIZE, TEXT_WIDTH } from './styles';

export interface TablePart {
  /** Indices into the table's columns; every part begins with the first, which names the rows. */
  readonly columns: readonly number[];
  /** Shares of the table's width. */
  readonly widths: readonly number[];
}

/** `least` breaks no number and no ordinary word; `most` breaks no line. In CSS pixels. */
interface Span {
  readonly least: number;
  readonly most: number;
}

interface Widths extends Span {
  /** Breaks no line below the heading. */
  readonly body: number;
}

const BOLD = 1.09;
const SMALL = 0.91;
/** A longer word is broken, and prose gets this much room before it takes more than `LINES` lines. */
const LONGEST_WORD = 84;
const LONGEST_NUMBER = 200;
const WIDEST_COLUMN = 420;
const LINES = 3;
/** The names of the rows get this much before any other column is widened. */
const ROW_NAMES = 132;
/** Columns are evened out to this width before a long heading gets more. */
const EVEN_WIDTH = 76;
/** A browser does not repeat a head that is taller than a quarter of the page. */
const HEAD_LINES = 7;
const MOST_ABREAST = 3;

const widthOf = (text: string): number => format.getTextRect(text, `${TABLE_FONT_SIZE}px sans-serif`).width;

function spanOf(text: string, weight = 1): Span {
  const most = weight * widthOf(text);
  const pieces = text.split(/ |(?<=\p{L}-)/u).map((piece) => {
    const width = weight * widthOf(piece);
    return /\p{L}/u.test(piece) ? Math.min(LONGEST_WORD, width) : Math.min(LONGEST_NUMBER, width);
  });
  return {
    least: Math.max(...pieces, Math.min(LONGEST_WORD, most / LINES)),
    most: Math.min(WIDEST_COLUMN, most),
  };
}

export function unitText(unit: string | undefined): string {
  return unit ? `(${unit})` : '';
}

/** No-break spaces keep the sign with its word. */
export function markText({ mark }: Cell): string {
  return mark ? `${MARKS[mark].sign} ${MARKS[mark].word}`.trim().replaceAll(' ', '\u00a0') : '';
}

function columnWidths(table: Table, column: Column, index: number): Widths {
  const low = (BOLD * widthOf(column.label + (column.detail ?? ''))) / HEAD_LINES;
  const head = [
    spanOf(column.label, BOLD),
    spanOf(column.detail ?? ''),
    spanOf(unitText(column.unit)),
    { least: low, most: low },
  ];
  const body = table.rows.flatMap((row) => {
    if (isGroup(row)) return [];
    const cell = row.cells[index] ?? EMPTY_CELL;
    const line = [cell.text, markText(cell), index ? '' : unitText(row.unit)].filter(Boolean).join(' ');
    const bold = cell.strong || cell.mark === 'missed';
    return [spanOf(line, bold ? BOLD : 1), spanOf(cell.detail ?? '', SMALL)];
  });
  const widest = (spans: readonly Span[], key: keyof Span): number =>
    spans.reduce((top, span) => Math.max(top, span[key]), 0) + 2 * CELL_PADDING + 2;
  const all = [...head, ...body];
  return { least: widest(all, 'least'), body: widest(body, 'most'), most: widest(all, 'most') };
}

/** Widens the narrowest columns first, none beyond its wish, until the wishes are met or the room is full. */
function widened(widths: readonly number[], wishes: readonly number[], room: number): number[] {
  const at = (level: number): number[] =>
    widths.map((width, i) => Math.max(width, Math.min(level, wishes[i])));
  let [low, high] = [0, room];
  while (high - low > 0.01) {
    const middle = (low + high) / 2;
    if (sum(at(middle)) > room) high = middle;
    else low = middle;
  }
  return at(low);
}

/** Room goes to the rows' names, then to keeping cells on one line, then headings, and what is left evens the columns out. */
function sharesOf(columns: readonly Widths[], room: number): number[] {
  const of = (key: keyof Widths): number[] => columns.map((column) => column[key]);
  const names = columns.map(({ body }, i) => (i ? 0 : Math.min(body, ROW_NAMES)));
  return [names, of('body'), columns.map(() => EVEN_WIDTH), of('most'), columns.map(() => room)]
    .reduce((widths, wishes) => widened(widths, wishes, room), of('least'))
    .map((width) => width / room);
}

function pack(spans: readonly Span[], mostColumns: number): number[][] {
  const parts = [[0]];
  for (let index = 1; index < spans.length; index++) {
    const part = parts[parts.length - 1];
    const width = sum([...part, index].map((i) => spans[i].least));
    if (part.length > mostColumns || width > TEXT_WIDTH) parts.push([0, index]);
    else part.push(index);
  }
  return parts;
}

const spansOf = (table: Table): Widths[] =>
  table.columns.map((column, index) => columnWidths(table, column, index));
const panelWidth = (panels: number): number => (TEXT_WIDTH - (panels - 1) * PANEL_GAP) / panels;

/** How many copies of the table fit side by side with every row on one line. */
export function panelsOf(table: Table): number {
  const width = sum(spansOf(table).map(({ least, body }) => Math.max(least, body)));
  let panels = MOST_ABREAST;
  while (panels > 1 && width > panelWidth(panels)) panels--;
  return panels;
}

export function layOut(table: Table, panels = 1): TablePart[] {
  const spans = spansOf(table);
  const fewest = pack(spans, Infinity);
  const even = pack(spans, Math.ceil((spans.length - 1) / fewest.length));
  return (even.length === fewest.length ? even : fewest).map((columns) => ({
    columns,
    widths: sharesOf(
      columns.map((index) => spans[index]),
      panelWidth(panels),
    ),
  }));
}
