/**
 * A system on synthetic years. They come in independent traces, whose number and seeds follow from the options alone,
 * so that any number of threads gives the same figures.
 */
import { checkpoint } from '@/common/checkpoint';
import type { Control } from '@/contract/progress';
import type { System } from '@/contract/system';
import type { FlowStress } from '@/hydrology/synthetic/stress';
import { recordsOf, systemGenerator } from '@/hydrology/synthetic/system';
import type { FlowGenerator } from '@/hydrology/synthetic/types';
import { traceCount, type Counts } from './counts';
import type { SystemRun } from './run';
import { Tally } from './tally';

/** Before each trace, so that it forgets the initial storages. They are not counted. */
export const SETTLING_YEARS = 100;
/** Four for each of the most blocks that an interval takes. */
const MOST_STRETCHES = 400;
/** Few enough to stay in the processor's cache. */
const BATCH_YEARS = 20;
/** Apart from the streams of any search, so that no design is judged on the years that shaped it. */
const FIRST_STREAM = 8000;

export interface SyntheticYears {
  readonly years: number;
  readonly seed: number;
}

/** An editor or a search asks for the same rivers many times, and building their generator is the slow part. */
let last: { key: string; generator: FlowGenerator } | undefined;

export function generatorOf(system: System, stress?: FlowStress): FlowGenerator {
  const key = JSON.stringify([recordsOf(system), system.yearStart, system.hurst, stress]);
  if (last?.key !== key) last = { key, generator: systemGenerator(system, stress) };
  return last.generator;
}

/** Runs one of the `traceCount` traces. */
export function countTrace(
  run: SystemRun,
  generator: FlowGenerator,
  { years, seed }: SyntheticYears,
  trace: number,
  control: Control = {},
): Counts {
  const [first, end] = [trace, trace + 1].map((edge) => Math.round((edge * years) / traceCount(years)));
  const stream = generator.stream(seed, FIRST_STREAM + trace);
  const width = 12 * generator.sites.length;
  const batch = new Float64Array(BATCH_YEARS * width);
  const runFor = (count: number, after?: (month: number, t: number) => void): void => {
    for (let done = 0; done < count; done += BATCH_YEARS) {
      checkpoint(control, 'Operating the system', (after ? first + done : first) / years);
      const flows = batch.subarray(0, Math.min(BATCH_YEARS, count - done) * width);
      stream.next(flows);
      run.runYears(flows, after);
    }
  };
  run.reset();
  runFor(SETTLING_YEARS);

  const tally = new Tally(run, 12 * first);
  const stretch = Math.ceil(years / MOST_STRETCHES);
  let year = first;
  runFor(end - first, (month, t) => {
    tally.add(month);
    if (t % 12 < 11) return;
    tally.endYear();
    tally.startYear();
    if (++year % stretch === 0 || year === end) tally.endStretch();
  });
  return tally.finish();
}
