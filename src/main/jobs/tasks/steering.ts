import type { steeringTasks } from '@/contract/tasks/steering';
import { presetScripts } from '@/solver/steering/presets';
import { refuseMisfit, refuseUnsolvable } from '@/solver/steering/refusals';
import { runTrial } from '@/solver/steering/trial';
import { compile } from '@/solver/model/compile';
import type { TaskRunners } from './runner';

export const steeringRunners: TaskRunners<typeof steeringTasks> = {
  async steeringPresets({ scenario, model, script }) {
    await refuseUnsolvable(scenario, model);
    if (script) refuseMisfit(compile(scenario, model), script);
    return presetScripts(scenario, model);
  },
  steeringTrial: ({ scenario, model, script, steps }, control) =>
    runTrial(scenario, model, script, { steps, ...control }),
};
