/** Files are opened and saved by the web's own means, which work alike in every host. */
import { tableCsv } from '@/report/tables/csv';
import type { Table } from '@/report/tables/table';

const LONGEST_NAME = 80;
const RESERVED_ON_WINDOWS = /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i;

/** A name that every system accepts, made from a user's text. */
export function safeFileName(name: string, extension: string): string {
  const plain = name
    .replace(/[<>:"/\\|?*\p{Cc}\p{Cf}]+/gu, '-')
    .replace(/\s+/g, ' ')
    .replace(/- /g, ' ');
  const stem = [...plain]
    .slice(0, LONGEST_NAME)
    .join('')
    .replace(/^[\s.-]+|[\s.-]+$/g, '');
  return `${RESERVED_ON_WINDOWS.test(stem) ? '_' : ''}${stem || 'untitled'}.${extension}`;
}

export function download(name: string, extension: string, content: string | Uint8Array | Blob): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([content as BlobPart], { type: 'application/octet-stream' }));
  link.download = safeFileName(name, extension);
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

export function downloadJson(document: { readonly name: string }): void {
  download(document.name, 'json', `${JSON.stringify(document, null, 2)}\n`);
}

export function downloadTable(table: Table): void {
  download(table.title, 'csv', tableCsv(table));
}
