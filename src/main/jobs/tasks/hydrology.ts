import type { hydrologyTasks } from '@/contract/tasks/hydrology';
import { bootstrapCapacity } from '@/studies/bootstrap/compute';
import { fitScenario } from '@/hydrology/fitting/fit';
import { studyGrowth } from '@/studies/growth/compute';
import { simulate } from '@/simulation/reservoir/simulate';
import type { TaskRunners } from './runner';

export const hydrologyRunners: TaskRunners<typeof hydrologyTasks> = {
  fit: ({ scenario, request }) => fitScenario(scenario, request),
  bootstrap: ({ scenario, request, options }, control) =>
    bootstrapCapacity(scenario, request, options, control),
  simulate: ({ scenario, design, options, sources }, control) =>
    simulate(scenario, design, options, sources, control),
  growth: ({ scenario, options }, control) => studyGrowth(scenario, options, control),
};
