/** A system's synthetic years, or its search, shared out among the cores. The parts are jobs that only the pool itself starts. */
import { setMaxListeners } from 'node:events';
import type { z } from 'zod';
import type { Endpoint, OutputOf, ParsedInputOf } from '@/contract/endpoint';
import type { SystemSimulation } from '@/contract/system-simulation';
import type { SystemSolution } from '@/contract/system-solution';
import type { Tasks } from '@/contract/tasks';
import { append, traceCount, type Counts } from '@/simulation/system/counts';
import type { PartInput, PartName, RunPart } from '@/sizing/system/parts';
import { solveInParts } from '@/sizing/system/plan';
import type { JobOptions } from './protocol';

type Whole = ParsedInputOf<Tasks['simulateSystem']>;

export type Parts = {
  readonly systemTrace: Endpoint<z.ZodType<Whole & { trace: number }>, Counts | null>;
  readonly systemSummary: Endpoint<z.ZodType<Whole & { counts: Counts | null }>, SystemSimulation>;
  readonly systemSolvePart: Endpoint<z.ZodType<{ name: PartName; input: PartInput<PartName> }>, unknown>;
};

interface Workers {
  readonly cores: number;
  run<Name extends keyof Parts>(
    name: Name,
    input: ParsedInputOf<Parts[Name]>,
    options: JobOptions,
  ): Promise<OutputOf<Parts[Name]>>;
}

export function isDivisible({ options }: Whole): boolean {
  return traceCount(options.years) > 1;
}

/** The traces are joined in their own order, whichever ends first, so the figures are those of one thread. */
export async function simulateInParts(
  pool: Workers,
  whole: Whole,
  { signal, onProgress }: JobOptions,
): Promise<SystemSimulation> {
  const failure = new AbortController();
  const shared = { signal: signal ? AbortSignal.any([signal, failure.signal]) : failure.signal };
  const count = traceCount(whole.options.years);
  const running: Promise<Counts | null>[] = [];
  let counts: Counts | null = null;
  try {
    for (let done = 0; done < count; done++) {
      // Few enough that the counts which wait for an earlier trace take little memory.
      while (running.length < 2 * pool.cores && done + running.length < count) {
        const part = pool.run('systemTrace', { ...whole, trace: done + running.length }, shared);
        part.catch(() => {});
        running.push(part);
      }
      onProgress?.({ message: 'Operating the system', fraction: done / count });
      counts = append(counts, await running.shift()!);
    }
    return await pool.run('systemSummary', { ...whole, counts }, shared);
  } finally {
    failure.abort();
    await Promise.allSettled(running);
  }
}

export async function solveOnAllCores(
  pool: Workers,
  { system, options }: ParsedInputOf<Tasks['solveSystem']>,
  { signal, onProgress }: JobOptions,
): Promise<SystemSolution> {
  const failure = new AbortController();
  const shared = { signal: signal ? AbortSignal.any([signal, failure.signal]) : failure.signal };
  // Every waiting part listens for the end.
  setMaxListeners(0, shared.signal);
  const run = ((name, input) => pool.run('systemSolvePart', { name, input }, shared)) as RunPart;
  try {
    return await solveInParts(run, system, options, onProgress);
  } finally {
    failure.abort();
  }
}
