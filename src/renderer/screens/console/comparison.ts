/** A kept run beside another of its alternative. */
import type { Id, Run, SystemRun } from '@/contract/workspace';
import { call, runTask } from '@/renderer/client';
import type { TaskControl } from '@/renderer/client/connection';
import { summaryTable } from '@/report/tables/designs';
import { scoringYears, systemModelsTable } from '@/report/tables/system-models';
import { advisedDesign } from '@/report/tables/system-solution';
import type { Table } from '@/report/tables/table';

const TITLE = 'The two runs side by side';

async function ofScenario(run: Run, otherId: Id): Promise<Table> {
  const entries = [run, await call('runs.get', { id: otherId })].map(
    ({ label, scenario, solution, stale }) => ({ name: label, scenario, solution, stale }),
  );
  return summaryTable(entries, TITLE);
}

/** Both designs are scored on the same years, so both runs must be of the same figures. */
async function ofSystem(run: SystemRun, otherId: Id, control: TaskControl): Promise<Table> {
  const { system } = run;
  const runs = [run, await call('systemRuns.get', { id: otherId })];
  const options = scoringYears(runs.map(({ solution }) => solution!));
  const entries = runs.map(async ({ label, solution }) => {
    const design = advisedDesign(solution!);
    const scores = design && (await runTask('scoreSystem', { system, design, options }, control));
    return { name: label, solution: solution!, scores };
  });
  return { ...systemModelsTable(system, await Promise.all(entries)), title: TITLE };
}

export function comparisonOf(run: Run | SystemRun, otherId: Id, control: TaskControl): Promise<Table> {
  return 'system' in run ? ofSystem(run, otherId, control) : ofScenario(run, otherId);
}
