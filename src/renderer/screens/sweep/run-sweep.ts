import { toFailure } from '@/contract/errors';
import type { Scenario } from '@/contract/scenario';
import type { ModelName } from '@/contract/solution';
import type { Sweep, SweepCase } from '@/studies/sweep/tables';
import { runTask } from '@/renderer/client';
import type { TaskControl } from '@/renderer/client/connection';
import { planSweep, type Plan } from './plan';

export interface SweepRequest {
  readonly scenario: Scenario;
  readonly model: ModelName;
  readonly plans: readonly Plan[];
  /** How many cases are solved at a time. */
  readonly lanes: number;
  /** Given the sweep so far, now and then and at the end. */
  readonly show: (sweep: Sweep) => void;
}

const SHOW_EVERY_MS = 400;

/** What was solved before a cancel stays on show. */
export async function runSweep(
  { scenario, model, plans, lanes, show }: SweepRequest,
  { signal, onProgress }: Required<TaskControl>,
): Promise<void> {
  const planned = planSweep(scenario, model, plans);
  const cases = planned.cases.map(({ values }): SweepCase => ({ values, solution: null }));
  const showNow = (): void => show({ scenario, model, axes: planned.axes, cases: [...cases] });
  const waiting = planned.cases.entries();
  let done = 0;

  async function lane(): Promise<void> {
    for (const [index, own] of waiting) {
      const result = await runTask('solve', { scenario: own.scenario, options: { model } }, { signal }).then(
        (solution) => ({ solution }),
        (error: unknown) => ({ solution: null, fault: toFailure(error).message }),
      );
      if (signal.aborted) return;
      cases[index] = { values: own.values, ...result };
      onProgress({ message: `Solved ${++done} of ${cases.length} cases`, fraction: done / cases.length });
    }
  }

  showNow();
  const timer = setInterval(showNow, SHOW_EVERY_MS);
  const finish = (): void => {
    clearInterval(timer);
    showNow();
  };
  signal.addEventListener('abort', finish);
  await Promise.all(Array.from({ length: lanes }, lane));
  signal.removeEventListener('abort', finish);
  if (!signal.aborted) finish();
}
