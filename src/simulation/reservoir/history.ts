/** The recorded years as a trace to run a design on, with what a reader must know of them. */
import { sum } from '@/common/arithmetic';
import { badInput } from '@/contract/errors';
import type { DemandSource, Source } from '@/contract/fit';
import { originOf, type FittedKind } from '@/contract/fit-origin';
import { monthNumber, monthText } from '@/contract/months';
import type { Scenario } from '@/contract/scenario';
import { volumeFactor } from '@/contract/units';
import type { Random } from '@/solver/probability/random';
import { momentsOf } from '@/hydrology/statistics';
import {
  commonYears,
  demandIndices,
  inflowYears,
  randomDemandYears,
  type YearTable,
} from '@/hydrology/years';
import { drawNeeds, recordedNeeds } from './needs';
import { traceOf, type Trace } from './reservoir';

/** Without a demand record, the inflow record is replayed with fresh demands for about this many years. */
const REPLAYED_YEARS = 5000;

export interface History {
  readonly name: string;
  readonly scale: number;
  /** Every complete year of the inflow record. */
  readonly inflows: YearTable;
  /** The years of one pass of `trace`. */
  readonly years: readonly number[];
  readonly trace: Trace;
  readonly assumptions: readonly string[];
}

type Demanded = Pick<History, 'years' | 'trace' | 'assumptions'>;

/** The scale at which the scenario's inflow was fitted to these years, or null if it was not. */
function fittedScale({ inflow }: Scenario, { rows }: YearTable): number | null {
  if (inflow.cumulative || !inflow.mean || !inflow.sd) return null;
  const { mean, sd } = momentsOf(rows);
  const found = [...mean, ...sd];
  const given = [...inflow.mean, ...inflow.sd];
  const scale = sum(given) / sum(found);
  const matches = given.every((value, i) => Math.abs(value - scale * found[i]) <= 1e-6 * Math.abs(value));
  return scale > 0 && matches ? Number(scale.toPrecision(10)) : null;
}

function notedScale(scenario: Scenario, kind: FittedKind, { name }: Source): number | null {
  const origin = originOf(scenario, kind);
  return origin?.name === name ? origin.scale : null;
}

function scaleNote(kind: FittedKind, source: Source, scale: number): string[] {
  const origin = source.scale ? '' : ', the scale at which the scenario was fitted to it';
  return scale === 1 ? [] : [`The ${kind} record is multiplied by ${Number(scale.toPrecision(6))}${origin}.`];
}

function withRecordedDemand(scenario: Scenario, inflows: YearTable, source: DemandSource): Demanded {
  const scale = source.scale ?? notedScale(scenario, 'demand', source) ?? 1;
  const demands = randomDemandYears(scenario, { ...source, scale });
  const pairs = commonYears(inflows, demands);
  if (pairs.length < 3) {
    throw badInput(
      `${source.name} shares ${pairs.length} complete years with the inflow record, and at least 3 are needed. Leave it out to draw the demands from the scenario.`,
    );
  }
  const inflow = Float64Array.from(pairs.flatMap(([i]) => inflows.rows[i]));
  const rows = pairs.map(([, j]) => demands.rows[j]);
  const meaning =
    source.meaning === 'total' ? 'which includes the fixed demand' : 'with the fixed demand on top';
  const where =
    demandIndices(scenario).length < scenario.periods.length ? ', in the periods with a random demand' : '';
  return {
    years: pairs.map(([i]) => inflows.years[i]),
    trace: traceOf(scenario.periods.length, inflow, recordedNeeds(scenario, rows)),
    assumptions: [
      `On the record, demand is that of ${source.name} in the same year, ${meaning}${where}.`,
      ...scaleNote('demand', source, scale),
    ],
  };
}

function withDrawnDemand(scenario: Scenario, { years, rows }: YearTable, random: Random): Demanded {
  const passes = scenario.demand ? Math.ceil(REPLAYED_YEARS / years.length) : 1;
  const once = rows.flat();
  const inflow = new Float64Array(passes * once.length);
  for (let pass = 0; pass < passes; pass++) inflow.set(once, pass * once.length);
  return {
    years,
    trace: traceOf(scenario.periods.length, inflow, drawNeeds(scenario, passes * years.length, random)),
    assumptions: scenario.demand
      ? [
          `The record is run ${passes === 1 ? 'once' : `${passes} times`}, with demands drawn afresh from the scenario. Its drought chart shows the first run.`,
        ]
      : [],
  };
}

/** The record that the scenario carries, as if it had been given. */
export function carriedSource({ record, unit }: Scenario): Source | undefined {
  if (!record) return undefined;
  const [first, factor] = [monthNumber(record.firstMonth), volumeFactor(unit, 'Mm3')];
  const months = record.volumes.map((volume, i) => ({
    month: monthText(first + i),
    volume: volume === null ? null : volume * factor,
  }));
  return { name: record.name, record: { months }, scale: 1 };
}

export function historyOf(
  scenario: Scenario,
  source: Source,
  demand: DemandSource | undefined,
  random: Random,
): History {
  const scale =
    source.scale ??
    fittedScale(scenario, inflowYears(scenario, source)) ??
    notedScale(scenario, 'inflow', source) ??
    1;
  const inflows = inflowYears(scenario, { ...source, scale });
  const { years, trace, ...demanded } = demand
    ? withRecordedDemand(scenario, inflows, demand)
    : withDrawnDemand(scenario, inflows, random);
  const assumptions = [
    ...scaleNote('inflow', source, scale),
    `The record starts ${scenario.record ? 'full' : 'from the initial storage'}.`,
    ...demanded.assumptions,
  ];
  const skipped = years.at(-1)! - years[0] + 1 - years.length;
  if (skipped) {
    assumptions.push(
      `${skipped === 1 ? 'One year with a gap is' : `${skipped} years with gaps are`} left out of the record, and storage is carried across.`,
    );
  }
  return { name: source.name, scale, inflows, years, trace, assumptions };
}
