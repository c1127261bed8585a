/** A file's bytes to the grid that holds its table: the text, or one worksheet. */
import { badInput, type HeadpondError } from '@/contract/errors';
import { RECORD_LIMITS } from '@/contract/record';
import { decodeText, startsWith } from './decode';
import { isBlank, splitText, type Grid } from './grid';
import { plainChoices, quote, type Inquiry } from '../inquiry';
import { pickByName } from '../pick';
import { findTable, type Table } from '../table/table';

export interface Opened {
  readonly grid: Grid;
  readonly table: Table | null;
  readonly sheet?: string;
}

async function openWorkbook(bytes: Uint8Array, inquiry: Inquiry): Promise<Opened> {
  const { readWorkbook } = await import('./workbook');
  const sheets = (await readWorkbook(bytes)).map(({ name, grid }) => ({
    sheet: name,
    grid,
    table: findTable(grid),
  }));
  if (!sheets.length) throw badInput('The workbook has no sheets.');
  const names = sheets.map(({ sheet }) => sheet);
  const withTables = sheets.filter(({ table }) => table);
  const { sheet: wanted, column } = inquiry.options;
  const withColumn = withTables.filter(
    ({ table }) => column && table!.rows[0].headings.names.includes(column),
  );
  if (!wanted && withTables.length > 1 && withColumn.length !== 1)
    throw inquiry.ask(
      'sheet',
      `${withTables.length} sheets hold a table.`,
      plainChoices(withTables.map(({ sheet }) => sheet)),
    );
  const chosen = wanted ? sheets[pickByName(names, wanted)] : (withColumn[0] ?? withTables[0] ?? sheets[0]);
  if (!chosen) throw inquiry.ask('sheet', `No one sheet is called ${quote(wanted!)}.`, plainChoices(names));
  if (sheets.length > 1) inquiry.settle('sheet', chosen.sheet, plainChoices(names));
  return chosen;
}

export async function openFile(bytes: Uint8Array, inquiry: Inquiry): Promise<Opened> {
  if (bytes.length > RECORD_LIMITS.fileBytes)
    throw badInput(`It is larger than the limit of ${RECORD_LIMITS.fileBytes / 1e6} MB.`);
  if (startsWith(bytes, 'PK\x03\x04')) return openWorkbook(bytes, inquiry);
  const text = decodeText(bytes, inquiry);
  if (/^\s*(\{\s*"|\[\s*[{[]|<\?xml)/.test(text.slice(0, 200)))
    throw badInput('It is JSON or XML, not a table. Download the record as CSV or text.');
  const grid = splitText(text);
  return { grid, table: findTable(grid) };
}

export function whyNoTable({ grid, sheet }: Opened): HeadpondError {
  const subject = sheet === undefined ? 'It' : `The sheet ${quote(sheet)}`;
  if (grid.rows.every(isBlank)) return badInput(`${subject} is empty.`);
  if (grid.lines.slice(0, 20).some((line) => /<(!doctype|html)/i.test(line)))
    return badInput('It is a web page, not a table. Download the record as CSV or text, or paste the table.');
  return badInput(
    `${subject} holds no table with dates that can be read. A record needs a date and a value in each row ` +
      '(as in "2001-01-31, 12.5"), or year and month columns, or a year and its twelve months.',
  );
}
