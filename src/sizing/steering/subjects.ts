/** Any problem as a subject of the console, with its ready-made runs. A subject depends only on its arguments. */
import { DEFAULT_SEED } from '@/contract/solution';
import { SCRIPT_FORMAT, type Preset, type SteeredProblem, type SteeringScript } from '@/contract/steering';
import { SqgProcess } from '@/solver/methods/sqg/process';
import { sampledSettings } from '@/solver/methods/sqg/set-ups';
import { refuseUnsolvable, steeredPlan } from '@/solver/steering/plan';
import { presetScripts } from '@/solver/steering/presets';
import { ScriptedRun } from '@/solver/steering/scripted-run';
import type { Subject } from '@/solver/steering/subject';
import { steeredScenario } from './scenario';
import type { SteeredSimulation } from './simulation';
import { steeredSystem } from './system';

type Presets = Partial<Record<Preset, SteeringScript>>;

const SELF_TUNING_STEPS = 400;
/** A simulation's slopes have no known size, so a run by hand begins at a share of what self-tuning first finds. */
const BY_HAND = { pilotSteps: 6, share: 0.25, batch: 2 } as const;

export function subjectOf(problem: SteeredProblem, seed: number): Subject {
  if ('system' in problem) return steeredSystem(problem.system, problem.model, seed);
  const { scenario, model } = problem;
  return model === 'simulated' ? steeredScenario(scenario) : steeredPlan(scenario, model);
}

function simulatedPresets(subject: SteeredSimulation): Presets {
  const { problem, start } = subject;
  const settings = sampledSettings(problem, SELF_TUNING_STEPS);
  const script: SteeringScript = {
    format: SCRIPT_FORMAT,
    seed: DEFAULT_SEED,
    start,
    settings,
    interventions: [],
    steps: 0,
    ending: null,
  };
  const pilot = new SqgProcess(problem, subject.toPoint(start), settings, DEFAULT_SEED);
  while (pilot.tally.step < BY_HAND.pilotSteps) pilot.advance();
  const stepSize = Number((BY_HAND.share * pilot.tally.stepSize).toPrecision(1));
  const manual = {
    rule: 'manual',
    stepSize,
    batch: BY_HAND.batch,
    averaging: false,
    maxObservations: null,
  } as const;
  return { 'by-hand': { ...script, settings: { ...settings, ...manual } }, 'self-tuning': script };
}

/** Refuses a problem that cannot be run, and a `script` that does not fit it. */
export async function presetsOf(problem: SteeredProblem, script?: SteeringScript): Promise<Presets> {
  if ('scenario' in problem && problem.model !== 'simulated') {
    const { scenario, model } = problem;
    await refuseUnsolvable(scenario, model);
    if (script) new ScriptedRun(subjectOf(problem, script.seed), script);
    return presetScripts(scenario, model);
  }
  const subject = subjectOf(problem, DEFAULT_SEED) as SteeredSimulation;
  if (script) new ScriptedRun(subject, script);
  return simulatedPresets(subject);
}
