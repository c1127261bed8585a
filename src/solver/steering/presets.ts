/** The console's ready-made runs, in a scenario's own units. */
import type { Design } from '@/contract/check';
import type { Scenario } from '@/contract/scenario';
import { DEFAULT_SEED } from '@/contract/solution';
import { SCRIPT_FORMAT, type Preset, type PlanModel, type SteeringScript } from '@/contract/steering';
import { volumeFactor } from '@/contract/units';
import { paperSetUp, selfTuningSetUp, userStepSize, type SetUp } from '../methods/sqg/set-ups';
import { compile } from '../model/compile';
import type { Program } from '../model/program';

/** The volume that stands for the paper's 1 Mm³: just that on a river of the Bodrog's size, else a round figure in proportion. */
function paperVolume({ unit }: Scenario, { variableUnit }: Program): number {
  const million = volumeFactor('Mm3', unit);
  return Math.abs(Math.log2(variableUnit / million)) < 1 ? million : Number(variableUnit.toPrecision(1));
}

export function presetScripts(scenario: Scenario, model: PlanModel): Record<Preset, SteeringScript<Design>> {
  const { program } = compile(scenario, model);
  const volume = paperVolume(scenario, program);
  const price = program.objectiveUnit / program.variableUnit;
  const inPaperUnits = { ...program, variableUnit: volume, objectiveUnit: volume * price };
  const stepSize = (ofPaper: number): number => userStepSize(inPaperUnits, ofPaper);

  const scriptOf = ({ start, settings }: SetUp, unit: number): SteeringScript<Design> => {
    const [capacity, ...releases] = start.map((value) => Number((value * unit).toPrecision(6)));
    const progress = { interventions: [], steps: 0, ending: null };
    return {
      format: SCRIPT_FORMAT,
      seed: DEFAULT_SEED,
      start: { capacity, releases },
      settings,
      ...progress,
    };
  };
  const automatic = scriptOf(paperSetUp(inPaperUnits), volume);
  const selfTuning = scriptOf(selfTuningSetUp(program), program.variableUnit);
  const manual = { ...automatic.settings, rule: 'manual', minStepSize: null } as const;

  return {
    'by-hand': {
      ...automatic,
      start: selfTuning.start,
      settings: { ...manual, stepSize: stepSize(1), batch: 20, maxObservations: null },
    },
    'self-tuning': selfTuning,
    'table-5': {
      ...automatic,
      // 100 steps, each of 20 probes that take two observations.
      settings: {
        ...manual,
        stepSize: stepSize(10),
        direction: 'box-search',
        batch: 20,
        maxObservations: 4000,
      },
      interventions: [
        { step: 10, change: { stepSize: stepSize(2) } },
        { step: 25, change: { stepSize: stepSize(0.2) } },
        { step: 30, change: { delta: 5 * volume } },
      ],
    },
    'table-6': automatic,
    'table-7': { ...automatic, seed: DEFAULT_SEED + 1 },
  };
}
