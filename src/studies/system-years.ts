/** How many synthetic years a study of a system runs. */
import { badInput } from '@/contract/errors';
import type { System } from '@/contract/system';
import { generatorOrRefusal } from '@/simulation/system/simulate';
import { SYSTEM_STUDY_YEARS } from './system-request';

/** Records too short to give any stand alone, unless years were asked for. */
export function studyYears(system: System, asked?: number): number {
  const refusal = asked !== 0 && generatorOrRefusal(system);
  if (typeof refusal !== 'string') return asked ?? SYSTEM_STUDY_YEARS;
  if (asked) throw badInput(refusal);
  return 0;
}
