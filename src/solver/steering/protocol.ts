/** What passes between the service and a steering worker. */
import type { Failure } from '@/contract/errors';
import type { Solution } from '@/contract/solution';
import type {
  Command,
  Ending,
  SteeredDesign,
  TracePoint,
  SteeredProblem,
  SteeringFrame,
  SteeringScript,
} from '@/contract/steering';
import type { SystemSolution } from '@/contract/system-solution';

export interface SessionStart {
  readonly problem: SteeredProblem;
  readonly script: SteeringScript;
  /** The recording of this run, or of the one that it branches from. */
  readonly recording: string | null;
  /** The recording is the parent's, so this run has none of its own yet. */
  readonly borrowed: boolean;
  /** The run has its solution already, and is only looked at. */
  readonly finished: boolean;
}

/** A run that has ended, to be checked and kept. */
export interface Ended {
  readonly script: SteeringScript;
  readonly ending: Ending;
  readonly design: SteeredDesign;
  readonly last: TracePoint;
  readonly history: readonly TracePoint[];
  readonly seconds: number;
}

export interface Request {
  readonly id: number;
  readonly command: Command;
}

/** The service stores, then shows, then answers, so nothing is confirmed that a kill would lose. */
export interface Report {
  readonly script?: SteeringScript;
  readonly recording?: string;
  readonly solution?: Solution | SystemSolution;
  readonly frame?: SteeringFrame;
  readonly answer?: { readonly id: number; readonly failure?: Failure };
}
