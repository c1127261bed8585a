import type { systemTasks } from '@/contract/tasks/system';
import { exportSystem } from '@/report/export/system';
import { scenarioToSystem } from '@/simulation/system/from-scenario';
import { runFor, simulateSystem, simulationOf, traceOf } from '@/simulation/system/simulate';
import { explainMonth } from '@/simulation/system/why';
import { runPart } from '@/sizing/system/parts';
import { scoreSystem, solveSystem } from '@/sizing/system/solve';
import type { Parts } from '../parts';
import type { TaskRunners } from './runner';

export const systemRunners: TaskRunners<typeof systemTasks & Parts> = {
  simulateSystem: ({ system, options }, control) => simulateSystem(system, options, control),
  systemTrace: ({ system, options, trace }, control) =>
    traceOf(runFor(system, options), options, trace, control),
  systemSummary: ({ system, options, counts }) => simulationOf(runFor(system, options), options, counts),
  solveSystem: ({ system, options }, control) => solveSystem(system, options, control),
  systemSolvePart: ({ name, input }, { signal }) => runPart(name, input, { signal }),
  scoreSystem: ({ system, design, options }, control) => scoreSystem(system, design, options, control),
  explainMonth: ({ system, node, month }) => explainMonth(system, node, month),
  exportSystem: ({ system, to }) => exportSystem(system, to),
  scenarioToSystem: ({ scenario, design }) => scenarioToSystem(scenario, design.capacity),
};
