/** Where a scenario's fitted figures came from. It stands in the notes, where a reader of the report sees it too. */
import type { DemandSource } from './fit';
import { formatList } from './format';
import { LIMITS } from './limits';
import type { Scenario } from './scenario';

export type FittedKind = 'inflow' | 'demand';

export interface FitOrigin {
  /** Of the record. */
  readonly name: string;
  readonly scale: number;
  readonly firstYear: number;
  readonly lastYear: number;
  readonly meaning: DemandSource['meaning'];
}

const FITTED =
  /^The (inflow|demand) \(\w+\) is fitted to (.+?)(?:, multiplied by ([\d.e+-]+))?: \d+ complete hydrological years, (\d+) to (\d+)/;
const CAUTION = /^Caution on the (inflow|demand) record: /;
const TAKEN_AS = 'The demand record is taken as';
const AS_TOTAL = `${TAKEN_AS} the total need`;
const MOST_YEARS_NAMED = 6;

export function originNote(
  kind: FittedKind,
  distribution: string,
  { name, scale = 1 }: { name: string; scale?: number },
  { years, skippedYears }: { years: readonly number[]; skippedYears: readonly number[] },
): string {
  const scaled = scale === 1 ? '' : `, multiplied by ${Number(scale.toPrecision(12))}`;
  const which =
    skippedYears.length > MOST_YEARS_NAMED
      ? `${skippedYears.length} years`
      : formatList(skippedYears.map(String));
  const skipped = skippedYears.length ? `; gaps rule out ${which}` : '';
  return `The ${kind} (${distribution}) is fitted to ${name}${scaled}: ${years.length} complete hydrological years, ${years[0]} to ${years.at(-1)}${skipped}.`;
}

/** `fixed` names the fixed demand. */
export function meaningNote(meaning: FitOrigin['meaning'], fixed: string): string {
  return meaning === 'total'
    ? `${AS_TOTAL}: ${fixed} is subtracted from it, and the rest is the random demand.`
    : `${TAKEN_AS} the random demand alone: ${fixed} comes on top of it.`;
}

/** What is weak in a record limits every design made from it, so it stays with the origin. */
export function cautionNotes(kind: FittedKind, warnings: readonly string[]): string[] {
  return warnings.length
    ? [`Caution on the ${kind} record: ${warnings.join(' ').replaceAll('\n', ' ')}`]
    : [];
}

/** The cautions that fits left in the notes. */
export function cautionsOf({ notes = '' }: Scenario): string[] {
  return notes.split('\n').flatMap((line) => (CAUTION.test(line) ? line.replace(CAUTION, '') : []));
}

const kindOf = (line: string): string | undefined =>
  line.startsWith(TAKEN_AS) ? 'demand' : (FITTED.exec(line) ?? CAUTION.exec(line))?.[1];

/** Puts the notes of a fit in place of those of an earlier one. */
export function withOrigins(scenario: Scenario, origins: readonly string[]): Scenario {
  const replaced = new Set(origins.map(kindOf).filter(Boolean));
  const kept = (scenario.notes?.split('\n') ?? []).filter((line) => !replaced.has(kindOf(line)));
  const notes = [...kept, ...origins].join('\n').trim();
  return notes.length <= LIMITS.notesLength ? { ...scenario, notes } : scenario;
}

/** Null if the notes tell of no fit. They can be edited, so an origin only ever supplies defaults. */
export function originOf({ notes = '' }: Scenario, kind: FittedKind): FitOrigin | null {
  const found = notes
    .split('\n')
    .map((line) => FITTED.exec(line))
    .find((match) => match?.[1] === kind);
  if (!found) return null;
  const [scale, firstYear, lastYear] = [found[3] ?? 1, found[4], found[5]].map(Number);
  const meaning = kind === 'demand' && notes.includes(AS_TOTAL) ? 'total' : 'random';
  return scale > 0 && scale < Infinity ? { name: found[2], scale, firstYear, lastYear, meaning } : null;
}
