import { DEFAULT_SEED } from '@/contract/solution';
import {
  INFLOW_RANGE,
  STRESS_YEARS,
  STRESSOR_INFO,
  type Projection,
  type Stressor,
} from '@/studies/stress/study';
import type { RangeForm } from '@/renderer/studies/form';

export interface StressForm {
  against: Stressor;
  inflow: RangeForm;
  changes: RangeForm;
  projections: Projection[];
  years: number | null;
  seed: number | null;
}

export const startingStress = (years = STRESS_YEARS): StressForm => ({
  against: 'demand',
  inflow: INFLOW_RANGE,
  changes: STRESSOR_INFO.demand.range,
  projections: [],
  years,
  seed: DEFAULT_SEED,
});
