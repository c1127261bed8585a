import type { solverTasks } from '@/contract/tasks/solver';
import { storageNeed } from '@/solver/analysis/storage-need';
import { exportMps } from '@/solver/export-mps';
import { recordStorage } from '@/sizing/on-record';
import { operate } from '@/sizing/operate';
import { assess, check, score, solve } from '@/sizing/solve';
import { sizedScenario } from '@/sizing/start';
import type { TaskRunners } from './runner';

export const solverRunners: TaskRunners<typeof solverTasks> = {
  solve: ({ scenario, options }, control) => solve(scenario, options, control),
  check: ({ scenario, design }) => check(scenario, design),
  score: ({ scenario, design, model }) => score(scenario, design, model),
  assess: ({ scenario, design, options }) => assess(scenario, design, options),
  operate: ({ scenario, capacity }) => operate(scenario, capacity),
  size: sizedScenario,
  recordStorage: ({ scenario, capacity }) => recordStorage(scenario, capacity),
  storageNeed: ({ scenario }, control) => storageNeed(scenario, control),
  exportMps: ({ scenario, options }, control) => exportMps(scenario, options, control),
};
