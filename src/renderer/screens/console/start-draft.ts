/** A starting point while it is being typed: a figure for each volume. A rule curve starts level. */
import type { SteeredDesign, SteeredProblem } from '@/contract/steering';
import { choicesOf } from '@/contract/system-choices';
import { outlineOf, volumesOf } from '@/report/tables/steered-outline';

export interface StartField {
  readonly label: string;
  readonly min?: number;
  readonly max?: number;
  value: number | null;
}

export function startFields(problem: SteeredProblem, start: SteeredDesign): StartField[] {
  const outline = outlineOf(problem);
  if ('scenario' in problem) {
    return volumesOf(outline).map(({ name, read }, j) => ({
      label: j ? `Release, ${name}` : name,
      value: read(start),
    }));
  }
  const [capacities, curves] = [[...outline.capacities], [...outline.curves]];
  return choicesOf(problem.system).map(({ kind, min, max }) => {
    const { name, read } = (kind === 'capacity' ? capacities : curves).shift()!;
    const value = Math.max(min, Math.min(max, Number(read(start).toPrecision(6))));
    return { label: kind === 'capacity' ? `Capacity, ${name}` : name, min, max, value };
  });
}

/** Null while a figure is missing. */
export function startOf(problem: SteeredProblem, fields: readonly StartField[]): SteeredDesign | null {
  const values = fields.flatMap(({ value }) => value ?? []);
  if (!values.length || values.length < fields.length) return null;
  if ('scenario' in problem) return { capacity: values[0], releases: values.slice(1) };
  return choicesOf(problem.system).map(({ kind }, c) =>
    new Array<number>(kind === 'capacity' ? 1 : 12).fill(values[c]),
  );
}
