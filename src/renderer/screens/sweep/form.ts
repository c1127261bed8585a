import type { Parameter } from '@/studies/sweep/parameters';
import type { RangeForm } from '@/renderer/studies/form';

export type VariationForm = RangeForm & { key: string; period?: string };

export function startingVariation({ key, range: [from, to] }: Parameter, count: number): VariationForm {
  return { key, from, to, count };
}
