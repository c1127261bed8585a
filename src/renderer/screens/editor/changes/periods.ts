/** Adding, removing, merging, splitting and renaming periods, with all that refers to them. */
import { sum } from '@/common/arithmetic';
import { badInput } from '@/contract/errors';
import { formatList } from '@/contract/format';
import { LIMITS } from '@/contract/limits';
import type { Period, Scenario } from '@/contract/scenario';
import { problemsOf, tidied } from '@/renderer/editing/draft';
import { freeName } from '@/contract/names';
import { withDemand, withRandomPeriods } from './demand';
import { changeInflow, needsAssumption, TOTALS_ASSUMPTION } from './inflow';
import { divide, indices, select, sumGroups, takesCorrelation, withListsOf } from './moments';
import { daysIn, monthName, writeMonths } from '@/renderer/editing/months';

/** `notes` tell the engineer what else changed, and what was assumed. */
export interface Change {
  readonly scenario: Scenario;
  readonly notes: readonly string[];
}

export interface Part {
  readonly name: string;
  readonly months?: number[];
  readonly share: number;
}

const RECORD_LOST =
  'The record was taken out of the scenario, since it needs the months of every period. Fit it again, or undo.';

const namesOf = (periods: readonly { name: string }[]): string[] => periods.map(({ name }) => name);

/** The record is monthly, so it cannot stay with periods that are not whole months. */
function change(scenario: Scenario, ...notes: (string | false)[]): Change {
  const lost = scenario.record !== undefined && scenario.periods.some(({ months }) => !months);
  return {
    scenario: tidied(lost ? { ...scenario, record: undefined } : scenario),
    notes: [...notes, lost && RECORD_LOST].filter((note) => note !== false),
  };
}

/** Sums over a blank or impossible figure would spread it to its neighbours. */
export function requireSound(scenario: Scenario, ...keys: ('inflow' | 'demand')[]): void {
  const key = keys.find((own) => problemsOf(scenario).some(({ path }) => path[0] === own));
  if (key) throw badInput(`Mend the ${key} figures first: this change is computed from them.`);
}

/** `sources` gives, for each new period, the old period whose storage prices it takes. */
function withPeriods(scenario: Scenario, periods: Period[], sources: readonly number[]): Scenario {
  if (periods.length > LIMITS.periods)
    throw badInput(`A scenario can have at most ${LIMITS.periods} periods.`);
  const costs = scenario.costs && { ...scenario.costs };
  for (const key of ['minStorage', 'freeboard'] as const) {
    const prices = costs?.[key];
    if (costs && Array.isArray(prices)) costs[key] = sources.map((k) => prices[k]);
  }
  return { ...scenario, periods, costs };
}

function movePools(scenario: Scenario, from: readonly string[], to: string): Scenario['pools'] {
  return scenario.pools?.map((pool) => (from.includes(pool.period) ? { ...pool, period: to } : pool));
}

export function renamePeriods(scenario: Scenario, wanted: readonly string[]): Scenario {
  const names = wanted.map((name) => name.trim());
  if (names.includes('')) throw badInput('A period needs a name.');
  if (names.some((name) => name.length > LIMITS.nameLength)) {
    throw badInput(`A name can have at most ${LIMITS.nameLength} characters.`);
  }
  const twice = names.find((name, k) => names.indexOf(name) < k);
  if (twice) throw badInput(`Two periods cannot both be named "${twice}".`);
  const renamed = (name: string): string => names[namesOf(scenario.periods).indexOf(name)] ?? name;
  return {
    ...scenario,
    periods: scenario.periods.map((period, k) => ({ ...period, name: names[k] })),
    demand: scenario.demand && { ...scenario.demand, periods: scenario.demand.periods.map(renamed) },
    pools: scenario.pools?.map((pool) => ({ ...pool, period: renamed(pool.period) })),
  };
}

/** Adds periods after period k, with no inflow, demand or goal yet. */
export function addPeriods(scenario: Scenario, k: number, count = 1): Change {
  const size = scenario.periods.length;
  const names = namesOf(scenario.periods);
  const added = indices(Math.min(count, LIMITS.periods), k + 2).map((place) => {
    const name = freeName(`Period ${place}`, names);
    names.push(name);
    return { name, fixedDemand: 0 };
  });
  const after = (pick: number): number[] => indices(size).toSpliced(k + 1, 0, ...added.map(() => pick));
  const grown = withPeriods(scenario, scenario.periods.toSpliced(k + 1, 0, ...added), after(k));
  const given = withListsOf(scenario.inflow, size);
  const picked = select(given, after(given.cumulative ? k : -1));
  const inflow = given.cumulative && !given.correlation ? { ...picked, correlation: undefined } : picked;
  return change(
    { ...grown, inflow },
    `${count > 1 ? 'The new periods have' : `${added[0].name} has`} no inflow, demand or goal yet.`,
  );
}

/** Removes periods with their inflow, their demand and their pools. */
export function removePeriods(scenario: Scenario, first: number, count: number): Change {
  const size = scenario.periods.length;
  if (count >= size) throw badInput('A scenario needs at least one period.');
  const laterTotalsFall = scenario.inflow.cumulative && first + count < size;
  if (scenario.inflow.cumulative) requireSound(scenario, 'inflow');
  const kept = indices(size).toSpliced(first, count);
  const periods = kept.map((k) => scenario.periods[k]);
  const names = namesOf(periods);
  const lost = scenario.pools?.filter(({ period }) => !names.includes(period)) ?? [];
  const shrunk = withRandomPeriods(withPeriods(scenario, periods, kept), scenario.demand?.periods ?? []);
  return change(
    {
      ...shrunk,
      inflow: changeInflow(scenario.inflow, size, kept.length, (own) => select(own, kept)),
      pools: scenario.pools?.filter((pool) => !lost.includes(pool)),
    },
    laterTotalsFall && 'The later inflow totals no longer hold the inflow that was removed.',
    laterTotalsFall && needsAssumption(scenario.inflow) && TOTALS_ASSUMPTION,
    lost.length > 0 && `Pools removed too: ${formatList(namesOf(lost))}.`,
  );
}

/** Volumes add up; the storage goals are those of the last period, whose end is the merged period's end. */
export function mergePeriods(given: Scenario, first: number, count: number): Change {
  requireSound(given, 'inflow', 'demand');
  const scenario = withRandomPeriods(given, given.demand?.periods ?? []);
  const size = scenario.periods.length;
  const parts = scenario.periods.slice(first, first + count);
  const [old, last] = [namesOf(parts), parts[count - 1]];
  const months = parts.every((part) => part.months) ? parts.flatMap((part) => part.months ?? []) : undefined;
  const wanted = months ? writeMonths(months) : `${old[0]} to ${last.name}`;
  const name = freeName(wanted, namesOf(scenario.periods.toSpliced(first, count)));
  const ofParts = (read: (period: Period) => number): number => sum(parts.map(read));
  const limited = parts.filter((part) => part.release).length;
  const release =
    limited === count
      ? { min: ofParts((part) => part.release?.min ?? 0), max: ofParts((part) => part.release?.max ?? 0) }
      : undefined;
  const evaporation = parts.some((part) => part.evaporation !== undefined)
    ? ofParts((part) => part.evaporation ?? 0)
    : undefined;
  const merged = {
    ...last,
    name,
    months,
    release,
    evaporation,
    fixedDemand: ofParts((part) => part.fixedDemand),
  };

  const groups = indices(size)
    .map((k) => [k])
    .toSpliced(first, count, indices(count, first));
  const ends = groups.map((group) => group[group.length - 1]);
  const random = scenario.demand?.periods.map((own) => (old.includes(own) ? name : own)) ?? [];
  const summed = [...Map.groupBy(random.keys(), (i) => random[i]).values()];
  const moved = scenario.pools?.filter(({ period }) => old.slice(0, -1).includes(period)) ?? [];
  const demand = scenario.demand && { ...sumGroups(scenario.demand, summed), periods: [...new Set(random)] };
  const shrunk = withPeriods(scenario, scenario.periods.toSpliced(first, count, merged), ends);
  const demandsAdded = summed.length < random.length;
  return change(
    {
      ...(demand ? withDemand(shrunk, demand, summed) : shrunk),
      inflow: changeInflow(scenario.inflow, size, groups.length, (own) => sumGroups(own, groups)),
      pools: movePools(scenario, old, name),
    },
    `${name} has the summed volumes, and the storage goals of ${last.name}.`,
    limited > 0 && !release && 'It has no release limits, since one of its parts had none.',
    moved.length > 0 && `Now checked at the end of ${name}: ${formatList(namesOf(moved))}.`,
    demandsAdded &&
      demand?.distribution === 'dirichlet' &&
      'The Dirichlet demands were added as if independent, which overstates their spread a little.',
    demandsAdded && Array.isArray(scenario.costs?.shortage) && 'It takes the dearest of the shortage prices.',
  );
}

/** Parts of whole months, sharing by their days, if the months divide evenly; else equal parts. */
export function partsOf({ name, months }: Period, count: number): Part[] {
  if (!months || months.length % count) {
    return indices(count, 1).map((n) => ({ name: `${name} ${n}/${count}`, share: 1 / count }));
  }
  const length = months.length / count;
  return indices(count).map((i) => {
    const own = months.slice(i * length, (i + 1) * length);
    return {
      name: length > 1 ? writeMonths(own) : monthName(own[0]),
      months: own,
      share: daysIn(own) / daysIn(months),
    };
  });
}

/** Volumes are shared out and each part keeps the storage goals. `within` is the correlation among the parts. */
function splitPeriod(scenario: Scenario, k: number, parts: readonly Part[], within: number): Change {
  const size = scenario.periods.length;
  const whole = scenario.periods[k];
  const taken = namesOf(scenario.periods.toSpliced(k, 1));
  const shares = parts.map(({ share }) => share);
  const pieces = parts.map(({ name: wanted, months, share }) => {
    const name = freeName(wanted, taken);
    taken.push(name);
    const release = whole.release && { min: whole.release.min * share, max: whole.release.max * share };
    const evaporation = whole.evaporation && whole.evaporation * share;
    return { ...whole, name, months, release, evaporation, fixedDemand: whole.fixedDemand * share };
  });
  const repeated = (length: number, at: number): number[] =>
    indices(length).toSpliced(at, 1, ...parts.map(() => at));
  let split = withPeriods(scenario, scenario.periods.toSpliced(k, 1, ...pieces), repeated(size, k));

  const random = scenario.demand?.periods ?? [];
  const at = random.indexOf(whole.name);
  if (scenario.demand && at >= 0) {
    const given = withListsOf(scenario.demand, random.length);
    const divided = divide(given, random.length, at, shares, takesCorrelation(given) ? within : 0);
    const periods = random.toSpliced(at, 1, ...namesOf(pieces));
    split = withDemand(
      split,
      { ...divided, periods },
      repeated(random.length, at).map((i) => [i]),
    );
  }
  return change(
    {
      ...split,
      inflow: changeInflow(scenario.inflow, size, split.periods.length, (own) =>
        divide(own, size, k, shares, within),
      ),
      pools: movePools(scenario, [whole.name], pieces[pieces.length - 1].name),
    },
    'The parts add up to the mean and spread that the whole had. Each keeps its storage goals, which now apply more often.',
    k > 0 && needsAssumption(scenario.inflow) && TOTALS_ASSUMPTION,
    whole.months !== undefined &&
      !parts[0].months &&
      'Parts that are not whole months cannot be fitted to a record.',
  );
}

/** Splits the periods from `first` on, each into its own list of parts. */
export function splitPeriods(
  scenario: Scenario,
  first: number,
  parts: readonly (readonly Part[])[],
  within: number,
): Change {
  requireSound(scenario, 'inflow', 'demand');
  return parts.reduceRight<Change>(
    (done, own, i) => {
      if (own.length < 2) return done;
      const next = splitPeriod(done.scenario, first + i, own, within);
      return { ...next, notes: [...new Set([...done.notes, ...next.notes])] };
    },
    { scenario, notes: [] },
  );
}
