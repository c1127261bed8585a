/**
 * The order, sizes and years of building with the least present cost, by best-first branch and bound over boxes of
 * sizes. Each reservoir comes in the first year that those before it fail, and the last is the least that reaches
 * the end. Exact on the given sizes if more storage never does harm; when its trials run out, it gives a bound.
 */
import { sum } from '@/common/arithmetic';

export interface Site {
  /** What may be built, rising. */
  readonly sizes: readonly number[];
  cost(size: number): number;
}

export interface Expansion {
  readonly sites: readonly Site[];
  /** What a cost that is paid in this year counts for today. It does not rise. */
  worth(year: number): number;
  /** Whether these capacities, one for each site, keep every goal in this year. */
  holds(capacities: readonly number[], year: number): boolean;
  /** Whether the search should stop with the best that it has. */
  exhausted(): boolean;
}

export interface Stage {
  readonly site: number;
  readonly size: number;
  readonly year: number;
}

export interface Schedule {
  /** The first year that fails with nothing built, and with everything; null if none does. */
  readonly firstFailure: number | null;
  readonly beyondReach: number | null;
  readonly stages: readonly Stage[];
  readonly bound: number;
}

/** The plans that build `order` in turn, with all sizes but the last between these places among the `sizes`. */
interface Box {
  readonly order: readonly number[];
  readonly low: readonly number[];
  readonly high: readonly number[];
  /** The latest that each can come, and the least that the last can be. */
  readonly years: readonly number[];
  readonly last: number;
  /** Whether those are its own, or still those of the box that it was cut from. */
  readonly tried: boolean;
}

/** The least whole number from `low` to `high` that passes, or `high` + 1. A `guess` is left in doubling steps. */
function leastPassing(low: number, high: number, passes: (i: number) => boolean, guess?: number): number {
  let [fails, holds] = [low - 1, high + 1];
  for (let at = guess, step = 1; holds - fails > 1; step *= 2) {
    if (at !== undefined && (at <= fails || at >= holds)) at = undefined;
    const probe = at ?? (fails + holds) >> 1;
    if (passes(probe)) holds = probe;
    else fails = probe;
    if (at !== undefined) at += holds === probe ? -step : step;
  }
  return holds;
}

function orders(sites: readonly number[]): number[][] {
  return sites.flatMap((first) => [
    [first],
    ...orders(sites.filter((own) => own !== first)).map((rest) => [first, ...rest]),
  ]);
}

/** Compound growth strains a system most at one end of a span of years, so only the ends are tried. */
function failureOf(
  { holds }: Expansion,
  capacities: readonly number[],
  from: number,
  to: number,
  guess?: number,
): number {
  if (!holds(capacities, from)) return from;
  if (guess === undefined && holds(capacities, to)) return to + 1;
  return leastPassing(from + 1, to, (year) => !holds(capacities, year), guess);
}

function cheapest(problem: Expansion, first: number, end: number): Pick<Schedule, 'stages' | 'bound'> {
  const { sites, worth, holds } = problem;
  const costOf = (stages: readonly Stage[]): number =>
    sum(stages.map(({ site, size, year }) => sites[site].cost(size) * worth(year)));
  const stagesAt = ({ order, years, last }: Box, places: readonly number[]): Stage[] =>
    order.map((site, k) => ({
      site,
      size: sites[site].sizes[places[k] ?? last],
      year: Math.min(end, years[k]),
    }));
  const capacitiesOf = (stages: readonly Stage[]): number[] =>
    sites.map((_, s) => stages.find(({ site }) => site === s)?.size ?? 0);
  let best = { stages: [] as Stage[], cost: Infinity };

  /** Tries the largest sizes of a box, which are a plan. Null if it holds none that could beat the best. */
  function tried(box: Box): Box | null {
    const stages = stagesAt(box, box.high);
    const years = [first];
    for (let k = 1; k < stages.length; k++) {
      const guess = box.years[k] < end ? box.years[k] : undefined;
      years[k] =
        years[k - 1] > end
          ? end + 1
          : failureOf(problem, capacitiesOf(stages.slice(0, k)), years[k - 1], end, guess);
    }
    const { site } = stages.at(-1)!;
    const { sizes } = sites[site];
    const suffices = (place: number): boolean => {
      const capacities = capacitiesOf(stages).with(site, sizes[place]);
      return holds(capacities, end) && holds(capacities, years.at(-1)!);
    };
    const beaten = (last: number): boolean => costOf(stagesAt({ ...box, years, last }, box.low)) >= best.cost;
    const top = leastPassing(box.last, sizes.length - 1, beaten) - 1;
    if (top < box.last || (years.at(-1)! <= end && !suffices(top))) return null;
    const last = years.at(-1)! > end ? 0 : leastPassing(box.last, top, suffices, box.last || undefined);
    const own = { ...box, years, last: Math.min(last, top), tried: true };
    const plan = stagesAt(own, own.high).filter((_, k) => years[k] <= end);
    if (costOf(plan) < best.cost) best = { stages: plan, cost: costOf(plan) };
    return own;
  }

  /** Cuts the sizes that leave the most cost in doubt. The upper half keeps the years of the whole. */
  function halves(box: Box): Box[] {
    const [small, large] = [stagesAt(box, box.low), stagesAt(box, box.high)];
    const doubts = box.low.map((low, k) =>
      low < box.high[k] ? costOf([large[k]]) - costOf([small[k]]) : -1,
    );
    const k = doubts.indexOf(Math.max(0, ...doubts));
    if (k < 0) return [];
    const middle = (small[k].size + large[k].size) / 2;
    const upper = sites[box.order[k]].sizes.findIndex((size) => size > middle);
    return [
      { ...box, low: box.low.with(k, upper) },
      { ...box, high: box.high.with(k, upper - 1), tried: false },
    ];
  }

  const open: { box: Box; bound: number }[] = [];
  function add(box: Box | null): void {
    if (!box) return;
    const bound = costOf(stagesAt(box, box.low));
    open.splice(
      leastPassing(0, open.length - 1, (i) => open[i].bound <= bound),
      0,
      { box, bound },
    );
  }
  for (const order of orders([...sites.keys()])) {
    const high = order.slice(0, -1).map((site) => sites[site].sizes.length - 1);
    add({
      order,
      low: high.map(() => 0),
      high,
      years: order.map((_, k) => (k ? end : first)),
      last: 0,
      tried: false,
    });
  }
  while (open.length && open.at(-1)!.bound < best.cost && !(best.stages.length && problem.exhausted())) {
    const { box } = open.pop()!;
    (box.tried ? halves(box) : [tried(box)]).forEach(add);
  }
  const bound = Math.min(best.cost, open.at(-1)?.bound ?? Infinity);

  // A search that was cut short, or a size that costs nothing, can leave room to spare.
  const stages = best.stages.reduce((plan, { site, size }, k) => {
    const { sizes } = sites[site];
    const resized = (place: number): Stage[] => plan.with(k, { ...plan[k], size: sizes[place] });
    const serves = (place: number): boolean =>
      plan.every(({ year }, j) => {
        const until = (plan[j + 1]?.year ?? end + 1) - 1;
        const capacities = capacitiesOf(resized(place).slice(0, j + 1));
        return j < k || until < year || (holds(capacities, until) && holds(capacities, year));
      });
    const below = sizes.indexOf(size) - 1;
    return resized(leastPassing(0, below, serves, below));
  }, best.stages);
  return { stages, bound: Math.min(bound, costOf(stages)) };
}

/** Where nothing reaches the `horizon`, the plan serves for as long as any can. */
export function schedule(problem: Expansion, horizon: number): Schedule {
  const { sites } = problem;
  const firstFailure = failureOf(
    problem,
    sites.map(() => 0),
    0,
    horizon,
  );
  if (firstFailure > horizon) return { firstFailure: null, beyondReach: null, stages: [], bound: 0 };
  const reach = failureOf(
    problem,
    sites.map(({ sizes }) => sizes.at(-1)!),
    firstFailure,
    horizon,
  );
  return {
    firstFailure,
    beyondReach: reach > horizon ? null : reach,
    ...(reach > firstFailure ? cheapest(problem, firstFailure, reach - 1) : { stages: [], bound: 0 }),
  };
}
