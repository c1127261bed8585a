/** A simulation as tables, and as the sentence that sums it up. */
import { formatList, formatNumber, formatProbability, formatTyped } from '@/contract/format';
import {
  recordVerdictOf,
  toSpare,
  verdictOf,
  type Balance,
  type Cause,
  type Interval,
  type Outcome,
  type SimulatedGoal,
  type Simulation,
  type Verdict,
} from '@/contract/simulation';
import { unitLabel } from '@/contract/units';
import { levelText } from './levels';
import {
  EMPTY_CELL,
  largest,
  markedCell,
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
import { givenText, goalPhrase, targetText, yearsText, type Finding } from './words';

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

export const INTERVAL_NOTE = 'Ranges are 95% intervals, which allow for the dependence between years.';

/** The estimate with the decimals that its interval earns, and the interval as its detail. */
export function intervalCell(interval: Interval | null): Cell {
  if (!interval) return { text: 'No failure', value: null };
  const { value, low, high } = interval;
  const text = (p: number): string => formatProbability(p, (high - low) / 4);
  return { text: text(value), value, detail: `${text(low)} to ${text(high)}` };
}

/** With a demand that is drawn afresh on each run of a record, the count is a mean. */
function failuresText({ value }: Interval, years: number): string {
  const failed = (1 - value) * years;
  const whole = Math.round(failed);
  const count =
    Math.abs(failed - whole) < 1e-6
      ? whole
        ? formatNumber(whole, 1)
        : 'none'
      : `about ${failed < 10 ? formatTyped(failed, 2) : formatNumber(whole, 1)}`;
  return `${count} of ${yearsText(years)}`;
}

export function syntheticCell(
  { synthetic, target }: Pick<SimulatedGoal, 'synthetic' | 'target'>,
  years: number,
): Cell {
  const verdict = verdictOf(synthetic, target);
  const cell = intervalCell(synthetic);
  const never = synthetic.value === 1;
  const detail = `${failuresText(synthetic, years)} failed${never ? '' : `; ${cell.detail}`}`;
  if (verdict !== 'unclear') return markedCell({ ...cell, detail }, verdict === 'met');
  return {
    ...cell,
    detail,
    text: never ? 'Never failed, in too few years' : `${cell.text}, at the target`,
    mark: 'warning',
  };
}

export function recordCell(share: Interval, target: number, years: number): Cell {
  const cell = {
    ...probabilityCell(share.value, 0.5 / years),
    detail: `${failuresText(share, years)} failed`,
  };
  return markedCell(cell, recordVerdictOf(share, target) === 'met');
}

export const UNCLEAR_NOTE = 'A goal is at the target where its interval holds the target.';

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
  const { synthetic, record, unit } = simulation;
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
      syntheticCell(goal, synthetic.years),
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
  const causes = simulation.causes.map((cause) => numberColumn(CAUSE_LABELS[cause]));
  return {
    title: 'From promise to simulation',
    columns: [textColumn('Goal'), numberColumn('Promised'), ...causes, numberColumn('Synthetic')],
    rows: (hasPromise(simulation) ? goalsOf(simulation, choice) : []).map((goal) =>
      row(goalLabel(goal), [
        probabilityCell(goal.promised, 1e-3),
        ...goal.effects.map(effectCell),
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
    each(name, ({ synthetic }, i) => {
      const goal = tightest[i].find((own) => own.kind === kind && own.name === name);
      if (!goal) return { text: 'Not a goal', value: null };
      const detail = `promised ${formatProbability(goal.promised, 1e-3)}, target ${targetText(goal.target)}`;
      return { ...syntheticCell(goal, synthetic.years), detail };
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
function goalsJudged({ goals }: Simulation, verdict: Verdict, of: Years): SimulatedGoal[] {
  const judge = of === 'record' ? recordVerdictOf : verdictOf;
  return byName(goals).flatMap((own) =>
    own
      .filter((goal) => goal[of] && judge(goal[of], goal.target) === verdict)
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
