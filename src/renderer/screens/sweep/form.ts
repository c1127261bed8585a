import type { Parameter } from '@/studies/sweep/parameters';
import type { RangeForm } from '@/renderer/studies/form';

export type VariationForm = RangeForm & { key: string; period?: string };

export type Variable = Omit<Parameter, 'apply'>;

export function startingVariation({ key, range: [from, to] }: Variable, count: number): VariationForm {
  return { key, from, to, count };
}
