import { badInput } from './errors';

/** The Unicode encoding that a byte-order mark, or the zero bytes of UTF-16, give away. */
export function markedEncoding(bytes: Uint8Array): 'utf-8' | 'utf-16le' | 'utf-16be' | null {
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return 'utf-8';
  if ((bytes[0] === 0xff && bytes[1] === 0xfe) || (bytes[0] && bytes[1] === 0 && bytes[3] === 0))
    return 'utf-16le';
  if ((bytes[0] === 0xfe && bytes[1] === 0xff) || (bytes[1] && bytes[0] === 0 && bytes[2] === 0))
    return 'utf-16be';
  return null;
}

export function decodeUnicode(bytes: Uint8Array, subject: string): string {
  try {
    return new TextDecoder(markedEncoding(bytes) ?? 'utf-8', { fatal: true }).decode(bytes);
  } catch {
    throw badInput(`${subject} is not in the UTF-8 or UTF-16 encoding. Save it again as UTF-8.`);
  }
}

const DEEPEST = 64;
/** A list or an object costs some sixty bytes of memory, however few characters it takes. */
const containersAllowed = (characters: number): number => 1_000_000 + characters / 20;

/** Looks before parsing, since a file of nothing but brackets fills the memory and the stack. */
function refuseTangled(text: string, subject: string): void {
  let depth = 0;
  let spare = containersAllowed(text.length);
  for (let i = 0; i < text.length; i++) {
    const mark = text[i];
    if (mark === '"') {
      for (i++; i < text.length && text[i] !== '"'; i++) if (text[i] === '\\') i++;
    } else if (mark === ']' || mark === '}') depth--;
    else if (mark === '[' || mark === '{') {
      if (++depth > DEEPEST)
        throw badInput(`${subject} is nested deeper than the limit of ${DEEPEST} levels.`);
      if (--spare < 0) throw badInput(`${subject} holds far more lists and objects than any Headpond file.`);
    }
  }
}

export function parseJson(text: string, subject: string): unknown {
  const body = text.replace(/^\uFEFF/, '');
  if (!body.trim()) throw badInput(`${subject} is empty.`);
  refuseTangled(body, subject);
  try {
    return JSON.parse(body);
  } catch (error) {
    throw badInput(`${subject} is not valid JSON: ${(error as SyntaxError).message}`);
  }
}
