/** One reservoir of a scenario, at a given capacity, as a system that is operated in the same way. */
import { sum } from '@/common/arithmetic';
import { badInput } from '@/contract/errors';
import { formatTyped } from '@/contract/format';
import { LIMITS } from '@/contract/limits';
import { monthNumber, monthText } from '@/contract/months';
import type { Scenario } from '@/contract/scenario';
import { DEFAULT_SEED } from '@/contract/solution';
import {
  SYSTEM_FORMAT,
  SYSTEM_LIMITS,
  type Monthly,
  type System,
  type SystemNode,
  type SystemRecord,
} from '@/contract/system';
import { parseSystem } from '@/contract/system-file';
import { unitLabel } from '@/contract/units';
import { scenarioGenerator } from '@/hydrology/synthetic/generator';
import { compact } from '../quantiles';
import { meanNeeds } from '../reservoir/needs';

const SYNTHETIC = { years: 100, first: 2001 } as const;

interface Calendar {
  /** The first month of the year, from 0. */
  readonly start: number;
  /** For each period, the share of it that falls in each month from January to December. */
  readonly shares: readonly (readonly number[])[];
}

/** Periods that name no months share the year equally, from January. */
function calendarOf({ periods }: Scenario): Calendar {
  const n = periods.length;
  const twelve = (share: (month: number) => number): number[] =>
    Array.from({ length: 12 }, (_, month) => share(month));
  if (!periods.every(({ months }) => months)) {
    const overlap = (k: number, month: number): number =>
      Math.min(12 * (k + 1), n * (month + 1)) - Math.max(12 * k, n * month);
    return {
      start: 0,
      shares: periods.map((_, k) => twelve((month) => Math.max(0, overlap(k, month)) / 12)),
    };
  }
  const first = periods[0].months!;
  const opening = first.find((month) => !first.includes(((month + 10) % 12) + 1)) ?? first[0];
  return {
    start: opening - 1,
    shares: periods.map(({ months }) =>
      twelve((month) => (months!.includes(month + 1) ? 1 / months!.length : 0)),
    ),
  };
}

/** From a volume for each period. */
function spread({ shares }: Calendar, volumes: ArrayLike<number>): number[] {
  return shares[0].map((_, month) => sum(shares.map((own, k) => own[month] && own[month] * volumes[k])));
}

/** A period's figure in the month that it ends with, where the scenario applies it. */
function atPeriodEnds({ start, shares }: Calendar, figures: readonly number[]): number[] {
  const months = new Array<number>(12).fill(0);
  const year = [...months.keys()].map((k) => (start + k) % 12);
  for (const [k, own] of shares.entries()) months[year.findLast((month) => own[month] > 0)!] = figures[k];
  return months;
}

const monthly = (values: readonly number[]): Monthly =>
  values.every((value) => value === values[0]) ? values[0] : [...values];

/** The longest run of whole years with no gap; null if there is none. */
function recordedRiver({ record }: Scenario, { start }: Calendar): SystemRecord | null {
  if (!record) return null;
  const first = monthNumber(record.firstMonth);
  let best = { from: 0, to: 0 };
  for (let from = (start + 12 - (first % 12)) % 12, to = from + 12; to <= record.volumes.length; to += 12) {
    if (record.volumes.slice(to - 12, to).includes(null)) from = to;
    else if (to - from > best.to - best.from && to - from <= SYSTEM_LIMITS.recordMonths) best = { from, to };
  }
  const volumes = record.volumes.slice(best.from, best.to) as number[];
  return volumes.length ? { source: record.name, first: monthText(first + best.from), volumes } : null;
}

function syntheticRiver(scenario: Scenario, calendar: Calendar): SystemRecord {
  const stream = scenarioGenerator(scenario).stream(DEFAULT_SEED);
  const year = new Float64Array(scenario.periods.length);
  const volumes = Array.from({ length: SYNTHETIC.years }, () => {
    stream.next(year);
    const months = spread(calendar, year).map(compact);
    return [...months.slice(calendar.start), ...months.slice(0, calendar.start)];
  });
  const source = "Synthetic years from the scenario's distribution; not observed";
  return { source, first: monthText(12 * SYNTHETIC.first + calendar.start), volumes: volumes.flat() };
}

function* differences(
  scenario: Scenario,
  calendar: Calendar,
  recorded: SystemRecord | null,
): Generator<string> {
  const { periods, record, demand, pools = [], costs = {} } = scenario;
  if (!recorded) {
    yield `The scenario carries no whole year of record, so the river is ${SYNTHETIC.years} synthetic years with invented dates. Attach a gauge record before you rely on it.`;
  } else if (record!.volumes.length - recorded.volumes.length >= 24) {
    yield `A system's record can have no gaps, so only its longest unbroken run is kept: ${recorded.volumes.length / 12} years from ${recorded.first}.`;
  }
  if (calendar.shares.some((own) => !own.includes(1)) || periods.length !== 12) {
    yield "Each period's volumes are spread evenly over its months, and its freeboard holds in the last of them. Months can show shortages that whole periods hide.";
  }
  if (periods.some(({ evaporation }) => evaporation)) {
    yield "When the reservoir is empty, the demand gets the month's inflow before evaporation is made good; the scenario takes evaporation first.";
  }
  if (demand) yield 'The random demand is replaced by its mean.';
  if (pools.length || periods.some(({ minStorage }) => minStorage)) {
    yield 'Minimum storages and pools are goals, not rules, and are left out. To protect one, add a zone or a restriction.';
  }
  if (Object.entries(costs).some(([key, cost]) => key !== 'capacity' || typeof cost !== 'number')) {
    yield 'Of the costs, only a plain cost per unit of capacity is kept.';
  }
}

export function scenarioToSystem(scenario: Scenario, capacity: number): System {
  const { name, unit, periods, deadStorage, curve, costs, inflow } = scenario;
  if (capacity < 0) throw badInput('The capacity cannot be negative.');
  if (capacity < (deadStorage ?? 0))
    throw badInput(`The capacity of ${capacity} is under the dead storage of ${deadStorage}.`);
  const calendar = calendarOf(scenario);
  const needs = meanNeeds(scenario);
  const most = spread(
    calendar,
    periods.map(({ release }) => release?.max ?? LIMITS.magnitude),
  );
  const volume = spread(calendar, needs);
  const surplus = spread(
    calendar,
    periods.map(({ release }, k) => Math.max(0, (release?.min ?? 0) - needs[k])),
  );
  const freeboard = atPeriodEnds(
    calendar,
    periods.map((period) => period.freeboard?.volume ?? 0),
  );
  const evaporation = spread(
    calendar,
    periods.map((period) => period.evaporation ?? 0),
  );
  const recorded = recordedRiver(scenario, calendar);
  // As on a scenario's own record: full, as far as the freeboard at the year's end allows.
  const full = Math.max(0, capacity - (periods.at(-1)!.freeboard?.volume ?? 0));
  const initial = recorded ? full : (scenario.initialStorage ?? full);
  const releases = surplus.some(Boolean);
  const nodes: SystemNode[] = [
    { name: 'River', kind: 'inflow', record: 'River' },
    {
      name: 'Reservoir',
      kind: 'reservoir',
      capacity,
      ...(initial < capacity && { initial }),
      ...(deadStorage && { dead: deadStorage }),
      ...(freeboard.some(Boolean) && { freeboard: monthly(freeboard) }),
      ...(curve && { curve }),
      ...(evaporation.some(Boolean) && { evaporation: monthly(evaporation) }),
      ...(typeof costs?.capacity === 'number' && { cost: costs.capacity }),
    },
    {
      name: 'Demand',
      kind: 'demand',
      volume: monthly(volume),
      priority: 1,
      reliability: scenario.supplyReliability,
    },
    ...(releases
      ? [{ name: 'Least release', kind: 'minimum-flow', volume: monthly(surplus), priority: 2 } as const]
      : []),
    { name: 'Downstream', kind: 'outlet' },
  ];
  const river = ['River', 'Reservoir', ...(releases ? ['Least release'] : []), 'Downstream'];
  const limited = most.some((limit, month) => limit < volume[month]);
  const made = `Made from the scenario "${name}", at a capacity of ${formatTyped(capacity, 6)} ${unitLabel(unit)}.`;
  return parseSystem({
    format: SYSTEM_FORMAT,
    name,
    notes: [made, ...differences(scenario, calendar, recorded)].join('\n'),
    unit,
    ...(calendar.start && { yearStart: calendar.start + 1 }),
    ...(inflow.annual?.hurst && { hurst: inflow.annual.hurst }),
    nodes,
    links: [
      ...river.slice(1).map((to, i) => ({ from: river[i], to })),
      { from: 'Reservoir', to: 'Demand', ...(limited && { max: monthly(most) }) },
    ],
    records: { River: recorded ?? syntheticRiver(scenario, calendar) },
  });
}
