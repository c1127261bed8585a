/** A given design under one model: its objective, and the requirements that it breaks. */
import type { Design } from '@/contract/check';
import { badInput } from '@/contract/errors';
import { missingCostsFault } from '@/contract/catalogue';
import type { Score } from '@/contract/explanation';
import type { Scenario } from '@/contract/scenario';
import type { ModelName } from '@/contract/solution';
import { compile } from '../model/compile';
import { formValue } from '../model/program';
import { SUPPLY, type RowLimit } from '../model/requirements';
import { requireDesignFor } from './check';
import {
  brokenBound,
  jointProbability,
  jointReaches,
  reaches,
  trueObjective,
  VOLUME_ROUNDING,
} from './evaluate';

export function scoreDesign(scenario: Scenario, design: Design, model: ModelName): Score {
  requireDesignFor(scenario, design);
  const fault = missingCostsFault(scenario, model);
  if (fault) throw badInput(fault);
  const { program, rowLimits, bounds, toVariables } = compile(scenario, model);
  const x = toVariables(design);
  const holds = ({ form, chance }: RowLimit): boolean => {
    const short = -formValue(form, x);
    return short <= VOLUME_ROUNDING || (!!chance && reaches(chance.levelIfEased(short), chance.level));
  };
  const limits = [
    ...bounds.flatMap((pair, j) => brokenBound(pair, x[j]) ?? []),
    ...rowLimits.filter((limit) => !holds(limit)),
  ];
  const { joint, objectiveUnit } = program;
  const supplied = !joint || jointReaches(joint, jointProbability(joint, x), joint.level);
  const broken = [...(supplied ? [] : [SUPPLY]), ...limits.map(({ requirement }) => requirement)];
  const { value, error } = trueObjective(program, x);
  return {
    objective: value * objectiveUnit,
    objectiveError: error * objectiveUnit,
    feasible: !broken.length,
    broken,
  };
}
