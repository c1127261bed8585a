/** Stored runs as the comparisons need them. */
import { MODEL_INFO, pairingFault } from '@/contract/catalogue';
import { REPORTED_SYSTEM_MODELS } from '@/contract/report';
import type { Scenario } from '@/contract/scenario';
import { asksNothing } from '@/contract/scenario-blank';
import { MODELS, type ModelName, type Solution } from '@/contract/solution';
import type { Id, Run, RunSummary, SystemRun, SystemRunSummary } from '@/contract/workspace';
import type { Entry } from '@/report/tables/comparison';
import { advisedCapacity } from '@/report/tables/sizing';
import { STATUS_WORDS } from '@/report/tables/words';
import { call, useLiveWork, type LiveWork } from '../client';
import type { Choice } from '../kit';
import { projectPath } from '../navigation';

export interface RunEntry extends Entry {
  /** Where the entry's heading leads. */
  readonly link?: string;
}

export type AnyRun = RunSummary | SystemRunSummary;

export const MOST_COMPARED = 6;

type Tone = 'neutral' | 'info' | 'good' | 'warn' | 'bad';

const UNFINISHED: Readonly<Record<Exclude<RunSummary['state'], 'done'>, { word: string; tone: Tone }>> = {
  running: { word: 'Running', tone: 'info' },
  paused: { word: 'Paused', tone: 'info' },
  failed: { word: 'Failed', tone: 'bad' },
  interrupted: { word: 'Interrupted', tone: 'warn' },
};
/** Green is kept for the verdict: a model's optimum may still fail in operation. */
const STATUS_TONES = { optimal: 'info', approximate: 'neutral', stopped: 'warn', infeasible: 'bad' } as const;

export function runStanding(run: AnyRun): { word: string; tone: Tone } {
  const { state, status } = run;
  if (state !== 'done') return UNFINISHED[state];
  if ('method' in run && run.method === 'given') return { word: 'Checked', tone: 'neutral' };
  return { word: STATUS_WORDS[status ?? 'stopped'], tone: STATUS_TONES[status ?? 'stopped'] };
}

export function runPath(run: AnyRun): string {
  return projectPath(run.projectId, `runs/${'systemId' in run ? 'systems/' : ''}${run.id}`);
}

export function entryOf(run: Run, name = run.label): RunEntry {
  const { scenario, solution, stale, simulations } = run;
  const simulation = simulations.at(-1)?.simulation;
  return { name, scenario, solution, stale, simulation, absence: runStanding(run).word, link: runPath(run) };
}

/** True if the run can stand for its model: it is the scenario's own problem, solved to the end and well. */
export function isReference({ solution, options, steered, method, stale }: Run): boolean {
  if (!solution || stale || steered || method === 'given' || options.reliability !== undefined) return false;
  return solution.status === 'approximate' ? options.method === 'auto' : solution.status !== 'stopped';
}

/** The listed runs in full. They are loaded again when a summary changes. */
export function useFullRuns(summaries: () => readonly { readonly id: Id }[] | null): LiveWork<Run[]> {
  return useLiveWork(summaries, (listed) => Promise.all(listed.map(({ id }) => call('runs.get', { id }))), {
    keep: true,
  });
}

/** Of a system's runs, listed newest first: for each model the last that solved it as it is now, the most apt first. */
export function standingSystemRuns(listed: readonly SystemRunSummary[]): Promise<SystemRun[]> {
  const newest = REPORTED_SYSTEM_MODELS.flatMap(
    (model) =>
      listed.find((run) => run.model === model && run.state === 'done' && !run.stale && !run.steered) ?? [],
  );
  return Promise.all(newest.map(({ id }) => call('systemRuns.get', { id })));
}

export function modelsFor(scenario: Scenario): ModelName[] {
  return MODELS.filter((model) => !pairingFault(scenario, model));
}

/** The one-year models are made for a random demand. A river's record, or a plain demand, asks for carry-over. */
export function suitsCarryOver({ record, demand }: Scenario): boolean {
  return Boolean(record) || !demand;
}

/** To compare by. Of the paper's models the mixed one has a design even where supply cannot reach its target. */
export function usualModel(all: readonly Scenario[]): ModelName {
  const scenarios = all.filter((own) => !asksNothing(own));
  if (scenarios.some(suitsCarryOver)) return 'simulated';
  const suitsAll = (model: ModelName): boolean => scenarios.every((own) => !pairingFault(own, model));
  return (['mixed', 'chance'] as const).find(suitsAll) ?? 'simulated';
}

/** The advised capacity, and the design's own where that is another. */
export function capacitiesOf(solution: Solution): number[] {
  return [...new Set([advisedCapacity(solution), solution.design?.capacity])].filter((own) => own != null);
}

/** A one-year model's design whose supply fails in operation. */
export function isOverturned({ model, operated }: Solution): boolean {
  return model !== 'simulated' && (operated?.goals[0].met === false || operated?.record?.met === false);
}

export const MODEL_CHOICES: readonly Choice<ModelName>[] = MODELS.map((value) => ({
  value,
  label: MODEL_INFO[value].label,
}));
