/** A file's bytes to the grid that holds its table: the text, one worksheet, or a list of features. */
import { badInput } from '@/contract/errors';
import { RECORD_LIMITS } from '@/contract/record';
import { isNumber } from '../cells/number-cell';
import { plainChoices, quote, type Inquiry } from '../inquiry';
import { pickByName } from '../pick';
import { findTable } from '../table/table';
import { bestBy, countOf, sample } from '../tally';
import { decodeText, startsWith } from './decode';
import { readFeatures } from './geojson';
import { splitText, type Grid } from './grid';

export interface Opened {
  readonly grid: Grid;
  readonly sheet?: string;
  /** Whether the service that sent the file has more of it, where the file tells. */
  readonly hasNextPage?: boolean;
}

async function openWorkbook(bytes: Uint8Array, inquiry: Inquiry): Promise<Opened> {
  const { readWorkbook } = await import('./workbook');
  const sheets = await readWorkbook(bytes, inquiry.options);
  if (!sheets.length) throw badInput('The workbook has no sheets.');
  const names = sheets.map(({ sheet }) => sheet);
  if (sheets.length === 1 && !inquiry.options.sheet) return sheets[0];
  const { sheet: wanted, column } = inquiry.options;
  const withTables = (wanted ? [] : sheets).flatMap((sheet) => {
    const table = findTable(sheet.grid, {});
    return table ? [{ ...sheet, headings: table.rows.first.headings.names }] : [];
  });
  const withColumn = withTables.filter(({ headings }) => column && headings.includes(column));
  if (withTables.length > 1 && withColumn.length !== 1)
    throw inquiry.ask(
      'sheet',
      `${withTables.length} sheets hold a table.`,
      plainChoices(withTables.map(({ sheet }) => sheet)),
    );
  const chosen = wanted
    ? sheets[pickByName(names, wanted)]
    : (withColumn[0] ??
      withTables[0] ??
      bestBy(sheets, ({ grid }) => countOf(sample(grid.rows).flat(), isNumber)));
  if (!chosen) throw inquiry.ask('sheet', `No one sheet is called ${quote(wanted!)}.`, plainChoices(names));
  if (sheets.length > 1) inquiry.settle('sheet', chosen.sheet, plainChoices(names));
  return chosen;
}

export async function openFile(bytes: Uint8Array, inquiry: Inquiry): Promise<Opened> {
  if (bytes.length > RECORD_LIMITS.fileBytes)
    throw badInput(`It is larger than the limit of ${RECORD_LIMITS.fileBytes / 1e6} MB.`);
  if (startsWith(bytes, 'PK\x03\x04')) return openWorkbook(bytes, inquiry);
  const text = decodeText(bytes, inquiry);
  const start = text.slice(0, 200);
  if (/^\s*<\?xml/.test(start)) throw badInput('It is XML, not a table. Download the record as CSV or text.');
  return /^\s*(\{\s*"|\[\s*[{[])/.test(start)
    ? readFeatures(text)
    : { grid: splitText(text, inquiry.options) };
}
