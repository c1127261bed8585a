/** What one part of a search stands on: the system, its years, and the means to try designs on them. */
import type { Control } from '@/contract/progress';
import type { System } from '@/contract/system';
import { recordsInUse } from '@/contract/system-parts';
import type { CurveShape } from './curves';
import { recordSample, SyntheticYears, type Sample } from './samples';
import { Trials } from './trials';

export interface Terms {
  readonly system: System;
  /** Synthetic; 0 for the record alone. */
  readonly years: number;
  readonly seed: number;
  /** Places among the choices of the capacities that are held at 0. */
  readonly unbuilt?: readonly number[];
}

export interface Ground extends Terms {
  readonly trials: Trials;
  readonly record: Sample;
  readonly synthetic: SyntheticYears | null;
  /** The first so many synthetic years, or all of them; without any, the record. */
  sample(years?: number): Sample;
}

/** The parts of a search come to a thread one after another, and share their years. */
let last: { key: string; years: SyntheticYears } | undefined;

function syntheticYears({ system, years, seed }: Terms): SyntheticYears {
  const records = recordsInUse(system).map((name) => system.records[name]);
  const key = JSON.stringify([records, system.yearStart, system.hurst, years, seed]);
  if (last?.key !== key) last = { key, years: new SyntheticYears(system, years, seed) };
  return last.years;
}

export function groundOf(terms: Terms, shape: CurveShape = 'smooth', { signal }: Control = {}): Ground {
  const record = recordSample(terms.system);
  const synthetic = terms.years ? syntheticYears(terms) : null;
  const trials = new Trials(terms.system, shape, terms.unbuilt, signal);
  return { ...terms, trials, record, synthetic, sample: (years) => synthetic?.first(years) ?? record };
}
