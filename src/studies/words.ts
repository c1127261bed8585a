/** Phrases that several studies share. */
import type { Operated } from '@/contract/operated';
import { formatProbability } from '@/contract/format';
import { LIMITS } from '@/contract/limits';
import type { System } from '@/contract/system';
import { unitLabel, type VolumeUnit } from '@/contract/units';
import { shortYearsText } from '@/report/tables/judgement';
import type { Cell } from '@/report/tables/table';
import { givenText, sizedText } from '@/report/tables/words';

export const ONE_YEAR_MODEL =
  'The model plans a single year from a fixed storage, and carries no water from one year to the next.';

/** A volume that the engineer gave. */
export function givenVolume(value: number, unit: VolumeUnit): string {
  return `${givenText(value)} ${unitLabel(unit)}`;
}

/** An answer from a system whose name calls it illustrative says so, wherever it is quoted. */
export function illustrated({ name }: System, answer: string): string {
  return /illustrative/i.test(name) ? `Illustrative: ${answer}` : answer;
}

/** The name of an alternative that a study makes from another. */
export function withSuffix(name: string, suffix: string): string {
  return name.endsWith(suffix) ? name : name.slice(0, LIMITS.nameLength - suffix.length) + suffix;
}

/** A capacity that was searched for; null if the search found none. */
export function sizedCell(capacity: number | null): Cell {
  return { text: capacity === null ? 'None is enough' : sizedText(capacity), value: capacity };
}

/** What follows "Operated year after year, that capacity". */
export function operatedWords({ supplyReliability, supplyReliabilityError, record }: Operated): string {
  const onRecord = record ? `, and is ${shortYearsText(record)} on the record` : '';
  return `has a supply reliability of ${formatProbability(supplyReliability, supplyReliabilityError)}${onRecord}`;
}
