/** What a system's simulation rests on, and what its reader should not miss. */
import { formatNumber, formatSome } from '@/contract/format';
import type { System } from '@/contract/system';
import { nodesOf, recordsInUse, twelveOf } from '@/contract/system-parts';
import type { SystemSimulation } from '@/contract/system-simulation';
import { unitLabel } from '@/contract/units';
import type { FlowGenerator } from '@/hydrology/synthetic/types';
import { traceCount } from './counts';
import { SETTLING_YEARS } from './synthetic';

type Outcomes = Pick<SystemSimulation, 'record' | 'synthetic'>;

const SHORT_RECORD = 20;
/** Of the inflow: less than this is not worth a warning. */
const NOTABLE = 1e-3;

const quoted = (names: readonly string[]): string =>
  formatSome(
    names.map((name) => `"${name}"`),
    4,
  );

export function assumptionsOf(
  system: System,
  { record, synthetic }: Outcomes,
  generator: FlowGenerator | null,
): string[] {
  const sentences = [
    `The record runs from ${record.first} to ${record.last}, and starts from each reservoir's initial storage, which is its capacity unless the system says otherwise.`,
    'Each month is allocated by strict priority, with no knowledge of the next. Claims of equal priority get equal shares of their sizes, and water takes no time to travel.',
    'A shortage is measured against the whole volume, so a month under restriction counts as short.',
  ];
  if (nodesOf(system, 'power').length) {
    sentences.push(
      'Water that no claim needs elsewhere passes through the turbines; none is released for them beyond what they ask for.',
    );
  }
  if (!synthetic || !generator) return sentences;
  const traces = traceCount(synthetic.years);
  return [
    ...sentences,
    ...generator.assumptions,
    `The synthetic years are ${traces === 1 ? 'one trace, run' : `${traces} independent traces, each run`} after ${SETTLING_YEARS} years that settle the storages and are not counted.`,
    'Intervals are 95% and allow for the storage carried between years. Those of synthetic years leave out the error of fitting a short record.',
  ];
}

function* recordWarnings(system: System, { record }: Outcomes): Generator<string> {
  if (!record.years) {
    yield `The record holds no whole year, so its ${record.months} months stand for one in the yearly figures.`;
  } else if (record.years < SHORT_RECORD) {
    yield `The record holds only ${record.years} whole ${record.years === 1 ? 'year' : 'years'}, which may hold no severe drought.`;
  }
  const cut = recordsInUse(system).filter(
    (name) => system.records[name].volumes.length >= record.months + 12,
  );
  if (cut.length) {
    yield `Only ${record.first} to ${record.last} is used, which all the records share; ${quoted(cut)} ${cut.length > 1 ? 'run' : 'runs'} longer.`;
  }
  const { inflow, unmetLosses, storageChange } = record.balance;
  const perYear = (volume: number): string => `${formatNumber(volume, 3)} ${unitLabel(system.unit)} a year`;
  if (unmetLosses > NOTABLE * inflow) {
    yield `On the record, negative inflows of ${perYear(unmetLosses)} found no water to take, and were left out.`;
  }
  if (record.years && -storageChange > 50 * NOTABLE * inflow) {
    yield `The record ends with less water in store than it starts with, by ${perYear(-storageChange)}: its figures lean on the initial storages.`;
  }
}

function* ruleWarnings(system: System): Generator<string> {
  const capacities = new Map(
    nodesOf(system, 'reservoir').map(({ name, capacity }) => [name, capacity as number]),
  );
  for (const { name, restrictions = [] } of nodesOf(system, 'demand')) {
    const always = restrictions.find(({ reservoir, below }) =>
      twelveOf(below as number).every((trigger) => trigger > capacities.get(reservoir)!),
    );
    if (always)
      yield `"${name}" is always restricted: its trigger is above the capacity of "${always.reservoir}".`;
  }
}

export function warningsOf(system: System, outcomes: Outcomes): string[] {
  return [...recordWarnings(system, outcomes), ...ruleWarnings(system)];
}
