/** Synthetic years for a system: a site for each record in use, in the order of `recordsInUse`. */
import type { System } from '@/contract/system';
import { recordsInUse } from '@/contract/system-parts';
import { sitesGenerator, type MonthlyRecords } from './sites';
import type { FlowStress } from './stress';
import type { FlowGenerator } from './types';

export function recordsOf(system: System): MonthlyRecords {
  return Object.fromEntries(recordsInUse(system).map((name) => [name, system.records[name]]));
}

export function systemGenerator(system: System, stress?: FlowStress): FlowGenerator {
  return sitesGenerator(recordsOf(system), { yearStart: system.yearStart, hurst: system.hurst, stress });
}
