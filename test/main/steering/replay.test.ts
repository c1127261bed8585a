import { describe, expect, it } from 'vitest';
import { scaleVolumes } from '@/common/scenario-scale';
import { DIRECTIONS, STEERING_LIMITS, STEP_RULES } from '@/contract/steering';
import { steeredPlan } from '@/solver/steering/plan';
import { presetScripts } from '@/solver/steering/presets';
import { Recorder } from '@/solver/steering/recorder';
import { ScriptedRun } from '@/solver/steering/scripted-run';
import { runTrial } from '@/solver/steering/trial';
import { spreadOf } from '@/report/tables/steering';
import { Random } from '@/solver/probability/random';
import { example } from '../../support/scenarios';

const study = example('bodrog-study');
const presets = presetScripts(study, 'mixed');
const asStored = (value) => JSON.parse(JSON.stringify(value));

function randomChange(random) {
  const pick = (choices) => choices[random.uint32() % choices.length];
  return pick([
    { stepSize: random.uniform() },
    { rule: pick(STEP_RULES) },
    { direction: pick(DIRECTIONS), delta: 1 + random.uniform() },
    { batch: pick([1, 3, 10]), newestWeight: pick([0.3, 1]) },
    { [pick(['commonRandomNumbers', 'normalise', 'reduceVariance', 'averaging'])]: pick([true, false]) },
  ]);
}

it.each([
  ['bodrog-a', 'mixed'],
  ['bodrog-gamma', 'mixed'],
  ['bodrog-penalties-curved', 'penalty'],
  ['bodrog-penalties-linear', 'joint-penalty'],
])('a run on %s, %s, steered at random, replays and resumes to the last digit', (name, model) => {
  const scenario = example(name);
  for (let seed = 1; seed <= 4; seed++) {
    const random = new Random(seed, 9);
    const live = new ScriptedRun(steeredPlan(scenario, model), {
      ...presetScripts(scenario, model)['by-hand'],
      seed,
    });
    let checkpoint;
    while (live.step < 400) {
      while (random.uniform() < 0.15) live.intervene(randomChange(random));
      if (live.step === 351) checkpoint = asStored(live.save());
      live.advance();
    }
    const script = asStored(live.script(null));
    expect(runTrial(steeredPlan(scenario, model), script, { steps: 400 }).points).toEqual([live.observe()]);

    const resumed = new ScriptedRun(steeredPlan(scenario, model), script);
    resumed.restore(checkpoint);
    while (resumed.step < 400) resumed.advance();
    expect(resumed.observe()).toEqual(live.observe());
  }
});

// Stored scripts hold no results. If these figures move, old runs resume to other numbers: raise SCRIPT_FORMAT.
it('stored scripts give the numbers that they gave when their format was fixed', () => {
  const reached = Object.values(presets).map((script) => {
    const [{ runningMean, pathLength }] = runTrial(steeredPlan(study, 'mixed'), script, {
      steps: 100,
    }).points;
    return `${runningMean.toFixed(5)} ${pathLength.toFixed(5)}`;
  });
  expect(reached).toMatchInlineSnapshot(`
    [
      "500.58506 107.07281",
      "499.18157 62.26843",
      "642.23678 1722.40341",
      "547.55875 1114.27014",
      "554.75364 1186.32459",
    ]
  `);
});

it('a change past the limit is refused, and the run goes on', () => {
  const run = new ScriptedRun(steeredPlan(study, 'mixed'), presets['by-hand']);
  while (run.step < STEERING_LIMITS.interventions) {
    run.intervene({ batch: 1 });
    run.advance();
  }
  expect(() => run.intervene({ batch: 2 })).toThrow('at most 2000 changes');
  expect(run.settings.batch).toBe(1);
});

it('a recording that cannot be read is passed over', () => {
  const run = new ScriptedRun(steeredPlan(study, 'mixed'), presets['by-hand']);
  expect(new Recorder(run, '{"format":', 5000).history).toEqual([run.observe()]);
  expect(run.step).toBe(0);
});

describe('the presets', () => {
  it("follow Table 5's schedule, and end about where its run did", () => {
    const observeAt = [10, 11, 24, 26];
    const trials = [1, 2, 3, 4, 5, 6, 7].map((seed) =>
      runTrial(steeredPlan(study, 'mixed'), { ...presets['table-5'], seed }, { observeAt }),
    );
    expect(presets['table-5'].start).toEqual({ capacity: 1000, releases: [100, 100, 100, 100] });
    expect(trials[0].points.map(({ stepSize }) => stepSize)).toEqual([10, 2, 2, 0.2, 0.2]);
    expect(trials[0].points.at(-1)).toMatchObject({ step: 100, observations: 4000 });
    expect(spreadOf(trials.map(({ objective }) => objective)).median).toBeLessThan(496);
  });

  it('make two different runs of 1,000 steps for Tables 6 and 7', () => {
    const [six, seven] = ['table-6', 'table-7'].map((name) =>
      runTrial(steeredPlan(study, 'mixed'), presets[name]),
    );
    expect([six.points[0].step, seven.points[0].step]).toEqual([1000, 1000]);
    expect(six.design).not.toEqual(seven.design);
  });

  it('make the same run in cubic metres', () => {
    const inMetres = { ...scaleVolumes(study, 1e6), unit: 'm3' };
    const { objective } = runTrial(
      steeredPlan(inMetres, 'mixed'),
      presetScripts(inMetres, 'mixed')['table-5'],
    );
    expect(objective / 1e6).toBeCloseTo(
      runTrial(steeredPlan(study, 'mixed'), presets['table-5']).objective,
      4,
    );
  });
});
