/** Apart from `io`, so that a command for one reservoir does not build a system's schema. */
import { LIMITS } from '@/contract/limits';
import type { Scenario } from '@/contract/scenario';
import type { System } from '@/contract/system';
import { readAlternative } from '@/contract/system-file';
import { readBytes } from './files';

export function loadAlternative(path: string): Scenario | System {
  return readAlternative(readBytes(path, LIMITS.scenarioBytes), path);
}
