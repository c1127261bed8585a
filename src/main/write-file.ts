/** The one way in which a user's file is written: whole, or with the old one left as it was. */
import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  fsyncSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeSync,
} from 'node:fs';
import { dirname, join } from 'node:path';

/** Pieces let a long file be written without being held in memory. */
export type Content = string | Uint8Array | Iterable<string>;

export function piecesOf(content: Content): Iterable<string | Uint8Array> {
  return typeof content === 'string' || content instanceof Uint8Array ? [content] : content;
}

/** A disk that fills up takes part of a write without complaint, and fails only the next. */
export function writeAll(descriptor: number, piece: string | Uint8Array): void {
  const bytes = typeof piece === 'string' ? Buffer.from(piece) : piece;
  for (let done = 0; done < bytes.length;) done += writeSync(descriptor, bytes, done);
}

function withFile(path: string, flags: string, work: (descriptor: number) => void): void {
  const descriptor = openSync(path, flags);
  try {
    work(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

export function writeFileWhole(path: string, content: Content): void {
  const fill = (descriptor: number): void => {
    for (const piece of piecesOf(content)) writeAll(descriptor, piece);
  };
  const old = statSync(path, { throwIfNoEntry: false });
  // A device or a pipe cannot be replaced, and holds nothing to lose.
  if (old && !old.isFile()) return withFile(path, 'w', fill);
  if (old) accessSync(path, constants.W_OK);

  const target = old ? realpathSync.native(path) : path;
  const partial = join(dirname(target), `.headpond-${process.pid}-${Date.now()}.partial`);
  try {
    withFile(partial, 'wx', (descriptor) => {
      if (old) fchmodSync(descriptor, old.mode);
      fill(descriptor);
      fsyncSync(descriptor);
    });
    renameSync(partial, target);
  } finally {
    rmSync(partial, { force: true });
  }
}
