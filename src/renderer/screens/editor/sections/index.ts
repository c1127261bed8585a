import type { Component } from 'vue';
import type { FieldPath } from '@/contract/errors';
import CostsSection from './CostsSection.vue';
import DemandSection from './DemandSection.vue';
import InflowSection from './InflowSection.vue';
import LakeSection from './LakeSection.vue';
import PeriodsSection from './PeriodsSection.vue';
import PoolsSection from './PoolsSection.vue';
import ReservoirSection from './ReservoirSection.vue';

/** Most are named after the part of the scenario that it edits. */
export const SECTIONS: readonly { value: string; label: string; component: Component }[] = [
  { value: 'reservoir', label: 'Reservoir', component: ReservoirSection },
  { value: 'periods', label: 'Periods', component: PeriodsSection },
  { value: 'inflow', label: 'Inflow', component: InflowSection },
  { value: 'demand', label: 'Demand', component: DemandSection },
  { value: 'lake', label: 'Lake', component: LakeSection },
  { value: 'pools', label: 'Pools', component: PoolsSection },
  { value: 'costs', label: 'Costs', component: CostsSection },
];

/** The fields that are edited elsewhere than their place in the file suggests. */
const ELSEWHERE: Readonly<Record<string, string>> = {
  curve: 'lake',
  evaporation: 'lake',
  fixedDemand: 'demand',
  record: 'inflow',
};

export function sectionOf(path: FieldPath): (typeof SECTIONS)[number] {
  const part = path.map((key) => ELSEWHERE[key]).find(Boolean) ?? path[0];
  return SECTIONS.find(({ value }) => value === part) ?? SECTIONS[0];
}
