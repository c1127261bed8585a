/** Phrases that several studies share. */
import type { Operated } from '@/contract/operated';
import { formatProbability } from '@/contract/format';
import { unitLabel, type VolumeUnit } from '@/contract/units';
import { markedCell, probabilityCell, type Cell } from '@/report/tables/table';
import { givenText } from '@/report/tables/words';

export const ONE_YEAR_MODEL =
  'The model plans a single year from a fixed storage, and carries no water from one year to the next.';

/** A volume that the engineer gave. */
export function givenVolume(value: number, unit: VolumeUnit): string {
  return `${givenText(value)} ${unitLabel(unit)}`;
}

export function operatedCell({
  supplyReliability,
  supplyReliabilityError,
  goals,
}: Omit<Operated, 'assumptions'>): Cell {
  return markedCell(probabilityCell(supplyReliability, supplyReliabilityError), goals[0].met);
}

export function recordCell({
  supplyReliability,
  years,
  failedYears,
  met,
}: NonNullable<Operated['record']>): Cell {
  return {
    ...markedCell(probabilityCell(supplyReliability, 0.5 / years), met),
    detail: `short in ${failedYears} of ${years} years`,
  };
}

/** What follows "Operated year after year, that capacity". */
export function operatedWords({ supplyReliability, supplyReliabilityError, record }: Operated): string {
  const onRecord = record
    ? `, and is short in ${record.failedYears} of the record's ${record.years} years`
    : '';
  return `has a supply reliability of ${formatProbability(supplyReliability, supplyReliabilityError)}${onRecord}`;
}
