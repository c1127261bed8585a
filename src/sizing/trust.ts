/**
 * Whether synthetic years are as hard on a reservoir as the record: its no-fail storage and its driest runs of
 * years, placed among those of 400 synthetic records as long. A share of them is good to about ±0.05, or ±0.02 in a tail.
 */
import { mean, sum } from '@/common/arithmetic';
import { checkpoint } from '@/common/checkpoint';
import type { Control } from '@/contract/progress';
import type { Scenario } from '@/contract/scenario';
import { DEFAULT_SEED } from '@/contract/solution';
import type { Placed, SiteTrust, Trust } from '@/contract/synthetic';
import type { System } from '@/contract/system';
import { isSystem } from '@/contract/system-file';
import { sharedYears } from '@/hydrology/synthetic/sites';
import { recordsOf, systemGenerator } from '@/hydrology/synthetic/system';
import type { FlowGenerator } from '@/hydrology/synthetic/types';
import { sequentPeak } from '@/simulation/reservoir/behaviour';
import { generatorOf } from '@/simulation/reservoir/year-source';
import { recordedYears, recordSizer } from './on-record';

const RECORDS = 400;
const RUNS = [1, 3, 5, 10];
const TAIL = 0.05;
const STREAM = 7040;
/** A system's demands belong to no one site, so each site is tried on this share of its own mean flow. */
const SITE_DRAFT = 0.7;

interface Site {
  readonly inflow: Float64Array;
  readonly demand: number;
  readonly noFailStorage: (inflow: Float64Array) => number | null;
}

interface Subject {
  readonly generator: FlowGenerator;
  readonly years: readonly number[];
  readonly hurst?: number;
  readonly sites: readonly Site[];
}

function ofScenario(scenario: Scenario): Subject | null {
  const recorded = recordedYears(scenario);
  if (!recorded) return null;
  const { trace, years } = recorded;
  const sizer = recordSizer(scenario);
  const site: Site = {
    inflow: trace.inflow,
    demand: sum([...trace.need.subarray(0, trace.periods)]),
    noFailStorage: (inflow) => sizer({ ...trace, inflow }, 0, inflow === trace.inflow ? undefined : 2e-3),
  };
  return { generator: generatorOf(scenario), years, hurst: scenario.inflow.annual?.hurst, sites: [site] };
}

function ofSystem(system: System): Subject {
  const { years, tables } = sharedYears(recordsOf(system), system.yearStart);
  const sites = tables.map((rows): Site => {
    const monthly = SITE_DRAFT * mean(rows.flat());
    return {
      inflow: Float64Array.from(rows.flat()),
      demand: Math.max(0, 12 * monthly),
      noFailStorage: (inflow) => (monthly > 0 ? sequentPeak(inflow, monthly).storage : null),
    };
  });
  return { generator: systemGenerator(system), years, hurst: system.hurst, sites };
}

/** No run bridges a gap in the record, and none does at the same place in a synthetic one. */
function driestRun(totals: readonly number[], years: readonly number[], length: number): number {
  let least = Infinity;
  for (let last = length - 1; last < years.length; last++) {
    if (years[last] - years[last - length + 1] !== length - 1) continue;
    let total = 0;
    for (let y = last - length + 1; y <= last; y++) total += totals[y];
    least = Math.min(least, total / length);
  }
  return least;
}

/** The no-fail storage, then the driest run of each length. What does not exist is infinite. */
function measuresOf(site: Site, inflow: Float64Array, years: readonly number[]): number[] {
  const periods = inflow.length / years.length;
  const totals = years.map(() => 0);
  for (let t = 0; t < inflow.length; t++) totals[(t / periods) | 0] += inflow[t];
  return [site.noFailStorage(inflow) ?? Infinity, ...RUNS.map((length) => driestRun(totals, years, length))];
}

/** `severe` is 1 where more is harder on a reservoir, and −1 where less is. */
function placed(record: number, synthetic: readonly number[], severe: 1 | -1): Placed | null {
  const sorted = Float64Array.from(synthetic).sort();
  const [low, median, high] = [TAIL, 0.5, 1 - TAIL].map((share) => sorted[Math.round(share * (RECORDS - 1))]);
  if (!Number.isFinite(record + high)) return null;
  const weight = (value: number): number =>
    Math.abs(value - record) <= 1e-9 * Math.abs(record) ? 0.5 : Number(severe * (value - record) > 0);
  return { record, low, median, high, asSevere: mean(synthetic.map(weight)) };
}

/** Null for a scenario that carries no record. */
export function trustOf(
  alternative: Scenario | System,
  seed: number = DEFAULT_SEED,
  control: Control = {},
): Trust | null {
  const subject = isSystem(alternative) ? ofSystem(alternative) : ofScenario(alternative);
  if (!subject) return null;
  const { generator, years, sites, hurst = 0.5 } = subject;
  const { periods } = generator;
  const stream = generator.stream(seed, STREAM);
  const drawn = new Float64Array(years.length * sites.length * periods);
  const inflow = new Float64Array(years.length * periods);
  const samples = Array.from({ length: RECORDS }, (_, r) => {
    checkpoint(control, 'Drawing synthetic records', r / RECORDS);
    stream.next(drawn);
    return sites.map((site, s) => {
      for (let y = 0, t = 0; y < years.length; y++)
        for (let k = 0; k < periods; k++) inflow[t++] = drawn[(y * sites.length + s) * periods + k];
      return measuresOf(site, inflow, years);
    });
  });
  const siteTrust = (site: Site, s: number): SiteTrust => {
    const [noFailStorage, ...runs] = measuresOf(site, site.inflow, years).map((record, m) =>
      placed(
        record,
        samples.map((sample) => sample[s][m]),
        m ? -1 : 1,
      ),
    );
    return {
      site: generator.sites[s],
      meanInflow: sum([...site.inflow]) / years.length,
      demand: site.demand,
      noFailStorage,
      driest: runs.flatMap((run, i) => (run ? [{ ...run, years: RUNS[i] }] : [])),
    };
  };
  return {
    unit: alternative.unit,
    years: years.length,
    records: RECORDS,
    hurst,
    sites: sites.map(siteTrust),
  };
}
