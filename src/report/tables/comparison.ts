/** Designs made ready to stand side by side: one unit, distinct short names, and periods matched by name. */
import type { Check, Design } from '@/contract/check';
import type { StorageNeed } from '@/contract/explanation';
import { formatNumber } from '@/contract/format';
import type { Operated } from '@/contract/operated';
import type { Scenario } from '@/contract/scenario';
import { scaleVolumes } from '@/common/scenario-scale';
import type { Simulation } from '@/contract/simulation';
import type { ModelName, Solution } from '@/contract/solution';
import { unitLabel, volumeFactor, type VolumeUnit } from '@/contract/units';
import { largest, numberCell, textColumn, type Cell, type Column, type Row, type Table } from './table';
import { nameList, sizedText } from './words';

/** One column of a comparison: an alternative, a model or a run. */
export interface Entry {
  readonly name: string;
  /** The scenario that the solution was made from. */
  readonly scenario: Scenario;
  readonly solution: Solution | null;
  /** A design with its check against `scenario`, to be shown instead of the solution's. An assessed solution is one. */
  readonly checked?: {
    readonly design: Design | null;
    readonly check: (Check & { readonly operated?: Operated }) | null;
    readonly operated?: Operated;
    readonly model?: ModelName;
  };
  /** The scenario has been edited since. */
  readonly stale?: boolean;
  /** Why there is no solution, as in "Failed"; by default "Not solved". */
  readonly absence?: string;
  /** Of the solution's design, against the goals of `scenario`. */
  readonly simulation?: Simulation;
  /** Of the one-year plan. */
  readonly need?: Pick<StorageNeed, 'capacity' | 'excess'> | null;
}

/** An entry in the unit of its comparison. Only `solution` is left in its own. */
export interface Compared extends Entry {
  readonly subtitle: string;
  readonly design: Design | null;
  readonly check: Check | null;
  readonly operated: Operated | null;
  /** The model that `check` belongs to, if it is known. */
  readonly model?: ModelName;
  /** The record's capacity, where it is more than that of the synthetic years. */
  readonly advised: number | null;
  /** Other releases would meet the plan's goals with no more capacity. */
  readonly replannable: boolean;
  readonly absence: string;
}

export interface Comparison {
  readonly items: readonly Compared[];
  /** For display, as in "Mm³". */
  readonly unit: string;
  /** The periods of all entries, in the order in which they first appear. */
  readonly periods: readonly string[];
  /** What a reader must know of converted units, unlike periods and stale runs. */
  readonly notes: readonly string[];
  /** A computed volume, with decimals that are the same throughout the comparison. */
  readonly volumeCell: (volume: number | null | undefined) => Cell;
  readonly volumeText: (volume: number) => string;
  /** An item's capacity with the digits that it earns, or why it has none. */
  readonly capacityCell: (item: Compared) => Cell;
  readonly capacityText: (item: Compared) => string;
}

function scaleCheck(check: Check, factor: number): Check {
  return {
    ...check,
    expectedWorstShortage: check.expectedWorstShortage * factor,
    expectedWorstShortageError: check.expectedWorstShortageError * factor,
    initialStorage: check.initialStorage * factor,
    goals: check.goals.map((goal) => ({ ...goal, volume: goal.volume && goal.volume * factor })),
    storage: check.storage.map(({ period, p05, p25, median, p75, p95 }) => ({
      period,
      p05: p05 * factor,
      p25: p25 * factor,
      median: median * factor,
      p75: p75 * factor,
      p95: p95 * factor,
    })),
  };
}

function scaleOperated(operated: Operated, factor: number): Operated {
  const goals = operated.goals.map((goal) => ({ ...goal, volume: goal.volume && goal.volume * factor }));
  return { ...operated, goals };
}

/** A need that is below the design's capacity by less than this share is that capacity. */
const SAME_NEED = 0.005;

function absenceOf({ solution, absence }: Entry): string {
  if (!solution) return absence ?? 'Not solved';
  return solution.status === 'infeasible' ? 'Infeasible' : 'Stopped early';
}

function inUnit(entry: Entry, unit: VolumeUnit): Omit<Compared, 'subtitle'> {
  const factor = volumeFactor(entry.scenario.unit, unit);
  const { solution } = entry;
  const shown: Entry['checked'] =
    entry.checked ?? (solution?.status === 'infeasible' ? undefined : (solution ?? undefined));
  const { design = null, check = null } = shown ?? {};
  const operated = shown?.operated ?? check?.operated ?? null;
  const model = (shown ?? solution)?.model;
  const advised = (!entry.checked && solution?.onRecord?.advised) || 0;
  const planNeed = model === 'simulated' ? null : entry.need;
  // Nobody has operated the plan's least capacity, so it is never offered in place of a larger design.
  const replannable = (planNeed?.capacity ?? Infinity) < (1 - SAME_NEED) * (design?.capacity ?? 0);
  const need = replannable ? null : planNeed;
  const scenario = factor === 1 ? entry.scenario : scaleVolumes(entry.scenario, factor);
  const supplyReliability = solution?.options.reliability ?? scenario.supplyReliability;
  return {
    ...entry,
    scenario: { ...scenario, unit, supplyReliability },
    design: design && {
      capacity: design.capacity * factor,
      releases: design.releases.map((x) => x * factor),
    },
    check: check && scaleCheck(check, factor),
    operated: operated && scaleOperated(operated, factor),
    model,
    advised: design && advised > design.capacity ? advised * factor : null,
    replannable,
    need: need && {
      capacity: need.capacity && need.capacity * factor,
      excess: need.excess && need.excess * factor,
    },
    absence: absenceOf(entry),
  };
}

/** "Bodrog A: low pool" is called "Bodrog A" where that tells it from the rest. Equal names are numbered. */
function titles(names: readonly string[]): { name: string; subtitle: string }[] {
  const heads = names.map((name) => name.split(': ')[0]);
  const taken = new Set<string>();
  return names.map((full, i) => {
    const short = heads[i] !== '' && heads.filter((head) => head === heads[i]).length === 1;
    const plain = short ? heads[i] : full;
    let name = plain;
    for (let copy = 2; taken.has(name); copy++) name = `${plain} (${copy})`;
    taken.add(name);
    return { name, subtitle: short ? full.slice(plain.length + 2) : '' };
  });
}

export function periodNames(scenario: Scenario): string[] {
  return scenario.periods.map((period) => period.name);
}

export function samePeriods(a: Scenario, b: Scenario): boolean {
  return JSON.stringify(periodNames(a)) === JSON.stringify(periodNames(b));
}

function comparisonNotes(entries: readonly Entry[], items: readonly Compared[], unit: VolumeUnit): string[] {
  const converted = items.filter((_, i) => entries[i].scenario.unit !== unit);
  const stale = items.filter((item) => item.stale);
  return [
    converted.length ? `Volumes of ${nameList(converted)} are converted to ${unitLabel(unit)}.` : '',
    items.some((item) => !samePeriods(item.scenario, items[0].scenario))
      ? 'The year is divided in different ways: periods are matched by name, and a dash marks one that is absent.'
      : '',
    stale.length ? `${nameList(stale)}: made from an earlier version of the scenario.` : '',
  ].filter(Boolean);
}

/** Volumes are given in the unit of the first entry, unless another is named. */
export function compare(entries: readonly Entry[], unit = entries.at(0)?.scenario.unit ?? 'Mm3'): Comparison {
  const named = titles(entries.map((entry) => entry.name));
  const items = entries.map((entry, i) => ({ ...inUnit(entry, unit), ...named[i] }));
  // The smallest reservoir sets the decimals, so that it is not rounded away beside a great one.
  const sizes = items.map(({ design, need }) =>
    largest([design?.capacity ?? need?.capacity, ...(design?.releases ?? [])]),
  );
  const reference = sizes.some(Boolean) ? Math.min(...sizes.filter(Boolean)) : undefined;
  const capacityCell = (item: Compared): Cell => {
    if (!item.design) return absenceCell(item);
    const { capacity } = item.design;
    return !capacity || item.solution?.method === 'bisection'
      ? { text: sizedText(capacity), value: capacity }
      : numberCell(capacity, 5, reference);
  };
  return {
    capacityCell,
    capacityText: (item) => `${capacityCell(item).text} ${unitLabel(unit)}`,
    items,
    unit: unitLabel(unit),
    periods: [...new Set(entries.flatMap((entry) => periodNames(entry.scenario)))],
    notes: comparisonNotes(entries, items, unit),
    volumeCell: (volume) => numberCell(volume, 5, reference),
    volumeText: (volume) => `${formatNumber(volume, 5, reference)} ${unitLabel(unit)}`,
  };
}

/** The value for a named period, from a list that follows the item's own periods. */
export function inPeriod<T>(item: Compared, period: string, values: readonly T[] | undefined): T | undefined {
  return values?.[item.scenario.periods.findIndex(({ name }) => name === period)];
}

export function absenceCell(item: Compared): Cell {
  return { text: item.absence, value: null, ...(item.solution && { mark: 'warning' }) };
}

/** A table with a column for each entry. */
export function sideBySide(
  title: string,
  { items, notes }: Comparison,
  rows: readonly Row[],
  ownNotes: readonly string[] = [],
): Table {
  const columns = items.map(({ name, subtitle, stale }): Column => {
    const detail = [subtitle, stale && 'earlier version'].filter(Boolean).join(', ');
    return { label: name, align: 'right', ...(detail && { detail }) };
  });
  return { title, columns: [textColumn('Quantity'), ...columns], rows, notes: [...ownNotes, ...notes] };
}
