/** The pieces of work in a system's optimisation. Each takes and gives plain data, and so can run on any thread. */
import { mean } from '@/common/arithmetic';
import type { Control } from '@/contract/progress';
import type { System } from '@/contract/system';
import { filledIn } from '@/contract/system-design';
import type { CostedDesign, SystemCheck, SystemDesign, Unserved } from '@/contract/system-solution';
import { generatorOrRefusal } from '@/simulation/system/simulate';
import { totalMiss } from './boundary';
import { checkSystem } from './check';
import { descend, mixedCost, mixedStart, polishOnRecord, type Round } from './descent';
import { rounded } from './design';
import { fitsForesight, foresee, leastCost } from './foresight';
import { groundOf, type Ground, type Terms } from './ground';
import { improve, passingBoth, reliableStart, settle } from './reliable';
import { meetsAll } from './trials';

/** Shares of the synthetic years, on which the mixed model's designs are compared after each round. */
const COMPARED_ON = { first: 1 / 20, last: 1 / 2 } as const;
/** In widths: ends this near are one answer with noise on it, and a capacity this near to a limit may belong on it. */
const SAME_ANSWER = 1;
const NEAR_LIMIT = 0.3;
/** One check in twenty or so falls short by chance. The capacities then rise by these factors in turn. */
const RAISES = [1.01, 1.025, 1.05, 1.1];
/** The change of all capacities over which the slope of a reliability is read. */
const SLOPE_SPAN = 0.05;

export interface Candidate extends CostedDesign {
  readonly unbuilt: readonly number[];
  /** 0 if it meets every reliability that its model asks for. */
  readonly miss: number;
  readonly simulatedYears: number;
}

interface Leg extends Terms {
  readonly round: Round;
  /** Tells its random numbers from those of the other legs. */
  readonly key: number;
  /** The number of a start, or a design to go on from. */
  readonly from: number | SystemDesign;
}

type OfDesign = Terms & { readonly design: SystemDesign };

function candidate({ trials, unbuilt = [] }: Ground, x: Float64Array, cost: number, miss = 0): Candidate {
  return { design: trials.space.toDesign(x), cost, miss, unbuilt, simulatedYears: trials.simulatedYears };
}

function mixedLeg({ round, key, from, ...terms }: Leg, control: Control): Candidate {
  const ground = groundOf(terms, 'smooth', control);
  const { space } = ground.trials;
  if (terms.years) {
    const x = descend(
      ground,
      typeof from === 'number' ? mixedStart(ground, from) : space.toPoint(from),
      round,
      key,
    );
    return candidate(
      ground,
      x,
      round === 'first'
        ? mixedCost(ground, x, ground.sample(Math.max(200, COMPARED_ON.first * terms.years)))
        : 0,
    );
  }
  const design =
    typeof from === 'number' ? space.toDesign(descend(ground, mixedStart(ground, from), round, key)) : from;
  const monthly = groundOf(terms, 'monthly', control);
  monthly.trials.simulatedYears = ground.trials.simulatedYears;
  const x = polishOnRecord(monthly, monthly.trials.space.toPoint(design), round, key);
  return candidate(monthly, x, mixedCost(monthly, x, monthly.record));
}

/** One design from the ends of several quasigradient runs: their mean where they agree, and else the best. */
function mixedChoice(
  { designs, ...terms }: Terms & { designs: readonly SystemDesign[] },
  control: Control,
): Candidate {
  const ground = groundOf(terms, 'smooth', control);
  const { space } = ground.trials;
  const sample = ground.sample(COMPARED_ON.last * terms.years);
  const groups: Float64Array[][] = [];
  for (const x of designs.map((design) => space.toPoint(design))) {
    const agrees = ([other]: Float64Array[]): boolean =>
      x.every((value, j) => Math.abs(value - other[j]) <= SAME_ANSWER * space.width(x, j)) &&
      space.capacities.every(({ first }) => !x[first] === !other[first]);
    const group = groups.find(agrees);
    if (group) group.push(x);
    else groups.push([x]);
  }
  const centre = (group: Float64Array[]): Float64Array =>
    group[0].map((_, j) => mean(group.map((x) => x[j])));
  const costs = new Map<Float64Array, number>();
  const costOf = (x: Float64Array): number =>
    costs.get(x) ?? costs.set(x, mixedCost(ground, x, sample)).get(x)!;
  const better = (a: Float64Array, b: Float64Array): Float64Array => (costOf(b) <= costOf(a) ? b : a);
  let best = [...groups, ...(groups.length > 1 ? [groups.flat()] : [])].map(centre).reduce(better);
  for (const { first: j } of space.capacities) {
    for (const limit of [space.lower[j], space.upper[j]]) {
      const apart = Math.abs(best[j] - limit);
      if (apart > 0 && apart < NEAR_LIMIT * space.width(best, j)) best = better(best, best.with(j, limit));
    }
  }
  return candidate(ground, best, 0);
}

function simulatedLeg({ round, key, from, ...terms }: Leg, control: Control): Candidate {
  const ground = groundOf(terms, 'smooth', control);
  const { trials } = ground;
  const start = typeof from === 'number' ? reliableStart(ground, from) : trials.space.toPoint(from);
  const [x, sample] = improve(ground, start, round, key);
  return candidate(ground, x, trials.space.cost(x), totalMiss(trials.try(x, sample)));
}

/** `slopes` are, by user, what its reliability gains for each unit of cost when all capacities rise together. */
function settled(
  { design, ...terms }: OfDesign,
  control: Control,
): Candidate & { slopes: [string, number][] } {
  const ground = groundOf(terms, 'smooth', control);
  const { trials, years } = ground;
  const { space } = trials;
  const x = settle(ground, space.toPoint(design));
  const [smaller, larger] = [1 - SLOPE_SPAN, 1 + SLOPE_SPAN].map((factor) => space.scaled(x, factor));
  const [below, at, above] = [smaller, x, larger].map((own) => trials.try(own, ground.sample()));
  const span = space.cost(larger) - space.cost(smaller);
  const slopes = trials.goals.flatMap(({ name }, g): [string, number][] => {
    const slope = (below.failed[g] - above.failed[g]) / years / span;
    return below.failed[g] > below.allowed[g] && slope > 0 ? [[name, slope]] : [];
  });
  return { ...candidate(ground, x, space.cost(x), totalMiss(at)), slopes };
}

function advised(
  { designs, ...terms }: Terms & { designs: readonly SystemDesign[] },
  control: Control,
): Checked | null {
  const ground = groundOf(terms, 'smooth', control);
  const { space } = ground.trials;
  const x = passingBoth(
    ground,
    designs.map((design) => space.toPoint(design)),
  );
  const found = x && checked({ ...terms, design: space.toDesign(x), mustPass: true }, control);
  return found?.operated.record.allMet && found.operated.synthetic!.allMet ? found : null;
}

/** Who falls short in the nearest design found, and the most that each has there or at the largest capacities. */
function unserved({ design, ...terms }: OfDesign, control: Control): Unserved['users'] {
  const { trials, sample } = groundOf(terms, 'smooth', control);
  const { space } = trials;
  const nearest = space.toPoint(design);
  const largest = nearest.slice();
  for (const { first } of space.capacities) largest[first] = space.upper[first];
  const [own, other] = [nearest, largest].map((x) => trials.try(x, sample()));
  const short = trials.goals.flatMap(({ name, target }, g) =>
    own.failed[g] > own.allowed[g]
      ? { name, asked: target, most: 1 - Math.min(own.failed[g], other.failed[g]) / sample().years }
      : [],
  );
  const hopeless = short.filter(({ asked, most }) => most < asked);
  return hopeless.length && !meetsAll(other) ? hopeless : short;
}

export interface Checked {
  readonly design: SystemDesign;
  readonly operated: SystemCheck;
  /** The factor by which the capacities were raised to pass. */
  readonly raised: number;
}

/** Rounds a design and checks it. If it `mustPass`, on the synthetic years or else the record, it is changed to. */
function checked(
  { system, design, mustPass, ...years }: OfDesign & { mustPass: boolean },
  control: Control,
): Checked {
  const check = (own: SystemDesign, raised = 1): Checked => ({
    design: own,
    raised,
    operated: checkSystem(filledIn(system, own), years, control),
  });
  const passes = ({ operated }: Checked): boolean => (operated.synthetic ?? operated.record).allMet;
  const first = check(rounded(system, design));
  if (!mustPass || passes(first)) return first;
  if (!years.years) return check(design);
  for (const factor of RAISES) {
    const next = check(rounded(system, design, factor), factor);
    if (passes(next)) return next;
  }
  return first;
}

export const PARTS = {
  /** Why the records can give no synthetic years, if they cannot. */
  refusal(system: System): string | null {
    const generator = generatorOrRefusal(system);
    return typeof generator === 'string' ? generator : null;
  },
  foresee,
  leastCost: (system: System, control: Control) =>
    fitsForesight(system) ? leastCost(system, control) : null,
  mixedLeg,
  mixedChoice,
  simulatedLeg,
  settled,
  advised,
  unserved,
  checked,
};

export type PartName = keyof typeof PARTS;
export type PartInput<Name extends PartName> = Parameters<(typeof PARTS)[Name]>[0];
export type PartOutput<Name extends PartName> = Awaited<ReturnType<(typeof PARTS)[Name]>>;
export type RunPart = <Name extends PartName>(
  name: Name,
  input: PartInput<Name>,
) => Promise<PartOutput<Name>>;

export async function runPart<Name extends PartName>(
  name: Name,
  input: PartInput<Name>,
  control: Control,
): Promise<PartOutput<Name>> {
  return (await PARTS[name](input as never, control)) as PartOutput<Name>;
}
