/** The years on which designs are tried: the record, or synthetic years that are the same for every design. */
import type { System } from '@/contract/system';
import { recordsInUse } from '@/contract/system-parts';
import { recordFlows, runRecord } from '@/simulation/system/record';
import type { SystemRun } from '@/simulation/system/run';
import { generatorOf, SETTLING_YEARS } from '@/simulation/system/synthetic';
import type { Random } from '@/solver/probability/random';

export const TRACE_YEARS = 2000;
/** Far from the streams of `simulate`, on which a design is then checked. */
const FIRST_STREAM = 100_000;
const HELD_OUT_STREAM = 200_000;
/** Traces beyond this many values are made again each time. */
const MOST_KEPT = 12_000_000;

export interface Sample {
  /** Whole years that count. */
  readonly years: number;
  /** Months that count, and years that are run, settling included. */
  readonly months: number;
  readonly work: number;
  /** Calls `after` in each month that counts, with its year, or −1 outside the whole years. */
  operate(run: SystemRun, start: () => void, after: (year: number) => void): void;
}

/** With no whole year, its months stand for one. */
export function recordSample(system: System): Sample {
  const record = recordFlows(system);
  const lead = ((system.yearStart ?? 1) + 11 - (record.first % 12)) % 12;
  const years = Math.max(0, Math.floor((record.months - lead) / 12));
  const yearOf = Int32Array.from({ length: record.months }, (_, t) =>
    !years ? 0 : t < lead || t >= lead + 12 * years ? -1 : Math.floor((t - lead) / 12),
  );
  return {
    years: years || 1,
    months: record.months,
    work: record.months / 12,
    operate: (run, _start, after) => runRecord(run, record, (t) => after(yearOf[t])),
  };
}

/** Years of one trace: `settling` of them from `first` on, and then `years` that count. */
interface Stretch {
  readonly trace: number;
  readonly first: number;
  readonly settling: number;
  readonly years: number;
}

export class SyntheticYears {
  private readonly kept = new Map<number, Float64Array>();
  /** The values of one year. */
  private readonly width: number;

  constructor(
    private readonly system: System,
    readonly years: number,
    private readonly seed: number,
    private readonly firstStream = FIRST_STREAM,
  ) {
    this.width = 12 * recordsInUse(system).length;
  }

  /** The first so many, or all. */
  first(wanted = this.years, leastSettling = 0): Sample {
    const years = Math.min(Math.ceil(wanted), this.years);
    const settling = Math.min(SETTLING_YEARS, Math.max(leastSettling, Math.ceil(years / 10)));
    return this.sampleOf(
      Array.from({ length: Math.ceil(years / TRACE_YEARS) }, (_, trace) => ({
        trace,
        first: SETTLING_YEARS - settling,
        settling,
        years: Math.min(TRACE_YEARS, years - trace * TRACE_YEARS),
      })),
    );
  }

  /** A stretch from anywhere among them. It may settle for at most `SETTLING_YEARS`. */
  draw(random: Random, settling: number, wanted: number): Sample {
    const reach = Math.min(this.years, TRACE_YEARS * Math.max(1, Math.floor(MOST_KEPT / this.traceSize)));
    const trace = Math.floor((random.uniform() * reach) / TRACE_YEARS);
    const held = Math.min(TRACE_YEARS, this.years - trace * TRACE_YEARS);
    const years = Math.min(wanted, held);
    const first = SETTLING_YEARS - settling + Math.floor(random.uniform() * (held - years + 1));
    return this.sampleOf([{ trace, first, settling, years }]);
  }

  private get traceSize(): number {
    return (SETTLING_YEARS + Math.min(TRACE_YEARS, this.years)) * this.width;
  }

  /** Its settling years come first. */
  flowsOf(trace: number): Float64Array {
    let flows = this.kept.get(trace);
    if (flows) return flows;
    flows = new Float64Array(this.traceSize);
    generatorOf(this.system)
      .stream(this.seed, this.firstStream + trace)
      .next(flows);
    if ((trace + 1) * flows.length <= MOST_KEPT) this.kept.set(trace, flows);
    return flows;
  }

  private sampleOf(stretches: readonly Stretch[]): Sample {
    const { width } = this;
    const total = stretches.reduce((count, { years }) => count + years, 0);
    return {
      years: total,
      months: 12 * total,
      work: stretches.reduce((count, { settling }) => count + settling, total),
      operate: (run, start, after) => {
        let before = 0;
        for (const { trace, first, settling, years } of stretches) {
          const flows = this.flowsOf(trace).subarray(first * width, (first + settling + years) * width);
          start();
          run.runYears(flows.subarray(0, settling * width));
          run.runYears(flows.subarray(settling * width), (_, t) => after(before + ((t / 12) | 0)));
          before += years;
        }
      },
    };
  }
}

/** Independent blocks of years that no search sees, the same for every seed. */
export function heldOutSamples(system: System, blocks: number, years: number, settling: number): Sample[] {
  return Array.from({ length: blocks }, (_, b) =>
    new SyntheticYears(system, years, 0, HELD_OUT_STREAM + b).first(years, settling),
  );
}
