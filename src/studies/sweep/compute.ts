import { pairingFault } from '@/contract/catalogue';
import { badInput, toFailure } from '@/contract/errors';
import type { Control } from '@/contract/progress';
import type { Scenario } from '@/contract/scenario';
import { parseScenario } from '@/contract/scenario-file';
import type { SolveRequest } from '@/contract/solution';
import { parseSystem } from '@/contract/system-file';
import { solve } from '@/sizing/solve';
import type { InParts, InputOf } from '../study';
import { studyYears } from '../system-years';
import { planSweep, planSystemSweep } from './plan';
import type { Sweep, SweepAxis, SweepCase, sweepStudy } from './study';
import { systemCase, systemModelOf } from './system-case';

type Input = InputOf<typeof sweepStudy>;
type Outcome = Omit<SweepCase, 'values'>;

interface Prepared {
  readonly model: Sweep['model'];
  readonly axes: SweepAxis[];
  readonly cases: number[][];
  /** Validates its case: two values that are each allowed may not be so together. */
  run(values: readonly number[], control: Control): Promise<Outcome>;
}

async function scenarioCase(scenario: Scenario, request: SolveRequest, control: Control): Promise<Outcome> {
  const { model, status, design, objective, objectiveError, check, operated, onRecord, infeasibility } =
    await solve(scenario, request, control);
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
}

/** Refuses what is wrong with the whole sweep. */
function prepare(input: Input): Prepared {
  const { request } = input;
  const { vary, seed } = request;
  if ('system' in input) {
    const { axes, cases, subjectAt } = planSystemSweep(input.system, vary);
    const model = systemModelOf(subjectAt(cases[0]), request);
    const years = { years: studyYears(input.system, request.years), seed };
    return {
      model,
      axes,
      cases,
      run: (values, control) =>
        systemCase(input.system, parseSystem(subjectAt(values), 'This case'), model, years, control),
    };
  }
  const { model = 'chance', years } = request;
  if (model === 'foresight' || years !== undefined)
    throw badInput(
      `${years === undefined ? 'The foresight model' : '"years"'} is for the sweep of a system, not of a scenario.`,
    );
  const fault = pairingFault(input.scenario, model);
  if (fault) throw badInput(fault);
  const { axes, cases, subjectAt } = planSweep(input.scenario, vary);
  return {
    model,
    axes,
    cases,
    run: (values, control) =>
      scenarioCase(parseScenario(subjectAt(values), 'This case'), { model, seed }, control),
  };
}

function gather(input: Input, outcomes: readonly (Outcome | null)[]): Sweep {
  const { model, axes, cases } = prepare(input);
  return { model, axes, cases: cases.map((values, i) => ({ values, solution: null, ...outcomes[i] })) };
}

export const compute: InParts<typeof sweepStudy, Outcome> = {
  async part(input, index, control) {
    const { cases, run } = prepare(input);
    try {
      return await run(cases[index], control);
    } catch (error) {
      const { code, message } = toFailure(error);
      if (code === 'cancelled') throw error;
      return { solution: null, fault: message };
    }
  },
  gather,
  gatherUnfinished: gather,
};
