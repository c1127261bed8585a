import type { systemTasks } from '@/contract/tasks/system';
import { simulateSystem } from '@/simulation/system/simulate';
import { explainMonth } from '@/simulation/system/why';
import type { TaskRunners } from './runner';

export const systemRunners: TaskRunners<typeof systemTasks> = {
  simulateSystem: ({ system, options }, control) => simulateSystem(system, options, control),
  explainMonth: ({ system, node, month }) => explainMonth(system, node, month),
};
