import type { FieldProblem } from '@/contract/errors';

/** Faults of one kind in one field, such as a column that is still blank, count as one. */
export function groupedProblems(problems: readonly FieldProblem[]): FieldProblem[][] {
  const kindOf = ({ path, message }: FieldProblem): string =>
    [...path.filter((key) => typeof key === 'string'), message].join();
  return [...Map.groupBy(problems, kindOf).values()];
}
