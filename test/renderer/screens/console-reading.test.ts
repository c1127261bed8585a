import { expect, it } from 'vitest';
import { steeredPlan } from '@/solver/steering/plan';
import { presetScripts } from '@/solver/steering/presets';
import { ScriptedRun } from '@/solver/steering/scripted-run';
import { readProcess } from '@/renderer/screens/console/reading';
import { assess } from '@/solver/solve';
import { outlineOf } from '@/report/tables/steered-outline';
import { example } from '../../support/scenarios';

function begin(name, settings = {}) {
  const script = presetScripts(example(name), 'mixed')['by-hand'];
  const run = new ScriptedRun(steeredPlan(example(name), 'mixed'), {
    ...script,
    settings: { ...script.settings, ...settings },
  });
  const points = [run.observe()];
  function readAfter(steps, optimum) {
    for (let i = 0; i < steps; i++) {
      run.advance();
      points.push(run.observe());
    }
    return readProcess(
      outlineOf({ scenario: example(name), model: 'mixed' }),
      points,
      run.script(null).interventions,
      run.settings,
      optimum,
    );
  }
  return { run, readAfter };
}

it.each([
  ['bodrog-a', { stepSize: 0.1 }, 293.99, 'Progressing', undefined],
  ['bodrog-a', { stepSize: 10 }, 293.99, 'Oscillating', 'Halve the step size'],
  ['bodrog-a', { stepSize: 1e-4 }, 293.99, 'Creeping', 'Double the step size'],
  ['bodrog-c', {}, null, 'Standing still', 'Raise the batch to 80'],
])('%s with %o and optimum %s reads as %s', (name, settings, optimum, title, action) => {
  const reading = begin(name, settings).readAfter(60, optimum);
  expect([reading.title, reading.action?.label]).toEqual([title, action]);
});

it.each([
  ['bodrog-a', 293.98961365, true],
  ['bodrog-a', 293.98961365, false],
  ['bodrog-study', 495.03868343, true],
  ['bodrog-c', 887.21190886, false],
  ['monthly', 386.62751693, true],
])(
  'a novice who takes every suggestion on %s ends within 0.2 per cent of %d (shown: %s)',
  (name, optimum, shown) => {
    const { run, readAfter } = begin(name);
    for (;;) {
      const command = readAfter(12, shown ? optimum : null).action?.command;
      if (command?.kind === 'stop') break;
      if (command) run.intervene(command.change ?? { stepSize: run.settings.stepSize * command.factor });
      expect(run.step).toBeLessThan(1500);
    }
    expect(assess(example(name), run.design(), { model: 'mixed' }).objective / optimum).toBeLessThan(1.002);
  },
);

it.each([
  [() => 0.7, 'Short of the target', undefined],
  [() => 0.99, 'More than needed', undefined],
  [(step) => (step % 2 ? 0.8 : 0.97), 'Swinging', 'Halve the step size'],
  [() => 0.905, 'On target', 'Keep this design'],
])('a falling cost is no progress where the aim is a reliability (%#)', (reliabilityAt, title, action) => {
  const scenario = { ...example('bodrog-a'), costs: undefined, supplyReliability: 0.9 };
  const points = Array.from({ length: 30 }, (_, step) => ({
    ...{ step, estimate: 300 - step, pathLength: step },
    ...{ supplyReliability: reliabilityAt(step), supplyReliabilityError: 0.01 },
  }));
  const reading = readProcess(
    outlineOf({ scenario, model: 'simulated' }),
    points,
    [],
    { rule: 'manual' },
    null,
  );
  expect([reading.title, reading.action?.label]).toEqual([title, action]);
});
