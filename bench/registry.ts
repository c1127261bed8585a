/// <reference types="vite/client" />
import { basename } from 'node:path';
import type { Group } from './group';

/** Loaded on demand, so that a work's peak memory holds nothing of the other groups. */
export const GROUPS: ReadonlyMap<string, () => Promise<Group>> = new Map(
  Object.entries(import.meta.glob<Group>('./groups/*.ts')).map(([file, load]) => [
    basename(file, '.ts'),
    load,
  ]),
);
