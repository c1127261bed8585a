/**
 * What an operator who knew the whole record could do, by linear programming on HiGHS. Fixed costs, dead storage
 * and freeboards make a capacity's worth uneven, so its range is split at those points by branch and bound.
 */
import { sum } from '@/common/arithmetic';
import { checkpoint } from '@/common/checkpoint';
import { badInput } from '@/contract/errors';
import { formatNumber } from '@/contract/format';
import type { Control } from '@/contract/progress';
import type { System } from '@/contract/system';
import { choicesOf } from '@/contract/system-choices';
import { DEFAULT_PRIORITY, isRange, twelveOf } from '@/contract/system-parts';
import type { LeastCost, SystemDesign, Unserved } from '@/contract/system-solution';
import { sharedHighs, withLinearProgram, type LinearProgram, type LinearSolution } from '@/solver/linear/lp';
import { capacityCost, leastDesign } from './design';
import { flowCount, MOST_FLOWS, recordProgram, type Dam, type RecordProgram } from './record-program';

/** In the program's units, in which a month's demand is about 10. */
const NEGLIGIBLE = 1e-6;
/** Programs solved, times their flows. Past this the search stops with the best design and bound that it has. */
const MOST_BRANCHING = 3_000_000;

interface Limits {
  readonly low: number;
  readonly high: number;
  /** It pays its fixed cost, even at a capacity of 0. */
  readonly built: boolean;
}

interface Branched {
  readonly best: LinearSolution | null;
  readonly bound: number;
}

function limitsOf({ node: { capacity } }: Dam): Limits {
  const [low, high] = isRange(capacity) ? [capacity.min, capacity.max] : [capacity, capacity];
  return { low, high, built: low > 0 };
}

function confine(lp: LinearProgram, { dams, unit }: RecordProgram, all: readonly Limits[]): void {
  for (const [d, { capacity, built, reserves }] of dams.entries()) {
    const { low, high } = all[d];
    lp.setBounds(capacity, low / unit, high / unit);
    lp.setBounds(built, +all[d].built, +(high > 0));
    for (const { level, kept, room } of reserves) {
      lp.setBounds(kept, Math.min(level, low) / unit, Math.min(level, low) / unit);
      lp.setBounds(room, 0, Math.max(0, high - level) / unit);
    }
  }
}

/** Two narrower limits, if the solution has made use of what these leave open. */
function split(
  { node, capacity, built, reserves }: Dam,
  limits: Limits,
  x: Float64Array,
  unit: number,
): Limits[] | null {
  const depends =
    node.fixedCost || (node.curve && node.evaporation) || reserves.every(({ level }) => level > 0);
  const whole = +(x[capacity] > NEGLIGIBLE);
  if (depends && !limits.built && limits.high > 0 && Math.abs(x[built] - whole) > NEGLIGIBLE) {
    return [
      { low: 0, high: 0, built: false },
      { ...limits, built: true },
    ];
  }
  const broken = reserves.filter(
    ({ level, room }) => x[room] > Math.max(0, x[capacity] - level / unit) + NEGLIGIBLE,
  );
  if (!broken.length) return null;
  const level = Math.max(...broken.map((own) => own.level));
  return [
    { ...limits, high: level },
    { ...limits, low: level, built: true },
  ];
}

/** Depth first, the larger capacity first, so that a design is soon in hand. */
function branchAndBound(
  lp: LinearProgram,
  program: RecordProgram,
  flows: number,
  control: Control,
): Branched {
  const open = [{ limits: program.dams.map(limitsOf), bound: 0 }];
  let best: LinearSolution | null = null;
  const beaten = (objective: number): boolean => !!best && objective >= best.objective * (1 - 1e-9);
  for (let solved = 0; open.length && !(best && solved * flows > MOST_BRANCHING);) {
    const { limits, bound } = open.pop()!;
    if (beaten(bound)) continue;
    checkpoint(control, 'Solving the linear program', 0);
    confine(lp, program, limits);
    const found = lp.solve();
    solved++;
    if (!found || beaten(found.objective)) continue;
    const splits = program.dams.map((dam, d) => split(dam, limits[d], found.x, program.unit));
    const d = splits.findIndex(Boolean);
    if (d < 0) best = found;
    else open.push(...splits[d]!.map((own) => ({ limits: limits.with(d, own), bound: found.objective })));
  }
  return {
    best,
    bound: Math.min(best?.objective ?? Infinity, ...open.map(({ bound }) => bound)) * program.costUnit,
  };
}

function designOf(system: System, { dams, unit }: RecordProgram, x: Float64Array): SystemDesign {
  const least = leastDesign(system);
  return choicesOf(system).map(({ kind, node, min, max }, c) => {
    if (kind !== 'capacity') return least[c];
    const capacity = x[dams.find((dam) => dam.node.name === node)!.capacity];
    return [Math.max(min, Math.min(max, capacity > NEGLIGIBLE ? capacity * unit : 0))];
  });
}

/** At the largest capacities, cuts as little as it can, and later priorities sooner. Null if no cut is enough. */
function leastCuts(lp: LinearProgram, program: RecordProgram): Unserved['users'] | null {
  const { dams, cuts, unit } = program;
  const largest = dams.map(limitsOf).map(({ high }) => ({ low: high, high, built: high > 0 }));
  confine(lp, program, largest);
  const priorityOf = ({ user }: (typeof cuts)[number]): number => user.priority ?? DEFAULT_PRIORITY.claim;
  const ranks = [...new Set(cuts.map(priorityOf))].sort((a, b) => b - a);
  const step = Math.min(100, 1e5 ** (1 / ranks.length));
  for (const own of cuts) {
    lp.setBounds(own.cut, 0, 1);
    lp.setCost(own.cut, (step ** ranks.indexOf(priorityOf(own)) * sum(twelveOf(own.user.volume))) / unit);
  }
  const x = lp.solve()?.x;
  return x
    ? cuts
        .filter(({ cut }) => x[cut] > 1e-9)
        .map(({ user, cut }) => ({ name: user.name, asked: 1, most: Math.max(0, 1 - x[cut]) }))
    : null;
}

export function fitsForesight(system: System): boolean {
  return flowCount(system) <= MOST_FLOWS;
}

async function solving<Result>(
  system: System,
  aim: 'supply' | 'cost',
  work: (lp: LinearProgram, program: RecordProgram) => Result,
): Promise<Result> {
  if (!fitsForesight(system)) {
    throw badInput(
      `Perfect foresight takes at most ${formatNumber(MOST_FLOWS, 1)} monthly flows and storages, and this system has ${formatNumber(flowCount(system), 1)}. Shorten its records, or use another model.`,
    );
  }
  const program = recordProgram(system, aim);
  return withLinearProgram(await sharedHighs(), program, (lp) => work(lp, program));
}

export type Foreseen =
  | { readonly design: SystemDesign; readonly bound: number }
  | { readonly design: null; readonly short: Unserved['users'] | null };

/** The cheapest capacities that meet every user in every month, or who must go short. */
export function foresee(system: System, control: Control = {}): Promise<Foreseen> {
  return solving(system, 'supply', (lp, program) => {
    const { best, bound } = branchAndBound(lp, program, flowCount(system), control);
    return best
      ? { design: designOf(system, program, best.x), bound }
      : { design: null, short: leastCuts(lp, program) };
  });
}

/** A lower bound on the mixed model's objective on the record. With no capacity to choose, on the shortage cost. */
export function leastCost(system: System, control: Control = {}): Promise<LeastCost | null> {
  return solving(system, 'cost', (lp, program) => {
    const { best, bound } = branchAndBound(lp, program, flowCount(system), control);
    if (!best) return null;
    const built = capacityCost(system, designOf(system, program, best.x));
    const total = Math.max(0, bound);
    return { total, capacityCost: Math.min(built, total), shortageCost: Math.max(0, total - built) };
  });
}
