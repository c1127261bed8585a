import Papa from 'papaparse';
import { isGroup, MARKS, type Cell, type Column, type Table, type Value } from './table';

function heading({ label, detail, unit }: Column): string {
  return `${label}${detail ? `, ${detail}` : ''}${unit ? ` (${unit})` : ''}`;
}

function remark(cell: Cell | undefined): string {
  const shownInWords = cell?.value === null && /\p{L}/u.test(cell.text) ? cell.text : '';
  return [shownInWords, cell?.mark && MARKS[cell.mark].word, cell?.detail].filter(Boolean).join('; ');
}

/**
 * The table as a rectangle of raw values under one line of headings, for spreadsheets. Groups, the units of rows,
 * marks and details get columns of their own, so that numbers stay numbers.
 */
export function tableGrid(table: Table): Value[][] {
  let group = '';
  const rows = table.rows.flatMap((row) => {
    if (!isGroup(row)) return [{ ...row, group }];
    group = row.group;
    return [];
  });
  const optional = (name: string, texts: string[]): Value[][] =>
    texts.some(Boolean) ? [[name, ...texts.map((text) => text || null)]] : [];
  const columns = [
    ...optional(
      'Group',
      rows.map((row) => row.group),
    ),
    ...table.columns.flatMap((column, i) => [
      [heading(column), ...rows.map((row) => row.cells[i]?.value ?? null)],
      ...(i === 0
        ? optional(
            'Unit',
            rows.map((row) => row.unit ?? ''),
          )
        : []),
      ...optional(
        `${column.label}: remark`,
        rows.map((row) => remark(row.cells[i])),
      ),
    ]),
  ];
  return Array.from({ length: rows.length + 1 }, (_, line) => columns.map((column) => column[line]));
}

/** Text that a spreadsheet would take for a formula gets a leading apostrophe. */
export function csvLines(rows: Value[][]): string {
  return Papa.unparse(rows, { escapeFormulae: /^(?:\s*[=+\-@]|[\t\r])/ });
}

/** With a byte-order mark, for Excel. */
export function tableCsv(table: Table): string {
  return `\uFEFF${csvLines(tableGrid(table))}\r\n`;
}
