/** A system as the subject of a stress test: each user that has a target, all judged on the same runs. */
import { badInput } from '@/contract/errors';
import { formatSome } from '@/contract/format';
import type { Control } from '@/contract/progress';
import { recordVerdictOf, type Interval } from '@/contract/simulation';
import type { System } from '@/contract/system';
import { isUser, nodesOf, twelveOf } from '@/contract/system-parts';
import type { SystemOutcome } from '@/contract/system-simulation';
import type { FlowStress } from '@/hydrology/synthetic/stress';
import { append, traceCount, type Counts } from '@/simulation/system/counts';
import { outcomeOf } from '@/simulation/system/outcome';
import { SystemRun } from '@/simulation/system/run';
import { recordOutcome } from '@/simulation/system/simulate';
import { countTrace, generatorOf, type SyntheticYears } from '@/simulation/system/synthetic';
import { scaleAll } from '../sweep/system-parameters';
import { designed, SYSTEM_STUDY_YEARS } from '../system-request';
import type { StressOptions, Stressor } from './study';
import { factorOf, type Stressed } from './subject';

type Reliabilities = ReadonlyMap<string, Interval>;

function withEvaporation(system: System, factor: number): System {
  const nodes = system.nodes.map((node) =>
    node.kind === 'reservoir' && node.evaporation
      ? {
          ...node,
          evaporation: twelveOf(node.evaporation).map((depth) => (depth > 0 ? depth * factor : depth)),
        }
      : node,
  );
  return { ...system, nodes };
}

const CHANGES: Readonly<Record<Stressor, (system: System, change: number) => [System, FlowStress?]>> = {
  demand: (own, change) => [scaleAll(own, 'demand', 100 + change)],
  variability: (own, change) => [own, { variability: factorOf(change) }],
  persistence: (own, change) => [own, { persistence: change }],
  evaporation: (own, change) => [withEvaporation(own, factorOf(change))],
};

const MEANINGS: Readonly<Record<Stressor, string>> = {
  demand: 'A change in demand scales every demand. Minimum flows and releases for power stay as they are.',
  variability: "A change in variability scales every river's coefficient of variation.",
  persistence: "A change in persistence is added to the lag-one correlation of every river's yearly flows.",
  evaporation: "A change in evaporation scales each lake's depth in the months that have a net loss.",
};

const reliabilitiesOf = ({ users }: SystemOutcome): Reliabilities =>
  new Map(users.map(({ name, annualReliability }) => [name, annualReliability]));

function operate(
  system: System,
  stress: FlowStress | undefined,
  years: SyntheticYears,
  control: Control,
): Reliabilities {
  const run = new SystemRun(system);
  let counts: Counts | null = null;
  for (let trace = 0; trace < traceCount(years.years); trace++) {
    counts = append(counts, countTrace(run, generatorOf(system, stress), years, trace, control));
  }
  return reliabilitiesOf(outcomeOf(run, counts!));
}

/** Every part of a test first finds the user to map, so a thread keeps the runs of its latest test. */
let latest: { key: string; runs: Map<string, Reliabilities> } | undefined;

export function stressedUsers(posed: System, request: StressOptions, control: Control): Stressed[] {
  const { capacity, design, user, against, years = SYSTEM_STUDY_YEARS, seed } = request;
  if (capacity !== undefined) throw badInput('A system has no single capacity: give its "design" instead.');
  const system = designed(posed, design);
  const users = system.nodes.filter(isUser).filter(({ reliability }) => reliability !== undefined);
  if (!users.length)
    throw badInput(
      'A stress test judges by reliability. Give at least one demand or minimum flow a target reliability.',
    );
  if (user !== undefined && !users.some(({ name }) => name === user)) {
    const names = formatSome(
      users.map(({ name }) => `"${name}"`),
      8,
    );
    throw badInput(`No user named "${user}" has a target reliability. There is one for ${names}.`);
  }
  const evaporates = nodesOf(system, 'reservoir').some(({ evaporation = 0 }) =>
    twelveOf(evaporation).some((depth) => depth > 0),
  );
  if (against === 'evaporation' && !evaporates)
    throw badInput(
      'This system has no evaporation to change. Give a reservoir a depth, and its curve the areas.',
    );

  const key = JSON.stringify([system, against, years, seed]);
  if (latest?.key !== key) latest = { key, runs: new Map() };
  const { runs } = latest;
  function run(inflow: number, change: number): Reliabilities {
    const cell = `${inflow} ${change}`;
    if (!runs.has(cell)) {
      const [changed, stress] = CHANGES[against](scaleAll(system, 'inflow', 100 + inflow), change);
      runs.set(cell, operate(changed, stress, { years, seed }, control));
    }
    return runs.get(cell)!;
  }
  const onRecord = (inflow: number): Reliabilities =>
    reliabilitiesOf(recordOutcome(new SystemRun(scaleAll(system, 'inflow', 100 + inflow))));

  return users.map(({ name, reliability: target }) => ({
    design: `The supply to ${name}`,
    user: name,
    target: target!,
    years,
    reliability: (inflow, change) => run(inflow, change).get(name)!,
    metOnRecord: (inflow) => recordVerdictOf(onRecord(inflow).get(name)!, target!) === 'met',
    assumptions: () => [
      MEANINGS[against],
      'Priorities, zones and restrictions stay as they are, whatever the change.',
    ],
  }));
}
