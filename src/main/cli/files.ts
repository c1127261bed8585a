/** The files of one command. It remembers what it has read and written, so that nothing is written over either. */
import { existsSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { badInput, HeadpondError } from '@/contract/errors';
import { writeFileWhole, type Content } from '../write-file';

const FILE_FAULTS: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file or folder',
  EISDIR: 'it is a folder',
  ENOTDIR: 'a part of its path is not a folder',
  EACCES: 'permission is denied',
  EROFS: 'the disk can only be read',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'the file would be too large',
};

export function fileFault(action: string, path: string, error: unknown): unknown {
  const { code = '', syscall, message } = error as NodeJS.ErrnoException;
  if (error instanceof HeadpondError || !syscall) return error;
  return badInput(`Cannot ${action} ${path}: ${FILE_FAULTS[code] ?? message}.`);
}

export function onFile<T>(action: string, path: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw fileFault(action, path, error);
  }
}

/** Equal for all names of one file, links included, and of one file that is yet to be made. */
function identity(path: string): string {
  const full = resolve(path);
  if (!existsSync(full)) return dirname(full) === full ? full : join(identity(dirname(full)), basename(full));
  const { dev, ino } = statSync(full, { bigint: true });
  return ino ? `${dev}:${ino}` : realpathSync.native(full);
}

const isDevice = (path: string): boolean => existsSync(path) && statSync(path).isCharacterDevice();

const inputs = new Set<string>();
const written = new Set<string>();

export function readBytes(path: string, limit: number): Uint8Array {
  if (onFile('read', path, () => statSync(path).size) > limit) {
    throw badInput(`${path} is larger than the limit of ${limit / 1e6} MB.`);
  }
  inputs.add(identity(path));
  return onFile('read', path, () => readFileSync(path));
}

/** `writeOutput` asks this itself. Ask sooner, once the inputs are read, to refuse before long work. */
export function refuseClashingOutputs(paths: readonly (string | undefined)[]): void {
  const taken = new Set(written);
  for (const path of paths) {
    if (!path || isDevice(path)) continue;
    const file = identity(path);
    if (inputs.has(file)) throw badInput(`This would overwrite the input ${path}. Name another place.`);
    if (taken.has(file)) throw badInput(`Two outputs would both go to ${path}. Give each its own name.`);
    taken.add(file);
  }
}

export function writeOutput(path: string, content: Content): void {
  refuseClashingOutputs([path]);
  onFile('write', path, () => writeFileWhole(path, content));
  written.add(identity(path));
}
