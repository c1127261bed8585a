import type { Fit } from '@/contract/fit';
import { fitScenario } from '@/hydrology/fitting/fit';
import type { InputOf } from '../study';
import type { fitStudy } from './study';

export function compute({ scenario, request }: InputOf<typeof fitStudy>): Fit {
  return fitScenario(scenario, request);
}
