/** The files that a report is handed over as. */
import type { Report, TextFile } from '@/contract/report';
import { VERSION } from '@/contract/version';
import { compose } from './compose';
import { labelsOf, tablesOf, type Numbered } from './document/content';
import { figureSvg, isPicture, titleOf } from './document/figure-svg';
import { pageHtml } from './document/page';
import { fileStems } from './export/names';
import { leadingCautions } from './sections/cautions';
import { subjectsOf } from './sections/subjects';
import { tableCsv } from './tables/csv';

function filesOf<Item extends { readonly title: string }>(
  items: readonly Numbered<Item>[],
  extension: string,
  write: (item: Item) => string,
): TextFile[] {
  const stems = fileStems(items.map(({ label, item }) => `${label} ${item.title}`));
  return items.map(({ item }, i) => ({ name: `${stems[i]}.${extension}`, text: write(item) }));
}

/** What a reader of bare tables must still be told. */
function preface({ settings, alternatives }: Report): string[] {
  return [
    settings.title,
    `${settings.date}, Headpond ${VERSION}. Numbers are unrounded; the report shows the digits that they earn.`,
    ...leadingCautions(subjectsOf(alternatives)).flatMap((block) => ('text' in block ? [block.text] : [])),
  ];
}

export async function reportHtml(report: Report): Promise<string> {
  return pageHtml(report.settings, await compose(report));
}

export async function reportWorkbook(report: Report): Promise<Uint8Array> {
  const { workbook } = await import('./export/workbook');
  return workbook(tablesOf(await compose(report)), preface(report));
}

/** A file for each table, the notes that belong to them, and the files that reproduce the runs. */
export async function reportCsvFiles(report: Report): Promise<TextFile[]> {
  const sections = await compose(report);
  const tables = tablesOf(sections);
  const notes = tables.flatMap(({ label, item }) => (item.notes ?? []).map((note) => `${label}: ${note}`));
  return [
    ...filesOf(tables, 'csv', tableCsv),
    { name: 'notes.txt', text: [...preface(report), '', ...notes, ''].join('\n') },
    ...sections.flatMap(({ blocks }) => blocks.flatMap((block) => ('file' in block ? [block.file] : []))),
  ];
}

export async function reportCharts(report: Report): Promise<TextFile[]> {
  const pictures = [...labelsOf(await compose(report))].flatMap(([block, label]) =>
    isPicture(block) ? [{ label, item: { title: titleOf(block), block } }] : [],
  );
  return filesOf(pictures, 'svg', ({ block }) => figureSvg(block, 'figure'));
}
