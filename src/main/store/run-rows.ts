/** Runs to rows and back. */
import { METHOD_INFO, MODEL_INFO } from '@/contract/catalogue';
import type { Solution, SolveOptions } from '@/contract/solution';
import type { SystemSolution } from '@/contract/system-solution';
import type { OperatedSummary, Run, RunSummary, SystemRun } from '@/contract/workspace';
import { fromJson, toJson } from './db';

export const SUMMARY = `id, projectId, scenarioId, label, state, model, method, status, unit, design, objective,
  supplyReliability, supplyReliabilityError, allGoalsMet, operated, steered, stale, createdAt`;

export type SummaryRow = Omit<RunSummary, 'design' | 'operated'> &
  Record<'design' | 'operated', string | null>;

export function toSummary(row: SummaryRow): RunSummary {
  return {
    ...row,
    design: fromJson(row.design),
    operated: fromJson(row.operated),
    allGoalsMet: row.allGoalsMet === null ? null : Boolean(row.allGoalsMet),
    steered: Boolean(row.steered),
    stale: Boolean(row.stale),
  };
}

/** What a new run may be given. Without a `state`, it begins as `running`, in this instance. */
export type RunDetails =
  'label' | 'state' | 'steering' | 'solution' | 'error' | 'engineVersion' | 'createdAt';

export const FROZEN = `engineVersion, error, options, steering, solution,
  (SELECT document FROM snapshots WHERE hash = snapshot) AS document`;

export type FrozenRow = Pick<Run, 'engineVersion' | 'error'> &
  Record<'document' | 'options', string> &
  Record<'steering' | 'solution', string | null>;

export function toFrozen<Whole extends Run | SystemRun>(
  row: Omit<FrozenRow, 'document'>,
): Pick<Whole, 'options' | 'solution' | 'steering'> {
  return {
    options: JSON.parse(row.options),
    solution: fromJson(row.solution),
    steering: fromJson(row.steering),
  } as Whole;
}

function designColumns({ design, check, operated }: Solution): Record<string, unknown> {
  const inOperation: OperatedSummary | null = operated
    ? {
        supplyReliability: operated.supplyReliability,
        allGoalsMet: operated.allGoalsMet,
        recordMet: operated.record?.met ?? null,
      }
    : null;
  return {
    design: toJson(design),
    supplyReliability: check?.supplyReliability ?? null,
    supplyReliabilityError: check?.supplyReliabilityError ?? null,
    allGoalsMet: check ? Number(check.allGoalsMet) : null,
    operated: toJson(inOperation),
  };
}

export function solutionColumns(solution: Solution | SystemSolution): Record<string, unknown> {
  const { method, status, objective } = solution;
  return {
    method,
    status,
    objective,
    ...('check' in solution && designColumns(solution)),
    solution: toJson(solution),
  };
}

export function defaultLabel({ model, method }: SolveOptions): string {
  const { label } = MODEL_INFO[model];
  return method === 'auto' ? label : `${label}: ${METHOD_INFO[method].label}`;
}
