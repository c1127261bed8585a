import { pairingFault } from '@/contract/catalogue';
import { badInput, toFailure } from '@/contract/errors';
import { parseScenario } from '@/contract/scenario-file';
import { solve } from '@/sizing/solve';
import type { InParts, InputOf } from '../study';
import { planSweep } from './plan';
import type { Sweep, SweepCase, sweepStudy } from './study';

type Outcome = Omit<SweepCase, 'values'>;

function gather(
  { scenario, request }: InputOf<typeof sweepStudy>,
  outcomes: readonly (Outcome | null)[],
): Sweep {
  const { axes, cases } = planSweep(scenario, request.vary);
  return {
    model: request.model,
    axes,
    cases: cases.map((values, i) => ({ values, solution: null, ...outcomes[i] })),
  };
}

export const compute: InParts<typeof sweepStudy, Outcome> = {
  async part({ scenario, request: { vary, model, seed } }, index, control) {
    const fault = pairingFault(scenario, model);
    if (fault) throw badInput(fault);
    const { cases, scenarioAt } = planSweep(scenario, vary);
    try {
      // Two values that are each allowed may not be so together.
      const varied = parseScenario(scenarioAt(cases[index]), 'This case');
      const solution = await solve(varied, { model, seed }, control);
      const { status, design, objective, objectiveError, check, operated, onRecord, infeasibility } =
        solution;
      const highestReliability = infeasibility?.highestReliability;
      return {
        solution: {
          model,
          status,
          design,
          objective,
          objectiveError,
          check,
          operated,
          onRecord,
          highestReliability,
        },
      };
    } catch (error) {
      const { code, message } = toFailure(error);
      if (code === 'cancelled') throw error;
      return { solution: null, fault: message };
    }
  },
  gather,
  gatherUnfinished: gather,
};
