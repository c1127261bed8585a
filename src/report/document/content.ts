/** What a report says, apart from how it is set. All text here is plain text. */
import type { TextFile } from '@/contract/report';
import type { Figure } from '../charts/theme';
import type { Mark, Table } from '../tables/table';

export type Fact = readonly [label: string, value: string];

/** A figure that a reader must not miss. */
export interface Tile {
  readonly label: string;
  readonly value: string;
  readonly detail?: string;
  readonly mark?: Mark;
}

/** A picture that is no chart, and has no table behind it. */
export interface Drawing {
  readonly title: string;
  readonly svg: string;
}

export type Block =
  | { readonly kind: 'heading' | 'subheading' | 'lead' | 'text' | 'caution'; readonly text: string }
  | { readonly kind: 'command'; readonly caption: string; readonly text: string }
  | { readonly kind: 'list'; readonly items: readonly string[] }
  | { readonly kind: 'facts'; readonly facts: readonly Fact[] }
  /** A `data` table is too large to print, and goes into the spreadsheets only. */
  | { readonly kind: 'table' | 'data'; readonly table: Table }
  | { readonly kind: 'tiles'; readonly tiles: readonly Tile[] }
  | { readonly kind: 'figure'; readonly figure: Figure; readonly large?: boolean }
  | { readonly kind: 'drawing'; readonly drawing: Drawing }
  | { readonly kind: 'attachment'; readonly file: TextFile };

export interface Section {
  readonly title: string;
  readonly blocks: readonly Block[];
  /** The opening has its page to itself, and the appendix starts a new one. */
  readonly role?: 'opening' | 'appendix';
}

export const heading = (text: string): Block => ({ kind: 'heading', text });
export const subheading = (text: string): Block => ({ kind: 'subheading', text });
export const lead = (text: string): Block => ({ kind: 'lead', text });
export const paragraph = (text: string): Block => ({ kind: 'text', text });
export const caution = (text: string): Block => ({ kind: 'caution', text });
export const list = (items: readonly string[]): Block => ({ kind: 'list', items });
export const factList = (facts: readonly Fact[]): Block => ({ kind: 'facts', facts });
export const tableBlock = (table: Table): Block => ({ kind: 'table', table });
export const figureBlock = (figure: Figure): Block => ({ kind: 'figure', figure });

export interface Numbered<Item> {
  /** As in "Table 3", the same in print and in every export. */
  readonly label: string;
  readonly item: Item;
}

const LABELS: Readonly<Partial<Record<Block['kind'], string>>> = {
  table: 'Table',
  figure: 'Figure',
  drawing: 'Figure',
  data: 'Data',
};

export function labelsOf(sections: readonly Section[]): Map<Block, string> {
  const counts = new Map<string, number>();
  const labels = new Map<Block, string>();
  for (const block of sections.flatMap(({ blocks }) => blocks)) {
    const word = LABELS[block.kind];
    if (!word) continue;
    counts.set(word, (counts.get(word) ?? 0) + 1);
    labels.set(block, `${word} ${counts.get(word)}`);
  }
  return labels;
}

/** Every table, with those behind the figures. */
export function tablesOf(sections: readonly Section[]): Numbered<Table>[] {
  return [...labelsOf(sections)].flatMap(([block, label]) => {
    if ('table' in block) return [{ label, item: block.table }];
    return 'figure' in block ? [{ label, item: block.figure.table }] : [];
  });
}
