/**
 * Verifies a design by running it on synthetic years and on a record. The same synthetic years go through each
 * stage from the model's reservoir to the real one, which splits a goal's departure from its promise by cause.
 */
import { lacksRoom, type Design, type Goal } from '@/contract/check';
import { badInput } from '@/contract/errors';
import type { Sources } from '@/contract/fit';
import { formatNumber } from '@/contract/format';
import type { Control } from '@/contract/progress';
import type { Scenario } from '@/contract/scenario';
import {
  SIMULATION_FORMAT,
  SIMULATION_LIMITS,
  simulationOptionsSchema,
  type Outcome,
  type Simulation,
  type SimulationOptions,
  type SimulationRequest,
} from '@/contract/simulation';
import { parseWith } from '@/contract/validate';
import { VERSION } from '@/contract/version';
import { checkDesign, requireDesignFor } from '@/solver/analysis/check';
import { Random } from '@/solver/probability/random';
import { checkpoint } from '@/common/checkpoint';
import { differences } from '@/hydrology/synthetic/increments';
import type { River } from '@/hydrology/synthetic/generator';
import { riverOf } from '@/hydrology/synthetic/river';
import { inflowYears } from '@/hydrology/years';
import { explain, operatingAssumptions, recordWarnings, syntheticWarnings } from './explain';
import { carriedSource, historyOf, type History } from './history';
import { blocksFor, goalCounter, goalReliability } from '../measures';
import { inflowMoments, outcomeOf, type Operated } from './outcome';
import { operate, type Reservoir, type Trace } from './reservoir';
import { evaporationVolumes } from './evaporation';
import { goalsOf, startingFull } from './operation';
import { stagesOf } from './stages';
import { operateSettled, STREAMS, syntheticYears, WARM_UP_YEARS } from './synthetic-run';

/** Finds what is wrong whatever the design, so that a caller need not solve first. */
export function refuseUnusable(
  scenario: Scenario,
  { years, evaporation }: SimulationOptions,
  sources: Sources,
): void {
  const { periods } = scenario;
  if (years * periods.length > SIMULATION_LIMITS.steps) {
    const most = Math.floor(SIMULATION_LIMITS.steps / periods.length);
    throw badInput(
      `With ${periods.length} periods, at most ${formatNumber(most, 1)} years can be simulated.`,
    );
  }
  if (sources.demand && !sources.inflow && !scenario.record) {
    throw badInput('A demand record is simulated beside an inflow record: give that too.');
  }
  if (sources.inflow) inflowYears(scenario, sources.inflow);
  if (evaporation) evaporationVolumes(scenario, evaporation);
}

function flowsOf(river: River, trace: Trace): Simulation['flows'] {
  return inflowMoments(trace, river.mean).map((generated, k) => ({
    wanted: { mean: river.mean[k], sd: river.sd[k], lagOne: k ? river.correlation[k][k - 1] : river.yearEnd },
    generated,
  }));
}

/** A scenario with a record starts it full, as its sizing and its operation do. */
function runHistory(scenario: Scenario, asked: Reservoir, { trace, years }: History): Operated {
  const reservoir = scenario.record ? startingFull(asked) : asked;
  const totals = operate(reservoir, trace, years.length);
  return { reservoir, trace, totals, blocks: blocksFor(trace, years.length) };
}

/** The synthetic years of `simulate` alone, with no promise or causes: for trying many designs. */
export function simulateOutcome(
  scenario: Scenario,
  design: Design,
  request: SimulationRequest = {},
): Outcome {
  const options = parseWith(simulationOptionsSchema, request, 'The simulation');
  const { years, seed } = options;
  requireDesignFor(scenario, design);
  refuseUnusable(scenario, options, {});
  const { reservoir } = stagesOf(scenario, design, options).at(-1)!;
  const generated = syntheticYears(scenario, riverOf(scenario, options).river, years, seed);
  const { trace } = generated;
  const totals = operateSettled(reservoir, generated);
  const periods = scenario.periods.map(({ name }) => name);
  return outcomeOf({ reservoir, trace, totals, blocks: blocksFor(trace, years) }, periods, (y) => y + 1);
}

/** A simulated year is supplied only if every demand is, so a missed fixed demand undoes the promise of supply. */
function withOneSupplyGoal([supply, ...others]: readonly Goal[]): Goal[] {
  const storage = others.filter(({ kind }) => kind !== 'supply');
  const broken = storage.length < others.length;
  return [broken ? { ...supply, reliability: 0, error: 0, met: false } : supply, ...storage];
}

export function simulate(
  scenario: Scenario,
  design: Design,
  request: SimulationRequest = {},
  sources: Sources = {},
  control: Control = {},
): Simulation {
  const options = parseWith(simulationOptionsSchema, request, 'The simulation');
  const { years, seed } = options;
  requireDesignFor(scenario, design);
  refuseUnusable(scenario, options, sources);
  const stages = stagesOf(scenario, design, options);
  const inflow = sources.inflow ?? carriedSource(scenario);
  const history =
    inflow && historyOf(scenario, inflow, sources.demand, new Random(seed, STREAMS.recordDemand));

  checkpoint(control, "Checking the model's promise", 0);
  const check = options.unplanned ? null : checkDesign(scenario, design);
  const planned = check && withOneSupplyGoal(check.goals.filter((goal) => !lacksRoom(goal)));
  const goals = planned ?? goalsOf(scenario);
  const counters = goals.map((goal) => goalCounter(scenario, design.capacity, goal));

  checkpoint(control, 'Generating synthetic years', 0.2);
  const { river, assumptions } = riverOf(scenario, options, history?.inflows);
  const generated = syntheticYears(scenario, river, years, seed);
  const { trace } = generated;

  const runs = stages.map(({ reservoir, carriesOver }, i) => {
    checkpoint(control, 'Operating the reservoir', 0.5 + (0.4 * i) / stages.length);
    const totals = carriesOver ? operateSettled(reservoir, generated) : operate(reservoir, trace, 1);
    return { reservoir, totals, reliabilities: counters.map((count) => count(trace, 0, years) / years) };
  });

  checkpoint(control, 'Measuring', 0.9);
  const { reservoir, totals } = runs.at(-1)!;
  const blocks = blocksFor(trace, years);
  const recorded = history && runHistory(scenario, reservoir, history);
  const periods = scenario.periods.map(({ name }) => name);
  const promises = planned?.map(({ reliability }) => reliability) ?? runs[0].reliabilities;
  const figures = {
    format: SIMULATION_FORMAT,
    engineVersion: VERSION,
    unit: scenario.unit,
    ...(scenario.curve?.level && { curve: scenario.curve }),
    periods,
    design,
    options,
    synthetic: outcomeOf({ reservoir, trace, totals, blocks }, periods, (y) => y + 1),
    record:
      history && recorded
        ? {
            name: history.name,
            scale: history.scale,
            firstYear: history.years[0],
            lastYear: history.years.at(-1)!,
            ...outcomeOf(recorded, periods, (y) => history.years[y]),
          }
        : null,
    goals: goals.map(({ kind, name, period, volume, target }, g) => ({
      ...{ kind, name, period, volume, target, promised: promises[g] },
      synthetic: goalReliability(trace, blocks, counters[g]),
      record: recorded ? goalReliability(recorded.trace, recorded.blocks, counters[g]) : null,
      effects: differences(runs.map(({ reliabilities }) => reliabilities[g] - promises[g])),
    })),
    causes: stages.map(({ cause }) => cause),
    flows: flowsOf(river, trace),
  } as const;
  return {
    ...figures,
    explanation: explain(scenario, figures),
    assumptions: [
      ...assumptions,
      ...(history?.assumptions ?? []),
      ...operatingAssumptions(scenario, options, WARM_UP_YEARS),
    ],
    warnings: [
      ...(check?.warnings ?? []),
      ...(history ? recordWarnings(history, river, trace) : []),
      ...syntheticWarnings(figures),
    ],
  };
}
