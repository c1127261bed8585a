/** What passes between the service and a steering worker. */
import type { Failure } from '@/contract/errors';
import type { Scenario } from '@/contract/scenario';
import type { Solution } from '@/contract/solution';
import type { Command, SteeredModel, SteeringFrame, SteeringScript } from '@/contract/steering';

export interface SessionStart {
  readonly scenario: Scenario;
  readonly model: SteeredModel;
  readonly script: SteeringScript;
  /** The recording of this run, or of the one that it branches from. */
  readonly recording: string | null;
  /** The recording is the parent's, so this run has none of its own yet. */
  readonly borrowed: boolean;
  /** The run has its solution already, and is only looked at. */
  readonly finished: boolean;
}

export interface Request {
  readonly id: number;
  readonly command: Command;
}

/** The service stores, then shows, then answers, so nothing is confirmed that a kill would lose. */
export interface Report {
  readonly script?: SteeringScript;
  readonly recording?: string;
  readonly solution?: Solution;
  readonly frame?: SteeringFrame;
  readonly answer?: { readonly id: number; readonly failure?: Failure };
}
