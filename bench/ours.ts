/** Runs one work of one group, and prints its timing. */
import { readFileSync } from 'node:fs';
import type { Job } from './group';
import { GROUPS } from './registry';

const { group, work, input } = JSON.parse(readFileSync(process.argv[2], 'utf8')) as Job & { group: string };
const { works } = await GROUPS.get(group)!();
console.log(JSON.stringify(await works[work](input as never)));
