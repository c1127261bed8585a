/** Bytes to text, or the reason why a file is not text. */
import { isUtf8 } from 'node:buffer';
import { analyse } from 'chardet';
import { badInput } from '@/contract/errors';
import { markedEncoding } from '@/contract/text';
import { plainChoices, quote, type Inquiry } from '../inquiry';

const WESTERN = 'windows-1252';
const CODE_PAGES = [WESTERN, 'windows-1250', 'iso-8859-2', 'windows-1251', 'koi8-r', 'shift_jis', 'gb18030'];
const SNIFFED_BYTES = 8192;

const OTHER_FORMATS: readonly (readonly [signature: string, reason: string])[] = [
  ['\xd0\xcf\x11\xe0', 'It is an old (.xls) or password-protected workbook. Save it as .xlsx or CSV.'],
  ['%PDF', 'It is a PDF document. Copy the table out of it, and paste it or save it as text.'],
  ['\x1f\x8b', 'It is compressed with gzip. Unpack it first.'],
  ['CDF\x01', 'It is a NetCDF file. Export the series as CSV.'],
  ['\x89HDF', 'It is a NetCDF or HDF file. Export the series as CSV.'],
  ['\xff\xfe\0\0', 'It is in the UTF-32 encoding. Save it again as UTF-8.'],
  ['\0\0\xfe\xff', 'It is in the UTF-32 encoding. Save it again as UTF-8.'],
];

export function startsWith(bytes: Uint8Array, signature: string): boolean {
  return [...signature].every((character, i) => bytes[i] === character.charCodeAt(0));
}

function detectEncoding(bytes: Uint8Array): string {
  const marked = markedEncoding(bytes);
  if (marked) return marked;
  if (isUtf8(bytes)) return 'utf-8';
  const start = bytes.subarray(0, SNIFFED_BYTES);
  if (/m[²³]/.test(new TextDecoder(WESTERN).decode(start))) return WESTERN;
  const names = analyse(start).map(({ name }) => name.toLowerCase().replace(/^iso-8859-1$/, WESTERN));
  return CODE_PAGES.includes(names[0]) ? names[0] : WESTERN;
}

export function decodeText(bytes: Uint8Array, inquiry: Inquiry): string {
  for (const [signature, reason] of OTHER_FORMATS) if (startsWith(bytes, signature)) throw badInput(reason);
  const encoding = inquiry.options.encoding ?? detectEncoding(bytes);
  const choices = plainChoices([...new Set(['utf-8', 'utf-16le', ...CODE_PAGES, encoding])]);
  let text: string;
  try {
    text = new TextDecoder(encoding).decode(bytes);
  } catch {
    throw inquiry.ask('encoding', `The encoding ${quote(encoding)} is not known.`, choices);
  }
  if (encoding !== 'utf-8' || inquiry.options.encoding) inquiry.settle('encoding', encoding, choices);
  if (/\0[^\0]/.test(text.slice(0, SNIFFED_BYTES)))
    throw badInput('It is not text or an xlsx workbook. Save the table as CSV or xlsx.');
  return text;
}
