/** A scenario's synthetic years, a stretch at a time. One seed gives the same random numbers to every scenario. */
import type { Scenario } from '@/contract/scenario';
import { scenarioGenerator, type FlowGenerator } from '@/hydrology/synthetic/generator';
import { Random } from '@/solver/probability/random';
import { needStream } from './needs';
import { traceOf, type Trace } from './reservoir';

/** Short enough to stay in the processor's cache. */
export const STRETCH_YEARS = 250;
/** Years that settle the storage, and are not counted. */
export const SETTLING_YEARS = 4 * STRETCH_YEARS;

/** Each purpose has its own years, so that no design is judged on those that shaped it. */
const STREAMS = { search: 7010, check: 7020, records: 7030 } as const;

export interface YearSource {
  /** Overwrites the trace's inflows and needs with the next years. */
  fill(trace: Trace): Trace;
}

/** A search or a study asks for one river many times, and building its generator is the slow part. */
let last: { key: string; generator: FlowGenerator } | undefined;

export function generatorOf(scenario: Scenario): FlowGenerator {
  const { inflow, record, periods } = scenario;
  const key = JSON.stringify([inflow, record, periods.map(({ name, months }) => [name, months])]);
  if (last?.key !== key) last = { key, generator: scenarioGenerator(scenario) };
  return last.generator;
}

export function emptyYears({ periods: { length } }: Scenario, years: number): Trace {
  return traceOf(length, new Float64Array(years * length), new Float64Array(years * length));
}

export function yearSource(
  scenario: Scenario,
  purpose: keyof typeof STREAMS,
  seed: number,
  inflowFactor = 1,
): YearSource {
  const inflows = generatorOf(scenario).stream(seed, STREAMS[purpose]);
  const needs = needStream(scenario, new Random(seed, STREAMS[purpose] + 1));
  return {
    fill(trace) {
      const { inflow, need } = trace;
      inflows.next(inflow);
      if (inflowFactor !== 1) for (let t = 0; t < inflow.length; t++) inflow[t] *= inflowFactor;
      needs(need);
      return trace;
    },
  };
}

/** The lengths of the stretches that make up so many years. */
export function* stretchesOf(years: number): Generator<number> {
  for (let left = years; left > 0; left -= STRETCH_YEARS) yield Math.min(left, STRETCH_YEARS);
}

/** The next `years` of the source, in one buffer that each stretch overwrites. */
export function* streamYears(scenario: Scenario, source: YearSource, years: number): Generator<Trace> {
  const whole = emptyYears(scenario, STRETCH_YEARS);
  for (const length of stretchesOf(years)) {
    yield source.fill(length === STRETCH_YEARS ? whole : emptyYears(scenario, length));
  }
}
