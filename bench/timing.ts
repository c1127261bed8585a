/** The two ways to time Headpond: warm, as in the workbench, and cold, as one command. */
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PACKAGE_FOLDER } from '@/main/layout';
import type { Timing } from './group';

const WARM_UP_SECONDS = 1;
const TIMED_SECONDS = 2;
export const FEWEST_CALLS = 3;

type Work = () => number | Promise<number>;

export const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1];

async function repeated(work: Work, seconds: number, fewest: number): Promise<Timing> {
  const times: number[] = [];
  let value = NaN;
  for (let total = 0; times.length < fewest || total < seconds; total += times.at(-1)!) {
    const started = performance.now();
    value = await work();
    times.push((performance.now() - started) / 1000);
  }
  return { seconds: median(times), value };
}

/** The median time of several calls, once the code is warm. */
export async function timed(work: Work): Promise<Timing> {
  await repeated(work, WARM_UP_SECONDS, 1);
  return repeated(work, TIMED_SECONDS, FEWEST_CALLS);
}

/** For work of several seconds, in which warming up is lost. */
export function timedOnce(work: Work): Promise<Timing> {
  return repeated(work, 0, 1);
}

/** The median time of `headpond COMMAND FILE FLAGS --json`, from the start of the process to its end. */
export async function timedCommand(
  command: string,
  content: object,
  flags: readonly string[],
  read: (answer: never) => number,
): Promise<Timing> {
  const folder = mkdtempSync(join(tmpdir(), 'headpond-bench-'));
  const file = join(folder, 'input.json');
  writeFileSync(file, JSON.stringify(content));
  const args = [join(PACKAGE_FOLDER, 'bin/headpond.js'), command, file, ...flags, '--json'];
  return timed(() =>
    read(
      JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8', maxBuffer: Infinity })) as never,
    ),
  ).finally(() => rmSync(folder, { recursive: true }));
}
