/** The problems that an alternative gives the console, and their names. */
import { MODEL_INFO, pairingFault } from '@/contract/catalogue';
import { STEERED_MODELS, STEERED_SYSTEM_MODELS, type SteeredProblem } from '@/contract/steering';
import { modelFault } from '@/contract/system-design';
import { SYSTEM_MODEL_LABELS, SYSTEM_MODEL_QUESTIONS } from '@/contract/system-solution';
import type { StoredScenario, StoredSystem } from '@/contract/workspace';
import { suitsCarryOver, type AnyRun } from '@/renderer/results/runs';

const SIMULATED_HELP =
  'The reservoir is operated year after year on synthetic flows. With a price on the worst shortage, the run lowers the expected cost; without one, it seeks the capacity that the supply reliability needs.';

export function problemsOf(stored: StoredScenario | StoredSystem): SteeredProblem[] {
  return 'system' in stored
    ? STEERED_SYSTEM_MODELS.map((model) => ({ system: stored.system, model }))
    : STEERED_MODELS.map((model) => ({ scenario: stored.scenario, model }));
}

/** Whether the alternative has the prices or targets that the model goes by. */
export function suits(problem: SteeredProblem): boolean {
  if ('system' in problem) return !modelFault(problem.system, problem.model);
  const { scenario, model } = problem;
  return model === 'simulated' ? suitsCarryOver(scenario) : !pairingFault(scenario, model, 'sqg');
}

export function modelLabel(of: SteeredProblem | AnyRun): string {
  return 'system' in of || 'systemId' in of ? SYSTEM_MODEL_LABELS[of.model] : MODEL_INFO[of.model].label;
}

export function modelHelp(problem: SteeredProblem): string {
  if ('system' in problem) return SYSTEM_MODEL_QUESTIONS[problem.model];
  return problem.model === 'simulated' ? SIMULATED_HELP : MODEL_INFO[problem.model].help;
}
