/** Stored studies, each printed from the same view as the window shows. */
import type { ReportStudy } from '@/contract/report';
import { parseStudy } from '@/studies/keep';
import { measuresTable, viewOf } from '@/studies/view';
import { PRINT } from '../charts/theme';
import { caution, heading, lead, list, paragraph, subheading, type Block } from '../document/content';
import { figureOf, tableOf, titled } from './subjects';

const PRINTED_ROWS = 60;

function studyBlocks(study: ReportStudy): Block[] {
  const { name, stale } = study;
  const { finding, warnings, measures, charts, tables, assumptions } = viewOf(parseStudy(study));
  return [
    heading(name),
    ...(stale
      ? [caution('Its inputs have been edited since: these figures belong to the earlier version.')]
      : []),
    lead(finding.headline),
    ...finding.details.map(paragraph),
    ...(warnings.length ? [caution(warnings.join(' '))] : []),
    ...tableOf(name, measuresTable(measures)),
    ...charts.flatMap((chart) => figureOf(name, chart.draw(PRINT), chart.large)),
    ...tables.flatMap((table): Block[] =>
      table.rows.length > PRINTED_ROWS
        ? [{ kind: 'data', table: titled(name, table) }]
        : tableOf(name, table),
    ),
    ...(assumptions.length ? [subheading('What it assumes'), list(assumptions)] : []),
  ];
}

export function studiesSection(studies: readonly ReportStudy[]): Block[] {
  return studies.flatMap(studyBlocks);
}

export function studyHeadlines(studies: readonly ReportStudy[]): Block[] {
  const sentences = studies.map(
    (study) => `${study.name}${study.stale ? ' (on earlier figures)' : ''}. ${parseStudy(study).headline}`,
  );
  return sentences.length ? [heading('What the studies show'), list(sentences)] : [];
}
