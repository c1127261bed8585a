/** What the workbench stores. Times are ISO 8601 in UTC. */
import type { Design } from './check';
import type { FlowRecord } from './record';
import type { Scenario } from './scenario';
import type { Simulation } from './simulation';
import type { ModelName, Solution, SolutionMethod, SolveOptions } from './solution';
import type { SteeringScript } from './steering';
import type { System } from './system';
import type { SystemDesign, SystemModel, SystemSolution, SystemSolveOptions } from './system-solution';

export type Id = number;

export const TEMPLATES = ['bodrog', 'monthly', 'synthetic-record', 'blank', 'empty'] as const;
export type Template = (typeof TEMPLATES)[number];

export interface Project {
  readonly id: Id;
  /** Rises with each save. A save that quotes an older one is refused as a `conflict`. */
  readonly revision: number;
  readonly name: string;
  readonly notes: string;
  readonly archived: boolean;
  readonly scenarioCount: number;
  readonly systemCount: number;
  readonly runCount: number;
  readonly updatedAt: string;
}

export interface Alternatives {
  readonly scenario: Scenario;
  readonly system: System;
}
export type AlternativeKind = keyof Alternatives;

/** Of a system too. */
export interface ScenarioSummary {
  readonly id: Id;
  readonly projectId: Id;
  readonly revision: number;
  readonly name: string;
  readonly notes: string;
  readonly runCount: number;
  readonly updatedAt: string;
}

/** The last valid version, under the name of its kind. Its `notes` field holds the engineer's notes. */
export type Stored<Kind extends AlternativeKind> = ScenarioSummary &
  Pick<Alternatives, Kind> & {
    /** Later edits that are not valid yet, kept so that nothing typed is lost; otherwise null. */
    readonly draft: unknown;
  };
export type StoredScenario = Stored<'scenario'>;
export type StoredSystem = Stored<'system'>;

export type RunState = 'running' | 'paused' | 'done' | 'failed' | 'interrupted';

export interface OperatedSummary {
  readonly supplyReliability: number;
  readonly allGoalsMet: boolean;
  /** Null if the scenario has no record. */
  readonly recordMet: boolean | null;
}

export interface RunSummary {
  readonly id: Id;
  readonly projectId: Id;
  readonly scenarioId: Id;
  readonly label: string;
  readonly state: RunState;
  readonly model: ModelName;
  readonly method: SolutionMethod;
  readonly status: Solution['status'] | null;
  readonly unit: Scenario['unit'];
  readonly design: Design | null;
  readonly objective: number | null;
  readonly supplyReliability: number | null;
  readonly supplyReliabilityError: number | null;
  readonly allGoalsMet: boolean | null;
  /** The design in operation. Null without a design, and for a run that was stored without its operation. */
  readonly operated: OperatedSummary | null;
  readonly steered: boolean;
  /** The scenario's figures have changed since; a new name or note does not count. */
  readonly stale: boolean;
  readonly createdAt: string;
}

export interface StoredSimulation {
  readonly id: Id;
  readonly runId: Id;
  readonly simulation: Simulation;
  readonly createdAt: string;
}

export interface Run extends RunSummary {
  /** Frozen when the run began. */
  readonly scenario: Scenario;
  readonly options: SolveOptions;
  readonly engineVersion: string;
  readonly solution: Solution | null;
  readonly error: string | null;
  readonly steering: SteeringScript<Design> | null;
  readonly simulations: readonly StoredSimulation[];
}

export interface SystemRunSummary extends Pick<
  RunSummary,
  'id' | 'projectId' | 'label' | 'state' | 'status' | 'unit' | 'objective' | 'steered' | 'stale' | 'createdAt'
> {
  readonly systemId: Id;
  readonly model: SystemModel;
}

export interface SystemRun extends SystemRunSummary, Pick<Run, 'engineVersion' | 'error'> {
  /** Frozen when the run began. */
  readonly system: System;
  readonly options: SystemSolveOptions;
  readonly solution: SystemSolution | null;
  readonly steering: SteeringScript<SystemDesign> | null;
}

export interface RecordSummary {
  readonly id: Id;
  readonly projectId: Id;
  readonly name: string;
  readonly firstMonth: string;
  readonly lastMonth: string;
  readonly completeMonths: number;
  readonly createdAt: string;
}

export interface StoredRecord extends RecordSummary {
  readonly record: FlowRecord;
}

/** Why the database could not be opened. It has been left untouched. */
export interface StoreProblem {
  readonly kind: 'damaged' | 'newer' | 'unavailable';
  readonly message: string;
  readonly file: string;
  readonly backups: readonly string[];
}
