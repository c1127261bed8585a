/** A system's synthetic years, shared out among the cores. The parts are jobs that only the pool itself starts. */
import type { z } from 'zod';
import type { Endpoint, OutputOf, ParsedInputOf } from '@/contract/endpoint';
import type { SystemSimulation } from '@/contract/system-simulation';
import type { Tasks } from '@/contract/tasks';
import { append, traceCount, type Counts } from '@/simulation/system/counts';
import type { JobOptions } from './protocol';

type Whole = ParsedInputOf<Tasks['simulateSystem']>;

export type Parts = {
  readonly systemTrace: Endpoint<z.ZodType<Whole & { trace: number }>, Counts | null>;
  readonly systemSummary: Endpoint<z.ZodType<Whole & { counts: Counts | null }>, SystemSimulation>;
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
  }
}
