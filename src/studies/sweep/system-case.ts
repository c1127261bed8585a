/** One case of a system's sweep: solved if it leaves figures to be chosen, and then simulated. */
import { sum } from '@/common/arithmetic';
import { badInput } from '@/contract/errors';
import { formatList } from '@/contract/format';
import type { Control } from '@/contract/progress';
import type { System } from '@/contract/system';
import { choicesOf } from '@/contract/system-choices';
import { filledIn, modelFault } from '@/contract/system-design';
import { isRange } from '@/contract/system-parts';
import { SYSTEM_MODELS, type SystemModel, type SystemSolution } from '@/contract/system-solution';
import { advisedCost, advisedDesign } from '@/report/tables/system-solution-words';
import { simulateSystem } from '@/simulation/system/simulate';
import type { SyntheticYears } from '@/simulation/system/synthetic';
import { buildingCost } from '@/sizing/system/design';
import { solveSystem } from '@/sizing/system/solve';
import type { SweepCase, SweepRequest, SweptSystem } from './study';

/** `system` is any of the cases. Null if it has nothing to be chosen. */
export function systemModelOf(system: System, { model }: SweepRequest): SystemModel | null {
  const named = SYSTEM_MODELS.find((own) => own === model);
  if (model && !named)
    throw badInput(`A system's model is ${formatList(SYSTEM_MODELS, 'or')}. "${model}" is a scenario's.`);
  if (!choicesOf(system).length) return null;
  const fault = modelFault(system, named ?? 'simulated');
  if (fault) throw badInput(fault);
  return named ?? 'simulated';
}

/** A capacity that was to be chosen costs the same when the sweep sets it. */
function sweptCost(posed: System, { nodes }: System): number {
  return sum(
    choicesOf(posed).map(({ kind, path }) => {
      const node = nodes[path[1] as number];
      return kind === 'capacity' && node.kind === 'reservoir' && !isRange(node.capacity)
        ? buildingCost(node, node.capacity)
        : 0;
    }),
  );
}

function chosenOf(posed: System, system: System, solution: SystemSolution): SweptSystem['chosen'] {
  const design = advisedDesign(solution)!;
  const swept = sweptCost(posed, system);
  return {
    capacities: choicesOf(system).flatMap(({ kind, node }, c) =>
      kind === 'capacity' ? { name: node, capacity: design[c][0] } : [],
    ),
    cost: swept + advisedCost(solution)!,
    objective: swept + solution.objective!,
    objectiveError: solution.objectiveError ?? 0,
  };
}

/** `posed` is the system before anything was varied. */
export async function systemCase(
  posed: System,
  system: System,
  model: SystemModel | null,
  years: SyntheticYears,
  control: Control,
): Promise<Omit<SweepCase, 'values'>> {
  const solution = model && (await solveSystem(system, { model, ...years }, control));
  const design = solution ? advisedDesign(solution) : [];
  if (!design) return { solution: null, unserved: solution!.infeasibility!.message };
  const { record, synthetic } = simulateSystem(filledIn(system, design), years, control);
  const { users, energy } = synthetic ?? record;
  return {
    solution: null,
    system: {
      chosen: solution && chosenOf(posed, system, solution),
      years: synthetic?.years ?? 0,
      users: users.map(({ name, target, annualReliability, shortage }, u) => ({
        name,
        target,
        reliability: annualReliability,
        onRecord: record.users[u].annualReliability,
        shortage,
      })),
      energy: energy?.mean.value ?? null,
    },
  };
}
