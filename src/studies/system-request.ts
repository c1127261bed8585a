/** What the studies of a system share: their years, the design that they are of, and the count of targets met. */
import { badInput } from '@/contract/errors';
import type { System } from '@/contract/system';
import { choicesOf, refuseChoices } from '@/contract/system-choices';
import { filledIn, requireDesignFor } from '@/contract/system-design';
import { systemDesignSchema, type SystemDesign } from '@/contract/system-solution';
import { designText, fewNames } from '@/report/tables/system-solution-words';
import { markedCell, textCell, type Cell } from '@/report/tables/table';
import { readNumbers } from './range';
import type { Flag } from './study';

/** Fewer than a single simulation has, since a study runs its system tens or hundreds of times. */
export const SYSTEM_STUDY_YEARS = 5000;

export const designField = systemDesignSchema
  .optional()
  .describe(
    "once for each of a system's figures to be chosen, in the file's order: a capacity, or a curve's twelve months",
  );

export const DESIGN_FLAG: Flag = {
  value: 'a,b,…',
  read(text) {
    const values = readNumbers(text.replaceAll(',', ':'));
    if (!values) throw badInput(`Write one number, or twelve with commas between them, not "${text}".`);
    return values;
  },
};

export function designed(system: System, design?: SystemDesign): System {
  if (!design) {
    refuseChoices(system);
    return system;
  }
  requireDesignFor(system, design);
  return filledIn(system, design);
}

/** A sentence that names the design, if the system left it open. */
export function designSentences(system: System, design?: SystemDesign): string[] {
  if (!design || !choicesOf(system).length) return [];
  return [`The system is run ${designText(system, design, false).replace('With', 'with')}.`];
}

/** Reads with its mark: "3 of 3, met", or "2 of 3, not met" above the names of the two. */
export function targetsCell(count: number, missed: readonly string[], where = ''): Cell {
  const cell = textCell(`${missed.length || count} of ${count}`);
  return markedCell(
    missed.length ? { ...cell, detail: `${fewNames(missed)}${where}` } : cell,
    !missed.length,
  );
}
