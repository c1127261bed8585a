/** The headline, tables and charts of any study of the list. */
import type { AnsweredStudy } from '@/contract/study';
import { row, textCell, textColumn, type Table } from '@/report/tables/table';
import { studyOf } from './input';
import type { InputOf, Measure, Study, StudyView, View } from './study';

const VIEWS = import.meta.glob<View<Study>>('./*/view.ts', { eager: true, import: 'view' });

export function viewOf({ kind, input, answer }: AnsweredStudy): StudyView & { readonly title: string } {
  const { title } = studyOf(kind);
  const own = VIEWS[`./${kind}/view.ts`](answer, input as InputOf<Study>);
  const { tabs = [] } = own;
  const measures = tabs.flatMap((tab) => tab.measures);
  const charts = tabs.flatMap((tab) => tab.charts);
  const tables = tabs.flatMap((tab) => tab.tables);
  return { title, warnings: [], assumptions: [], designs: [], measures, charts, tables, tabs, ...own };
}

/** For the terminal and for paper, where the window has tiles. */
export function measuresTable(measures: readonly Measure[]): Table {
  return {
    title: 'Measures',
    columns: [textColumn('Measure'), textColumn('Value'), textColumn('Meaning')],
    rows: measures.map(({ label, value, unit, meaning }) =>
      row(label, [textCell(unit ? `${value} ${unit}` : value), textCell(meaning)]),
    ),
  };
}
