/** A system operated by its own rules, on its record and on synthetic years. */
import { badInput, HeadpondError } from '@/contract/errors';
import { formatNumber } from '@/contract/format';
import { monthText } from '@/contract/months';
import type { Control } from '@/contract/progress';
import type { System } from '@/contract/system';
import { refuseChoices } from '@/contract/system-choices';
import {
  MOST_SERIES_VALUES,
  SYSTEM_SIMULATION_FORMAT,
  systemSimulationOptionsSchema,
  type RecordOutcome,
  type SystemOutcome,
  type SystemSimulation,
  type SystemSimulationOptions,
  type SystemSimulationRequest,
} from '@/contract/system-simulation';
import { parseWith } from '@/contract/validate';
import { VERSION } from '@/contract/version';
import type { FlowGenerator } from '@/hydrology/synthetic/types';
import { append, traceCount, type Counts } from './counts';
import { assumptionsOf, warningsOf } from './notes';
import { outcomeOf } from './outcome';
import { recordFlows, runRecord } from './record';
import { SystemRun } from './run';
import { SeriesRecorder, seriesSize } from './series';
import { countTrace, generatorOf } from './synthetic';
import { Tally } from './tally';

function withoutYears({ plants, energy, ...rest }: SystemOutcome): SystemOutcome {
  return {
    ...rest,
    years: 0,
    plants: plants.map((plant) => ({ ...plant, firmYear: null })),
    energy: energy && { ...energy, firmYear: null },
  };
}

/** Months outside the whole years count in all but the yearly figures. With no whole year, they stand for one. */
export function recordOutcome(
  run: SystemRun,
  withSeries = false,
  record = recordFlows(run.network.system),
): RecordOutcome {
  const { first, months } = record;
  const lead = ((run.network.system.yearStart ?? 1) + 11 - (first % 12)) % 12;
  const years = Math.max(0, Math.floor((months - lead) / 12));
  const tally = new Tally(run);
  const series = withSeries ? new SeriesRecorder(run) : null;
  runRecord(run, record, (t) => {
    const place = t - lead;
    if (years && place % 12 === 0) tally.startYear();
    tally.add((first + t) % 12);
    series?.add();
    if (place % 12 !== 11 || !years) return;
    tally.endYear();
    if (place + 1 < 12 * years) tally.endStretch();
  });
  if (!years) tally.endYear();
  tally.endStretch();
  const outcome = outcomeOf(run, tally.finish());
  return {
    first: monthText(first),
    last: monthText(first + months - 1),
    ...(years ? outcome : withoutYears(outcome)),
    ...(series && { series: series.nodes, links: series.links }),
  };
}

/** The generator; or, if the records cannot give one, a sentence that says why. */
export function generatorOrRefusal(system: System): FlowGenerator | string {
  try {
    return generatorOf(system);
  } catch (error) {
    if (error instanceof HeadpondError && error.code === 'bad-input') return error.message;
    throw error;
  }
}

/** `counts` are those of all the synthetic traces, or null if there are none. */
export function simulationOf(
  run: SystemRun,
  options: SystemSimulationOptions,
  counts: Counts | null,
): SystemSimulation {
  const { system } = run.network;
  const source = options.years ? generatorOrRefusal(system) : null;
  const outcomes = {
    record: recordOutcome(run, options.series),
    synthetic: counts && outcomeOf(run, counts),
  };
  return {
    format: SYSTEM_SIMULATION_FORMAT,
    engineVersion: VERSION,
    name: system.name,
    unit: system.unit,
    yearStart: system.yearStart ?? 1,
    options,
    ...outcomes,
    assumptions: assumptionsOf(system, outcomes, typeof source === 'string' ? null : source),
    warnings: [...(typeof source === 'string' ? [source] : []), ...warningsOf(system, outcomes)],
  };
}

/** Refuses what cannot be simulated, before any work. `system` must be valid. */
export function runFor(system: System, { series }: SystemSimulationOptions): SystemRun {
  refuseChoices(system);
  if (series && seriesSize(system) > MOST_SERIES_VALUES) {
    throw badInput(
      `The series would hold ${formatNumber(seriesSize(system), 1)} values, and the limit is ${formatNumber(MOST_SERIES_VALUES, 1)}. Shorten the records.`,
    );
  }
  return new SystemRun(system);
}

/** Null if the records give no synthetic years. */
export function traceOf(
  run: SystemRun,
  options: SystemSimulationOptions,
  trace: number,
  control?: Control,
): Counts | null {
  const generator = generatorOrRefusal(run.network.system);
  return typeof generator === 'string' ? null : countTrace(run, generator, options, trace, control);
}

/** On this thread. `system` must be valid. */
export function simulateSystem(
  system: System,
  request: SystemSimulationRequest = {},
  control: Control = {},
): SystemSimulation {
  const options = parseWith(systemSimulationOptionsSchema, request, 'The simulation');
  const run = runFor(system, options);
  let counts: Counts | null = null;
  for (let trace = 0; trace < traceCount(options.years); trace++) {
    counts = append(counts, traceOf(run, options, trace, control));
  }
  return simulationOf(run, options, counts);
}
