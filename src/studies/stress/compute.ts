/**
 * Decision scaling: the design is run over a grid of changes on common random numbers, and the changes at which it
 * crosses its target are found by bisection to 1/1000 of their span, which is finer than the sampling error.
 */
import { checkpoint } from '@/common/checkpoint';
import type { Control } from '@/contract/progress';
import type { Interval } from '@/contract/simulation';
import { givenText } from '@/report/tables/words';
import { valuesOf } from '../range';
import type { InParts, InputOf } from '../study';
import {
  changesOf,
  INFLOW_SPAN,
  STRESSOR_INFO,
  type FirstToMiss,
  type Limit,
  type StressOptions,
  type StressRow,
  type stressStudy,
  type StressTest,
} from './study';
import { stressedReservoir, type Stressed } from './subject';
import { stressedUsers } from './system-subject';

const PRECISION = 1e-3;

type Summary = Omit<StressTest, 'rows' | 'inflowChanges' | 'against'>;

/**
 * The last change that holds on the way from the kindest to the harshest. `known` are changes that have been tried
 * already, from kind to harsh: they narrow the search at no cost.
 */
function limitOf(
  kindest: number,
  harshest: number,
  known: readonly number[],
  holds: (change: number) => boolean,
): Limit {
  const first = known.findIndex((change) => !holds(change));
  let held = (first < 0 ? known.at(-1) : known[first - 1]) ?? kindest;
  let failed = known[first] ?? harshest;
  if (!holds(held)) return 'fails';
  if (holds(failed)) return 'holds';
  while (Math.abs(held - failed) > PRECISION * Math.abs(kindest - harshest)) {
    const middle = (held + failed) / 2;
    if (holds(middle)) held = middle;
    else failed = middle;
  }
  return held;
}

function inflowLimitOf(known: readonly number[], holds: (inflow: number) => boolean): Limit {
  return limitOf(INFLOW_SPAN.most, INFLOW_SPAN.least, known.toReversed(), holds);
}

/** Runs no pair of changes twice, and stops when the work is cancelled. */
function remembering(subject: Stressed, control: Control): Stressed {
  const found = new Map<string, Interval>();
  return {
    ...subject,
    reliability(inflow, change) {
      checkpoint(control, 'Operating the design', 0);
      const key = `${inflow} ${change}`;
      if (!found.has(key)) found.set(key, subject.reliability(inflow, change));
      return found.get(key)!;
    },
  };
}

function rowOf({ reliability, target }: Stressed, inflows: readonly number[], change: number): StressRow {
  return {
    change,
    reliabilities: inflows.map((inflow) => reliability(inflow, change)),
    inflowLimit: inflowLimitOf(inflows, (inflow) => reliability(inflow, change).value >= target),
  };
}

const knownInflows = ({ inflow }: StressOptions): number[] =>
  [...new Set([...valuesOf(inflow), 0])].sort((a, b) => a - b);

function summaryOf(subject: Stressed, request: StressOptions): Summary {
  const { design, target, reliability, metOnRecord } = subject;
  const { least, most } = STRESSOR_INFO[request.against].span;
  const inflowLimit = (end: keyof Interval): Limit =>
    inflowLimitOf(knownInflows(request), (inflow) => reliability(inflow, 0)[end] >= target);
  return {
    design,
    target,
    present: reliability(0, 0),
    inflowLimit: inflowLimit('value'),
    inflowLimitRange: [inflowLimit('high'), inflowLimit('low')],
    changeLimit: limitOf(least, most, [0], (change) => reliability(0, change).value >= target),
    recordInflowLimit: metOnRecord && inflowLimitOf([0], metOnRecord),
    projections: request.projections.map((own) => ({
      ...own,
      reliability: reliability(own.inflow, own.change),
    })),
    assumptions: [
      `Every cell runs on the same ${givenText(subject.years)} synthetic years (seed ${request.seed}), so cells differ by the change alone.`,
      'A change in mean inflow scales every flow alike, so the seasons keep their shape. Each changed climate is held steady.',
      ...subject.assumptions(),
    ],
  };
}

/** The last change that fails in a search is the one nearest to its limit. */
function firstToMiss(
  users: readonly Stressed[],
  search: (holds: (change: number) => boolean) => Limit,
  holds: (user: Stressed, change: number) => boolean,
): FirstToMiss {
  let user: string | null = null;
  const limit = search((change) => {
    const failing = users.find((own) => !holds(own, change));
    user = failing?.user ?? user;
    return !failing;
  });
  return { limit, user };
}

function firstAsInflowFalls(users: readonly Stressed[], request: StressOptions): FirstToMiss {
  return firstToMiss(
    users,
    (holds) => inflowLimitOf(knownInflows(request), holds),
    ({ reliability, target }, inflow) => reliability(inflow, 0).value >= target,
  );
}

function everyUserOf(
  users: readonly Stressed[],
  mapped: Stressed,
  request: StressOptions,
): StressTest['everyUser'] {
  const { least, most } = STRESSOR_INFO[request.against].span;
  return {
    count: users.length,
    mapped: mapped.user!,
    inflow: firstAsInflowFalls(users, request),
    change: firstToMiss(
      users,
      (holds) => limitOf(least, most, [0], holds),
      ({ reliability, target }, change) => reliability(0, change).value >= target,
    ),
    record: firstToMiss(
      users,
      (holds) => inflowLimitOf([0], holds),
      ({ metOnRecord }, inflow) => metOnRecord!(inflow),
    ),
  };
}

/** All whose supply is judged, and the one that is mapped. */
function subjectsOf(input: InputOf<typeof stressStudy>, control: Control): [readonly Stressed[], Stressed] {
  const { request } = input;
  const users =
    'system' in input
      ? stressedUsers(input.system, request, control)
      : [remembering(stressedReservoir(input.scenario, request), control)];
  const name = users.length > 1 && (request.user ?? firstAsInflowFalls(users, request).user);
  return [users, users.find(({ user }) => user === name) ?? users[0]];
}

/** The summary is the longest part, and so the first. */
export const compute: InParts<typeof stressStudy, Summary | StressRow> = {
  part(input, index, control) {
    const { request } = input;
    const [users, subject] = subjectsOf(input, control);
    if (!index) {
      return {
        ...summaryOf(subject, request),
        ...(users.length > 1 && { everyUser: everyUserOf(users, subject, request) }),
      };
    }
    return rowOf(subject, valuesOf(request.inflow), valuesOf(changesOf(request))[index - 1]);
  },
  gather: ({ request }, [summary, ...rows]) => ({
    ...(summary as Summary),
    against: request.against,
    inflowChanges: valuesOf(request.inflow),
    rows: rows as StressRow[],
  }),
};
