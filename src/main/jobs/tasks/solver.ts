import type { solverTasks } from '@/contract/tasks/solver';
import { checkDesign } from '@/solver/analysis/check';
import { frontier } from '@/studies/frontier/compute';
import { priceOfReliability } from '@/studies/price/compute';
import { scoreDesign } from '@/solver/analysis/score';
import { storageNeed } from '@/solver/analysis/storage-need';
import { exportMps } from '@/solver/export-mps';
import { assess, solve } from '@/solver/solve';
import type { TaskRunners } from './runner';

export const solverRunners: TaskRunners<typeof solverTasks> = {
  solve: ({ scenario, options }, control) => solve(scenario, options, control),
  check: ({ scenario, design }) => checkDesign(scenario, design),
  score: ({ scenario, design, model }) => scoreDesign(scenario, design, model),
  assess: ({ scenario, design, options }) => assess(scenario, design, options),
  frontier: ({ scenario }, control) => frontier(scenario, control),
  priceOfReliability: ({ scenario }, control) => priceOfReliability(scenario, control),
  storageNeed: ({ scenario }, control) => storageNeed(scenario, control),
  exportMps: ({ scenario, options }, control) => exportMps(scenario, options, control),
};
