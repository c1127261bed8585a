/** All that a command prints. Users' text cannot steer the terminal, and output that is cut short is an error. */
import { fstatSync } from 'node:fs';
import { writeAll } from '../write-file';
import { onFile } from './files';

const CONTROLS = /(?!\r\n|[\n\t])[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu;

/** The escapes are JSON's, so a JSON document keeps its meaning. */
export function printable(text: string): string {
  return text.replace(CONTROLS, (mark) => `\\u${mark.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** To standard output, with no line end added. */
export function emit(text: string): void {
  const { fd, isTTY } = process.stdout;
  const target = fstatSync(fd);
  if (isTTY || !(target.isFile() || target.isCharacterDevice())) process.stdout.write(printable(text));
  else onFile('write', 'the output', () => writeAll(fd, printable(text)));
}

/** Waits for a slow reader, so that a long answer is never held whole. */
export async function emitPieces(pieces: Iterable<string>): Promise<void> {
  for (const piece of pieces) {
    emit(piece);
    const closed = await new Promise((resolve) => process.stdout.write('', resolve));
    if (closed) return;
  }
}

export function say(text: string): void {
  emit(`${text}\n`);
}

/** Progress, warnings and errors: all that is not the answer. */
export function remark(text: string): void {
  process.stderr.write(`${printable(text)}\n`);
}
