/** The one typed API between window and service, and the JSON text in which both hosts carry it. */
import type { InputOf, OutputOf } from '../endpoint';
import type { Failure } from '../errors';
import type { Progress } from '../progress';
import type { Id } from '../workspace';
import { appApi } from './app';
import { steeringApi, type SteeringEvents } from './steering';
import { studiesApi } from './studies';
import { systemsApi } from './systems';
import { workspaceApi } from './workspace';

export const api = { ...appApi, ...workspaceApi, ...systemsApi, ...studiesApi, ...steeringApi };

export type Api = typeof api;
export type ApiName = keyof Api;
export type ApiInput<Name extends ApiName> = InputOf<Api[Name]>;
export type ApiOutput<Name extends ApiName> = OutputOf<Api[Name]>;

export const CHANGEABLE = ['projects', 'scenarios', 'systems', 'runs', 'records', 'studies'] as const;

export type Events = SteeringEvents & {
  /** Sent to every window after a write. `projectId` is null if anything may have changed. */
  changed: { what: (typeof CHANGEABLE)[number]; projectId: Id | null };
  'run.progress': Progress & { runId: Id };
  'task.progress': Progress & { ticket: string };
  /** The system opened a project file with the app, and it has been imported or refused. */
  'project.opened': { projectId: Id } | { failure: Failure };
};
export type EventName = keyof Events;

export type ServiceMessage =
  | { readonly id: number; readonly result: unknown }
  | { readonly id: number; readonly failure: Failure }
  | { readonly event: EventName; readonly payload: unknown };

/** The preload exposes this as `window.headpond`; on the web a WebSocket at `./api` stands in for it. */
export interface Bridge {
  send(text: string): void;
  subscribe(listener: (text: string) => void): () => void;
}
