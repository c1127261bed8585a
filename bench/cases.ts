/** The work that is timed, its peers and its targets. */
import type { Scenario } from '@/contract/scenario';
import { simulateOutcome } from '@/simulation/reservoir/simulate';
import { solve } from '@/solver/solve';
import { example, normalProbability, orthantAtOptimum, withFittedMatrix } from './inputs';
import type { Program } from './measure';
import type { Job } from './ours';

export interface Case {
  readonly name: string;
  readonly job: Job;
  readonly reference?: { readonly value: number; readonly relative?: boolean };
}

interface Comparison extends Case {
  readonly peers: readonly { label: string; program: Program; onRequest?: boolean }[];
  /** The least ratio of the fastest peer's time to ours. */
  readonly target: number;
}

interface Budget extends Case {
  readonly seconds?: number;
}

/** By deterministic quadrature and SLSQP in SciPy, which the structure of these examples allows. */
const OPTIMUM = { monthly: 369.62970482, weekly: 388.94184029, chanceA: 290.11435592, mixedA: 293.98961365 };
const PROBABILITY_TOLERANCE = 1e-4;
const SIMULATED_YEARS = 10_000;

const objective = (value: number): Case['reference'] => ({ value, relative: true });

function chance(name: string, scenario: Scenario, optimum: number, target: number): Comparison {
  const program = { script: 'chance.py', input: scenario };
  return {
    name: `Chance model, ${name}`,
    job: { kind: 'solve', scenario, request: {} },
    reference: objective(optimum),
    peers: [{ label: 'SciPy SLSQP', program, onRequest: scenario.periods.length > 12 }],
    target,
  };
}

async function probability(name: string, scenario: Scenario): Promise<Comparison> {
  const input = { orthant: await orthantAtOptimum(scenario), tolerance: PROBABILITY_TOLERANCE };
  return {
    name: `Normal probability, ${name}`,
    job: { kind: 'probability', ...input },
    reference: { value: normalProbability(input.orthant, PROBABILITY_TOLERANCE / 30, true) },
    peers: [
      { label: 'SciPy', program: { script: 'probability.py', input } },
      { label: 'R mvtnorm', program: { script: 'probability.R', input } },
    ],
    target: 2,
  };
}

function onPoints(points: number): Case {
  return {
    name: `Mixed model, ${points.toLocaleString('en-US')} points`,
    job: {
      kind: 'solve',
      scenario: example('bodrog-a'),
      request: { model: 'mixed', method: 'l-shaped', points },
    },
    reference: objective(OPTIMUM.mixedA),
  };
}

function largeLp(points: number): Comparison {
  const program = { script: 'large_lp.py', input: { scenario: example('bodrog-a'), points } };
  return { ...onPoints(points), peers: [{ label: 'HiGHS through SciPy', program }], target: 50 };
}

function sweep(monthly: Scenario): Comparison {
  const scenarios = Array.from({ length: 100 }, (_, i) => ({
    ...monthly,
    supplyReliability: 0.9 + 0.0009 * i,
  }));
  return {
    name: 'Sweep of 100 scenarios, two workers',
    job: { kind: 'pool', scenarios, cores: 2 },
    reference: objective(OPTIMUM.monthly),
    peers: [{ label: 'One worker', program: { job: { kind: 'pool', scenarios, cores: 1 } } }],
    target: 1.7,
  };
}

async function simulation(scenario: Scenario, explained: boolean): Promise<Job & { kind: 'simulate' }> {
  const design = (await solve(scenario)).design!;
  return { kind: 'simulate', scenario, design, years: SIMULATED_YEARS, explained };
}

export async function comparisons(record: string | undefined): Promise<Comparison[]> {
  const [monthly, weekly, fitted] = [example('monthly'), example('weekly'), await withFittedMatrix(record)];
  const simulated = await simulation(monthly, false);
  const { scenario, design, years } = simulated;
  return [
    chance('monthly', monthly, OPTIMUM.monthly, 10),
    // No exact optimum is known, so the other method's stands in.
    chance('fitted matrix', fitted, (await solve(fitted, { method: 'hyperplane' })).objective!, 10),
    chance('weekly', weekly, OPTIMUM.weekly, 50),
    await probability('12 dimensions', monthly),
    await probability('fitted matrix', fitted),
    await probability('52 dimensions', weekly),
    largeLp(100_000),
    sweep(monthly),
    {
      name: 'Simulation of 10,000 monthly years',
      job: simulated,
      reference: {
        value: simulateOutcome(scenario, design, { years: 100_000, family: 'lognormal', seed: 2 })
          .annualReliability.value,
      },
      peers: [{ label: 'R loop', program: { script: 'simulate.R', input: { scenario, design, years } } }],
      target: 20,
    },
  ];
}

function start(name: string, first: boolean, text: string): Budget {
  return { name, job: { kind: 'start-up', first, text }, seconds: 2 };
}

export async function budgets(): Promise<Budget[]> {
  const scenario = example('bodrog-a');
  return [
    ...[10_000, 100_000, 1_000_000].map(onPoints),
    { name: 'Simulation with its explanation', job: await simulation(example('monthly'), true) },
    {
      name: 'Bodrog solve and check in a warm worker',
      job: { kind: 'pool', scenarios: [scenario], cores: 1 },
      reference: objective(OPTIMUM.chanceA),
      seconds: 0.03,
    },
    {
      name: '100,000 quasigradient steps',
      job: {
        kind: 'solve',
        scenario,
        request: { model: 'mixed', method: 'sqg-paper', observations: 100_000 },
      },
      reference: objective(OPTIMUM.mixedA),
      seconds: 1,
    },
    start('Start, to the first figures', false, '290.11'),
    start('Start, to the verdict', false, 'of storage is missing'),
    start('Very first start, to the verdict', true, 'of storage is missing'),
    { name: 'Reading 100 years of daily flows', job: { kind: 'record', years: 100 }, seconds: 0.5 },
  ];
}
