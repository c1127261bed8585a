/** A simulation as tables, and as the sentence that sums it up. */
import { formatList, formatNumber, formatProbability } from '@/contract/format';
import {
  recordVerdictOf,
  toSpare,
  verdictOf,
  type Balance,
  type Cause,
  type Outcome,
  type SimulatedGoal,
  type Simulation,
  type Verdict,
} from '@/contract/simulation';
import { unitLabel } from '@/contract/units';
import { levelText } from './levels';
import {
  failuresText,
  INTERVAL_NOTE,
  intervalCell,
  recordCell,
  syntheticCell,
  UNCLEAR_NOTE,
} from './share-cells';
import {
  EMPTY_CELL,
  largest,
  numberCell,
  numberColumn,
  probabilityCell,
  row,
  textCell,
  textColumn,
  type Cell,
  type Column,
  type Row,
  type Table,
} from './table';
import { givenText, goalPhrase, targetText, type Finding } from './words';

export const MEASURES = {
  annualReliability: { label: 'Annual reliability', help: 'The share of years in which every need is met.' },
  timeReliability: { label: 'Time reliability', help: 'The share of periods whose need is met.' },
  volumetricReliability: {
    label: 'Volumetric reliability',
    help: 'The share of the needed water that is supplied.',
  },
  resilience: {
    label: 'Resilience',
    help: 'Failure events over failing periods; 1 if no failure outlasts a period.',
  },
  vulnerability: {
    label: 'Vulnerability',
    help: "The mean, over failure events, of the largest share of a period's need that goes unmet.",
  },
} as const;
export type Measure = keyof typeof MEASURES;
export const MEASURE_KEYS = Object.keys(MEASURES) as Measure[];

const BALANCE_LABELS: Readonly<Record<Exclude<keyof Balance, 'residual'>, string>> = {
  inflow: 'Inflow',
  supplied: 'Supplied',
  surplus: 'Released beyond the need',
  spill: 'Spill',
  evaporation: 'Evaporation',
  storageChange: 'Change in storage',
  shortage: 'Need not met',
};

const CAUSE_LABELS: Readonly<Record<Cause, string>> = {
  flows: 'Shape and sampling',
  bounds: 'Spill and emptying',
  carryOver: 'Carry-over',
  evaporation: 'Evaporation',
  operation: 'Operating rule',
};

/** An interval this narrow pins a goal to its target. */
const NARROW = 0.03;

/** The simulated model aims at the target itself, so to come out there is what it promised. */
function syntheticVerdict({ synthetic, target }: SimulatedGoal, { options }: Simulation): Verdict {
  const verdict = verdictOf(synthetic, target);
  const pinned = options.unplanned && synthetic.value < 1 && synthetic.high - synthetic.low < NARROW;
  return verdict === 'unclear' && pinned ? 'met' : verdict;
}

const goalCell = (goal: SimulatedGoal, simulation: Simulation): Cell =>
  syntheticCell(goal, simulation.synthetic.years, syntheticVerdict(goal, simulation));

function outcomesOf({ synthetic, record }: Simulation): { columns: Column[]; outcomes: Outcome[] } {
  const columns = [{ ...numberColumn('Synthetic'), detail: `${formatNumber(synthetic.years, 1)} years` }];
  if (!record) return { columns, outcomes: [synthetic] };
  const detail = `${record.years} years, ${record.firstYear}–${record.lastYear}`;
  return { columns: [...columns, { ...numberColumn('Record'), detail }], outcomes: [synthetic, record] };
}

export function performanceTable(simulation: Simulation): Table {
  const { columns, outcomes } = outcomesOf(simulation);
  return {
    title: 'Simulated supply',
    columns: [textColumn('Measure'), ...columns],
    rows: MEASURE_KEYS.map((key) =>
      row(
        MEASURES[key].label,
        outcomes.map((outcome) => intervalCell(outcome[key])),
      ),
    ),
    notes: [
      INTERVAL_NOTE,
      ...(['resilience', 'vulnerability'] as const).map(
        (key) => `${MEASURES[key].label}: ${MEASURES[key].help}`,
      ),
    ],
  };
}

function byName(goals: readonly SimulatedGoal[]): SimulatedGoal[][] {
  return [...Map.groupBy(goals, ({ kind, name }) => `${kind} ${name}`).values()];
}

/** For each kind of goal and each pool, the period with least to spare in the synthetic years. */
function tightestGoals({ goals }: Simulation): SimulatedGoal[] {
  return byName(goals).map((own) => own.toSorted((a, b) => toSpare(a) - toSpare(b))[0]);
}

function goalLabel({ name, period }: SimulatedGoal): string {
  return period ? `${name}, ${period}` : name;
}

/** `tightest` keeps one period of each goal, so that the table stays short for any number of periods. */
export type GoalChoice = 'tightest' | 'all';

function goalsOf(simulation: Simulation, choice: GoalChoice): SimulatedGoal[] {
  return choice === 'all' ? byName(simulation.goals).flat() : tightestGoals(simulation);
}

/** A design that is simulated just as it was sized has no other promise to be held against. */
export function hasPromise({ options, causes }: Simulation): boolean {
  return !options.unplanned || causes.length > 1;
}

export function promiseTable(simulation: Simulation, choice: GoalChoice = 'tightest'): Table {
  const goals = goalsOf(simulation, choice);
  const { record, unit } = simulation;
  const promises = hasPromise(simulation);
  const volumeText = ({ kind, volume }: SimulatedGoal): string =>
    [`${givenText(volume!)} ${unitLabel(unit)}`, kind !== 'freeboard' && levelText(simulation, volume!)]
      .filter(Boolean)
      .join(', ');
  const rows = goals.map((goal) => ({
    cells: [
      {
        ...textCell(goalLabel(goal)),
        ...(goal.volume !== null && { detail: volumeText(goal) }),
      },
      { text: targetText(goal.target), value: goal.target },
      ...(promises ? [probabilityCell(goal.promised, 1e-3)] : []),
      goalCell(goal, simulation),
      ...(goal.record && record ? [recordCell(goal.record, goal.target, record.years)] : []),
    ],
  }));
  const unclear = rows.some(({ cells }) => cells.some(({ mark }) => mark === 'warning'));
  return {
    title: promises ? 'Promised and simulated' : 'Goals in the simulation',
    columns: [
      textColumn('Goal'),
      numberColumn('Target'),
      ...(promises
        ? [{ ...numberColumn('Promised'), detail: simulation.options.unplanned ? 'as sized' : 'by the plan' }]
        : []),
      ...outcomesOf(simulation).columns,
    ],
    rows,
    notes: [
      `Each figure is the share of years in which the goal is kept${choice === 'all' ? '' : ', for a storage goal in the period where it has least to spare'}. ${INTERVAL_NOTE}`,
      ...(unclear ? [UNCLEAR_NOTE] : []),
    ],
  };
}

function effectCell(value: number): Cell {
  const size = Math.abs(value).toFixed(3);
  return { text: Number(size) ? `${value > 0 ? '+' : '−'}${size}` : size, value };
}

export function causesTable(simulation: Simulation, choice: GoalChoice = 'tightest'): Table {
  // Where the promise is an operation on these very years, their shape and sampling explain nothing.
  const first = simulation.options.unplanned ? 1 : 0;
  const causes = simulation.causes.slice(first).map((cause) => numberColumn(CAUSE_LABELS[cause]));
  return {
    title: 'From promise to simulation',
    columns: [textColumn('Goal'), numberColumn('Promised'), ...causes, numberColumn('Synthetic')],
    rows: (hasPromise(simulation) ? goalsOf(simulation, choice) : []).map((goal) =>
      row(goalLabel(goal), [
        probabilityCell(goal.promised, 1e-3),
        ...goal.effects.slice(first).map(effectCell),
        { ...probabilityCell(goal.synthetic.value, 1e-3), strong: true },
      ]),
    ),
    notes: ['The same synthetic years are run again with each cause added, from left to right.'],
  };
}

export function balanceTable(simulation: Simulation): Table {
  const { columns, outcomes } = outcomesOf(simulation);
  const unit = unitLabel(simulation.unit);
  const reference = largest(outcomes.map(({ balance }) => balance.inflow));
  const residual = largest(outcomes.map(({ balance }) => balance.residual));
  const closure = residual > 1e-9 * reference ? `, to within ${formatNumber(residual, 2)} ${unit}` : '';
  return {
    title: 'Water balance of a mean year',
    columns: [textColumn('Volume'), ...columns.map((column) => ({ ...column, unit }))],
    rows: Object.entries(BALANCE_LABELS).map(([key, label]) =>
      row(
        label,
        outcomes.map(({ balance }) => numberCell(balance[key as keyof Balance], 5, reference)),
      ),
    ),
    notes: [`Inflow equals the sum of the five rows after it${closure}.`],
  };
}

export function flowsTable({ flows, periods, unit }: Simulation): Table {
  const reference = largest(flows.map(({ wanted }) => wanted.mean));
  const pair = (label: string, of?: string): Column[] =>
    ['wanted', 'generated'].map((which) => numberColumn(`${label} ${which}`, of));
  return {
    title: 'Inflow of the synthetic years',
    columns: [
      textColumn('Period'),
      ...pair('Mean', unitLabel(unit)),
      ...pair('SD', unitLabel(unit)),
      ...pair('Lag one'),
    ],
    rows: flows.map(({ wanted, generated }, k) =>
      row(periods[k], [
        ...[wanted.mean, generated.mean, wanted.sd, generated.sd].map((value) =>
          numberCell(value, 4, reference),
        ),
        ...[wanted.lagOne, generated.lagOne].map((value) => numberCell(value, 3, 1)),
      ]),
    ),
    notes: [
      "Lag one is the correlation with the period before; for the first period, across the year's end.",
    ],
  };
}

export function operationText({ options, goals }: Simulation): string {
  return [
    options.rule === 'planned' ? 'Planned releases' : 'Releases as needed',
    ...(options.keepMinimum ? ['minimum kept'] : []),
    ...(options.keepFreeboard && goals.some(({ kind }) => kind === 'freeboard') ? ['freeboard kept'] : []),
    ...(options.evaporation ? ['evaporation'] : []),
  ].join(', ');
}

/** Alternatives side by side, on their synthetic years. Null if none has been simulated. */
export function simulatedAlternativesTable(
  entries: readonly { readonly name: string; readonly simulation?: Simulation | null }[],
): Table | null {
  const tightest = entries.map(({ simulation }) => (simulation ? tightestGoals(simulation) : []));
  if (!tightest.flat().length) return null;
  const each = (label: string, cell: (simulation: Simulation, i: number) => Cell): Row =>
    row(
      label,
      entries.map(({ simulation }, i) => (simulation ? cell(simulation, i) : EMPTY_CELL)),
    );
  const goalRows = byName(tightest.flat()).map(([{ kind, name }]) =>
    each(name, (simulation, i) => {
      const goal = tightest[i].find((own) => own.kind === kind && own.name === name);
      if (!goal) return { text: 'Not a goal', value: null };
      const detail = `promised ${formatProbability(goal.promised, 1e-3)}, target ${targetText(goal.target)}`;
      return { ...goalCell(goal, simulation), detail };
    }),
  );
  return {
    title: 'Verified by simulation',
    columns: [
      textColumn('On synthetic years'),
      ...entries.map(({ name, simulation }) => ({
        ...numberColumn(name),
        detail: simulation ? `${formatNumber(simulation.synthetic.years, 1)} years` : 'not simulated',
      })),
    ],
    rows: [
      each('Operation', (simulation) => textCell(operationText(simulation))),
      { group: 'Goals' },
      ...goalRows,
      { group: 'Supply' },
      ...MEASURE_KEYS.map((key) =>
        each(MEASURES[key].label, ({ synthetic }) => intervalCell(synthetic[key])),
      ),
    ],
    notes: [`${INTERVAL_NOTE} ${UNCLEAR_NOTE}`],
  };
}

type Years = 'synthetic' | 'record';

/** Of each goal that has this verdict somewhere, the period in which it fails most. */
function goalsJudged(simulation: Simulation, verdict: Verdict, of: Years): SimulatedGoal[] {
  const judged = (goal: SimulatedGoal): Verdict | null =>
    of === 'synthetic'
      ? syntheticVerdict(goal, simulation)
      : goal.record && recordVerdictOf(goal.record, goal.target);
  return byName(simulation.goals).flatMap((own) =>
    own
      .filter((goal) => judged(goal) === verdict)
      .sort((a, b) => a[of]!.value - b[of]!.value)
      .slice(0, 1),
  );
}

/** The goals that fail, on the synthetic years or on the record. */
export function missedInSimulation(simulation: Simulation): string[] {
  const sources = ['synthetic', 'record'] as const;
  return [...new Set(sources.flatMap((of) => goalsJudged(simulation, 'missed', of).map(goalPhrase)))];
}

export function simulationFinding(simulation: Simulation): Finding {
  const { synthetic, record } = simulation;
  const missed = goalsJudged(simulation, 'missed', 'synthetic').map(goalPhrase);
  const unclear = goalsJudged(simulation, 'unclear', 'synthetic');
  const onRecord = goalsJudged(simulation, 'missed', 'record').map(
    (goal) => `${goalPhrase(goal)} fails in ${failuresText(goal.record!, record!.years)}`,
  );
  const doubt = unclear.every((goal) => goal.synthetic.value === 1)
    ? 'never fails, but these years are too few to confirm'
    : 'misses no goal, but is too near the target to be sure of';
  const outcome = missed.length
    ? `misses its target for ${formatList(missed)}`
    : unclear.length
      ? `${doubt} ${formatList(unclear.map(goalPhrase))}`
      : 'meets every goal';
  const inSynthetic = `Over ${formatNumber(synthetic.years, 1)} synthetic years the design ${outcome}.`;
  const recorded = onRecord.length
    ? `On the record ${formatList(onRecord)}, more than the target allows.`
    : record
      ? 'On the record it meets every goal.'
      : '';
  return {
    tone: missed.length || onRecord.length ? 'bad' : unclear.length ? 'warning' : 'good',
    // A failure comes first.
    headline: (onRecord.length && !missed.length ? [recorded, inSynthetic] : [inSynthetic, recorded])
      .join(' ')
      .trim(),
    details: simulation.explanation,
  };
}
