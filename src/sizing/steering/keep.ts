/** The design that a steered run ends on, as an ordinary solution with its check. None is called optimal. */
import type { Design } from '@/contract/check';
import { formatNumber } from '@/contract/format';
import type { Scenario } from '@/contract/scenario';
import type { Solution } from '@/contract/solution';
import type { PlanModel, SteeredProblem } from '@/contract/steering';
import { ENDING_WORDS } from '@/contract/steering-words';
import type { System } from '@/contract/system';
import type { SystemDesign, SystemModel, SystemSolution } from '@/contract/system-solution';
import { sharedHighs } from '@/solver/linear/lp';
import { estimateGap } from '@/solver/methods/sampled/gap';
import { compile } from '@/solver/model/compile';
import type { Ended } from '@/solver/steering/protocol';
import { assess } from '../solve';
import { avoidable, rounded } from '../system/design';
import { usualYears } from '../system/effort';
import { rareShortageNotes } from '../system/notes';
import { assessSystem } from '../system/solve';

const LOG_ENTRIES = 200;
/** Keeps the wait after a stop short, however long the run was. */
const GAP_YEARS = 30_000;
const UNPROVEN = 'Nothing shows that this design is the cheapest: it is where the run stood.';

function asSteered(
  { script, ending, seconds }: Ended,
  notes: readonly string[],
): Pick<Solution, 'status' | 'method' | 'notes' | 'seconds'> {
  const changes = script.interventions.filter(({ step }) => step < script.steps).length;
  const how = `Steered in the console, with ${changes} ${changes === 1 ? 'change' : 'changes'} on the way. It ended because ${ENDING_WORDS[ending]}.`;
  return { status: 'approximate', method: 'sqg', notes: [how, ...notes], seconds };
}

async function keptPlan(scenario: Scenario, model: PlanModel, ended: Ended): Promise<Solution> {
  const { script, last, history } = ended;
  const design = ended.design as Design;
  const assessed = assess(scenario, design, { model, method: 'sqg', seed: script.seed });
  const { objective, objectiveError, options } = assessed;
  const compiled = compile(scenario, model);
  const { program } = compiled;
  const highs = await sharedHighs();
  const found = estimateGap(program, compiled.toVariables(design), { highs, options }, GAP_YEARS);
  const claimed =
    found.bound === undefined
      ? objective! - objectiveError! - found.gap! * program.objectiveUnit
      : found.bound * program.objectiveUnit;
  const bound = Math.max(0, Math.min(claimed, objective!));
  const logEvery = Math.ceil(history.length / LOG_ENTRIES);
  return {
    ...assessed,
    ...asSteered(ended, assessed.notes),
    bound,
    gap: objective! - bound,
    confidence: found.confidence ?? null,
    estimate: last.runningMean,
    sampleSize: last.observations,
    iterations: last.step,
    log: history
      .filter((_, i) => i > 0 && i % logEvery === 0)
      .map(({ step, estimate }) => ({
        iteration: step,
        phase: 'Held-out estimate',
        objective: estimate,
        bound: null,
      })),
  };
}

/** The simulated model's objective is the capacity, so a cost that was steered by is told in a note. */
function keptCapacity(scenario: Scenario, ended: Ended): Solution {
  const { capacity } = ended.design as Design;
  const { step, estimate, low, high } = ended.last;
  const design = { capacity, releases: scenario.periods.map(() => 0) };
  const assessed = assess(scenario, design, { model: 'simulated', seed: ended.script.seed });
  const margin = Math.max(high - estimate, estimate - low);
  const aim =
    scenario.costs?.worstShortage === undefined
      ? 'It was steered towards the supply reliability alone, not the storage goals.'
      : `It was steered by the cost of capacity and worst shortage, not by the reliability: ${formatNumber(estimate)} ± ${formatNumber(margin, 5, estimate)} on the held-out years.`;
  return { ...assessed, ...asSteered(ended, [aim, UNPROVEN, ...assessed.notes]), iterations: step };
}

async function keptSystem(system: System, model: SystemModel, ended: Ended): Promise<SystemSolution> {
  const design = rounded(system, ended.design as SystemDesign);
  const assessed = await assessSystem(system, design, { model, seed: ended.script.seed });
  const notes = [
    UNPROVEN,
    ...(avoidable(system).length
      ? [
          'A fixed cost has no slope, so the steps did not weigh leaving a reservoir unbuilt. Solving the system does.',
        ]
      : []),
    ...(model === 'mixed' ? rareShortageNotes(assessed.operated!) : []),
    ...assessed.notes,
  ];
  return { ...assessed, ...asSteered(ended, notes), search: { years: usualYears(system, model), starts: 1 } };
}

export async function keptSolution(
  problem: SteeredProblem,
  ended: Ended,
): Promise<Solution | SystemSolution> {
  if ('system' in problem) return keptSystem(problem.system, problem.model, ended);
  const { scenario, model } = problem;
  return model === 'simulated' ? keptCapacity(scenario, ended) : keptPlan(scenario, model, ended);
}
