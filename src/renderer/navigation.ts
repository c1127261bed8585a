/** Every folder of `screens/` declares its screens in a `route.ts`. */
import type { Component } from 'vue';
import type { AlternativeKind, Id, Project } from '@/contract/workspace';

/** The engineer's path, in order. */
export const STAGES = ['data', 'design', 'verify', 'compare', 'report'] as const;
export type Stage = (typeof STAGES)[number];

export type Level = 'app' | 'project' | AlternativeKind;

export interface Screen {
  /** What the screen is about. App screens are at the foot of the tree; the others are tabs of their stage. */
  readonly level: Level;
  /** Below the level's own path, as in `runs/:runId`. Every kind of alternative has its editor at `edit`. */
  readonly path: string;
  readonly label: string;
  readonly component: () => Promise<Component>;
  /** Without it the screen is reached by links only, and belongs to the tab whose path begins its own. */
  readonly nav?: {
    readonly icon: Component;
    /** Needed at every level but `app`. */
    readonly stage?: Stage;
    /** Within the stage. The first screen is where the stage opens. */
    readonly order: number;
    /** Stays one click away in the other stages. */
    readonly pinned?: boolean;
  };
}
export type Tab = Required<Screen>;

export const screens: readonly Screen[] = Object.values(
  import.meta.glob<Screen | Screen[]>('./screens/*/route.ts', { eager: true, import: 'default' }),
).flat();

export function navigationAt(...levels: readonly (Level | undefined)[]): Tab[] {
  return screens
    .filter((screen): screen is Tab => levels.includes(screen.level) && screen.nav !== undefined)
    .sort((a, b) => a.nav.order - b.nav.order);
}

export function tabOf({ level, path }: Screen): Tab | undefined {
  const tabs = navigationAt(level);
  return tabs.find((tab) => tab.path === path) ?? tabs.find((tab) => path.startsWith(`${tab.path}/`));
}

export function projectPath(projectId: Id | string, path = ''): string {
  return `/projects/${projectId}${path && '/'}${path}`;
}

/** Where a project opens: one with nothing to compare yet opens at the guided start. */
export function homePath({ id, scenarioCount, systemCount }: Project): string {
  return projectPath(id, scenarioCount + systemCount ? '' : 'start');
}

export function scenarioPath(projectId: Id | string, scenarioId: Id | string, path = 'edit'): string {
  return projectPath(projectId, `scenarios/${scenarioId}/${path}`);
}

export function systemPath(projectId: Id | string, systemId: Id | string, path = 'edit'): string {
  return projectPath(projectId, `systems/${systemId}/${path}`);
}

export function alternativePath(
  { kind, projectId, id }: { kind: AlternativeKind; projectId: Id; id: Id },
  path?: string,
): string {
  return (kind === 'system' ? systemPath : scenarioPath)(projectId, id, path);
}
