/** Solves scenario files for a report, as the window does for a project's alternatives. */
import { MODEL_INFO, pairingFault } from '@/contract/catalogue';
import type { Control } from '@/contract/progress';
import {
  askedScenario,
  type ReportAlternative,
  type ReportRun,
  type ReportSettings,
} from '@/contract/report';
import type { Scenario } from '@/contract/scenario';
import { AS_SIZED, type SimulationOptions } from '@/contract/simulation';
import type { SolveOptions } from '@/contract/solution';
import { simulate } from '@/simulation/reservoir/simulate';
import { runStudy } from '@/studies/run';
import { storageNeed } from '@/solver/analysis/storage-need';
import { solve } from '@/sizing/solve';

export interface Plan {
  readonly scenario: Scenario;
  readonly runs: readonly SolveOptions[];
}

export async function solveAlternatives(
  plans: readonly Plan[],
  { sections }: ReportSettings,
  simulation: SimulationOptions | null,
  control: Control,
): Promise<ReportAlternative[]> {
  const alternatives: ReportAlternative[] = [];
  for (const { scenario, runs: requests } of plans) {
    const runs: ReportRun[] = [];
    for (const options of requests) {
      const solution = await solve(scenario, options, control);
      const { label } = MODEL_INFO[options.model];
      runs.push({ label, scenario, solution, stale: false, steering: null, simulations: [] });
    }
    const asked = askedScenario(runs[0]);
    const { design } = runs[0].solution;
    if (simulation && design) {
      const options = requests[0].model === 'simulated' ? { ...simulation, ...AS_SIZED } : simulation;
      runs[0].simulations.push(simulate(asked, design, options, {}, control));
    }
    const analysable = requests[0].model !== 'simulated' && !pairingFault(asked, 'chance');
    alternatives.push({
      name: scenario.name,
      runs,
      need: analysable && sections.includes('summary') ? await storageNeed(asked, control) : null,
      frontier:
        analysable && sections.includes('frontiers')
          ? await runStudy('frontier', { scenario: asked }, control)
          : null,
    });
  }
  return alternatives;
}
