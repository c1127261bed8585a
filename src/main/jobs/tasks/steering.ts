import type { steeringTasks } from '@/contract/tasks/steering';
import { presetsOf, subjectOf } from '@/sizing/steering/subjects';
import { runTrial } from '@/solver/steering/trial';
import type { TaskRunners } from './runner';

export const steeringRunners: TaskRunners<typeof steeringTasks> = {
  steeringPresets: (input) => presetsOf(input, input.script),
  steeringTrial: (input, control) =>
    runTrial(subjectOf(input, input.script.seed), input.script, { steps: input.steps, ...control }),
};
