/** Runs the experiments of the paper's Tables 1 to 7 and 9 on the shipped Bodrog scenarios. */
import bodrogA from '@resources/scenarios/bodrog-a.json';
import bodrogB from '@resources/scenarios/bodrog-b.json';
import bodrogC from '@resources/scenarios/bodrog-c.json';
import bodrogEveryGoal from '@resources/scenarios/bodrog-every-goal.json';
import bodrogGamma from '@resources/scenarios/bodrog-gamma.json';
import bodrogStudy from '@resources/scenarios/bodrog-study.json';
import type { Design } from '@/contract/check';
import { HeadpondError } from '@/contract/errors';
import type { Control } from '@/contract/progress';
import type { Scenario } from '@/contract/scenario';
import { parseScenario } from '@/contract/scenario-file';
import type { MethodName } from '@/contract/solution';
import type { SteeringScript } from '@/contract/steering';
import { VERSION } from '@/contract/version';
import { solve } from '@/solver/solve';
import { steeredPlan } from '@/solver/steering/plan';
import { presetScripts } from '@/solver/steering/presets';
import { runTrial } from '@/solver/steering/trial';
import type { Compute } from '../study';
import { assessed, designAt, solved } from './assessed';
import * as paper from './published';
import type {
  LevelRow,
  PaperResults,
  paperStudy,
  Point,
  PublishedExperiment,
  PublishedLevel,
  PublishedStep,
  Repeated,
  Rerun,
  StepRow,
} from './study';

/** An experiment that draws its own years is run with this many seeds, since one run proves little. */
const REPEATS = 11;
const TABLES = [1, 2, 3, 4, 5, 6, 7, 9];

const [a, b, c, study, gamma, everyGoal] = [
  bodrogA,
  bodrogB,
  bodrogC,
  bodrogStudy,
  bodrogGamma,
  bodrogEveryGoal,
].map((file) => parseScenario(file));
const ALTERNATIVES = { A: a, B: b, C: c, D: study, E: study };

type Trace = 'table-5' | 'table-6' | 'table-7';

/** Tables 6 and 7 differ only in their draws, so their seeds are kept apart. */
function scriptOf(trace: Trace, seed: number): SteeringScript<Design> {
  return {
    ...presetScripts(study, 'mixed')[trace],
    seed: (trace === 'table-7' ? seed + REPEATS : seed) >>> 0,
  };
}

async function experiment({ method, size }: PublishedExperiment, seed: number): Promise<Repeated> {
  const outcomes: { design: Design | null; objective: number | null }[] = [];
  for (let repeat = 0; repeat < (method === 'lp-moments' ? 1 : REPEATS); repeat++) {
    const own = (seed + repeat) >>> 0;
    outcomes.push(
      method === 'lp-moments' || method === 'lp-random'
        ? await solve(study, { model: 'mixed', method, points: size, seed: own })
        : await runTrial(steeredPlan(study, 'mixed'), scriptOf(method, own), { steps: size }),
    );
  }
  return {
    assessed: assessed(study, outcomes[0].design!),
    costs: outcomes.map(({ objective }) => objective!).sort((x, y) => x - y),
  };
}

async function rerunPaper(seed: number, { signal, onProgress }: Control = {}): Promise<PaperResults> {
  async function rerun<Published extends { point: Point }, Ours>(
    table: number,
    rows: readonly Published[],
    scenarioOf: (row: Published) => Scenario,
    answer: (row: Published) => Ours | Promise<Ours>,
  ): Promise<Rerun<Published, Ours>[]> {
    const done: Rerun<Published, Ours>[] = [];
    for (const published of rows) {
      if (signal?.aborted) throw new HeadpondError('cancelled', 'The experiments were cancelled.');
      const fraction = (TABLES.indexOf(table) + done.length / rows.length) / TABLES.length;
      onProgress?.({ message: `Table ${table}`, fraction });
      const recomputed = assessed(scenarioOf(published), designAt(published.point));
      done.push({ published, recomputed, ours: await answer(published) });
    }
    return done;
  }

  function levels(
    table: number,
    rows: readonly PublishedLevel[],
    scenario: Scenario,
    method: MethodName,
  ): Promise<LevelRow[]> {
    return rerun(
      table,
      rows,
      () => scenario,
      async ({ level }) => solved(scenario, await solve(scenario, { method, reliability: level })),
    );
  }

  async function steps(table: 5 | 6 | 7, rows: readonly PublishedStep[]): Promise<StepRow[]> {
    const observeAt = rows.map(({ step }) => step);
    const script = scriptOf(`table-${table}`, seed);
    const { points } = await runTrial(steeredPlan(study, 'mixed'), script, {
      steps: observeAt.at(-1),
      observeAt,
    });
    return rerun(
      table,
      rows,
      () => study,
      ({ step }) => {
        // A run that has ended stays where it ended.
        const { stepSize, design } = points.findLast((point) => point.step <= step)!;
        return { stepSize, assessed: assessed(study, design as Design) };
      },
    );
  }

  return {
    seed,
    engineVersion: VERSION,
    table1: await levels(1, paper.TABLE_1, study, 'hyperplane'),
    table2: await levels(2, paper.TABLE_2, study, 'nlp'),
    table3: await levels(3, paper.TABLE_3, gamma, 'nlp'),
    table4: await rerun(
      4,
      paper.TABLE_4,
      () => study,
      (row) => experiment(row, seed),
    ),
    table5: await steps(5, paper.TABLE_5),
    table6: await steps(6, paper.TABLE_6),
    table7: await steps(7, paper.TABLE_7),
    table9: await rerun(
      9,
      paper.TABLE_9,
      ({ name }) => ALTERNATIVES[name],
      async ({ name, model }) => solved(ALTERNATIVES[name], await solve(ALTERNATIVES[name], { model })),
    ),
    optimum: (await solve(study, { model: 'mixed' })).objective!,
    everyGoal: { capacity: (await solve(everyGoal)).design!.capacity, available: a.capacity.max },
  };
}

export const compute: Compute<typeof paperStudy> = ({ request }, control) =>
  rerunPaper(request.seed, control);
