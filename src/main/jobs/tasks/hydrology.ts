import type { hydrologyTasks } from '@/contract/tasks/hydrology';
import { simulate } from '@/simulation/reservoir/simulate';
import { DEFAULT_SEED } from '@/contract/solution';
import { generate } from '@/hydrology/synthetic/generate';
import { syntheticCsv } from '@/report/export/synthetic-years';
import { trustOf } from '@/sizing/trust';
import type { TaskRunners } from './runner';

export const hydrologyRunners: TaskRunners<typeof hydrologyTasks> = {
  trust: ({ alternative }, control) => trustOf(alternative, DEFAULT_SEED, control),
  syntheticCsv: ({ alternative }) => [...syntheticCsv(generate(alternative))].join(''),
  simulate: ({ scenario, design, options, sources }, control) =>
    simulate(scenario, design, options, sources, control),
};
