/** The projects, and the project and alternative that the address names. */
import { defineStore } from 'pinia';
import { computed, ref, watchEffect, type ComputedRef } from 'vue';
import { useRouter } from 'vue-router';
import type {
  AlternativeKind,
  Id,
  Project,
  ScenarioSummary,
  StoredScenario,
  StoredSystem,
} from '@/contract/workspace';
import { useQuery } from '../client';

export type Alternative = ScenarioSummary & { readonly kind: AlternativeKind };

export const useWorkspace = defineStore('workspace', () => {
  const route = useRouter().currentRoute;
  const idOf = (key: string): Id | null => Number(route.value.params[key]) || null;
  const projectId = computed(() => idOf('projectId'));
  const scenarioId = computed(() => idOf('scenarioId'));
  const systemId = computed(() => idOf('systemId'));
  const alternativeId = computed(() => scenarioId.value ?? systemId.value);
  /** Stays open in the tree on screens that belong to no project. */
  const openProjectId = ref<Id | null>(null);
  watchEffect(() => (openProjectId.value = projectId.value ?? openProjectId.value));

  const lastAlternativeId = ref<Id | null>(null);
  watchEffect(() => (lastAlternativeId.value = alternativeId.value ?? lastAlternativeId.value));

  const info = useQuery('app.info', () => ({}));
  const projectList = useQuery('projects.list', () => ({}));
  const scenarioList = useQuery('scenarios.list', () =>
    openProjectId.value ? { projectId: openProjectId.value } : null,
  );
  const systemList = useQuery('systems.list', () =>
    openProjectId.value ? { projectId: openProjectId.value } : null,
  );
  const systemQuery = useQuery('systems.get', () => (systemId.value ? { id: systemId.value } : null));
  const scenarioQuery = useQuery('scenarios.get', () => (scenarioId.value ? { id: scenarioId.value } : null));

  const projects = computed(() => projectList.data ?? []);
  const scenarios = computed(() => scenarioList.data ?? []);
  const systems = computed(() => systemList.data ?? []);
  const alternatives = computed((): Alternative[] => [
    ...scenarios.value.map((own) => ({ ...own, kind: 'scenario' as const })),
    ...systems.value.map((own) => ({ ...own, kind: 'system' as const })),
  ]);
  /** The one in hand: that of the address, or on a project's own screens the one last opened, or the first. */
  const alternative = computed((): Alternative | null => {
    const last = alternatives.value.find(({ id }) => id === (alternativeId.value ?? lastAlternativeId.value));
    return last ?? (alternativeId.value ? null : (alternatives.value.at(0) ?? null));
  });
  const project = computed(() => projects.value.find(({ id }) => id === projectId.value) ?? null);
  const scenario = computed(() => {
    const stored = scenarioQuery.data;
    return stored?.id === scenarioId.value && stored.projectId === projectId.value ? stored : null;
  });

  const system = computed(() => {
    const stored = systemQuery.data;
    return stored?.id === systemId.value && stored.projectId === projectId.value ? stored : null;
  });

  return {
    info,
    systemList,
    systemQuery,
    projectList,
    scenarioList,
    scenarioQuery,
    projectId,
    scenarioId,
    systemId,
    alternativeId,
    openProjectId,
    projects,
    project,
    scenarios,
    scenario,
    systems,
    system,
    alternatives,
    alternative,
    /** For a project's screen that is about one alternative, so that the stages lead on with it. */
    takeInHand: (id: Id): void => void (lastAlternativeId.value = id),
  };
});

/** A screen is mounted anew for each project and alternative, and keeps its own while it is being left. */
function held<T extends { id: Id }>(read: () => T | null): ComputedRef<T> {
  const first = read();
  if (!first) throw new Error('This screen is declared at the wrong level.');
  return computed((previous) => {
    const now = read();
    return now?.id === first.id ? now : (previous ?? first);
  });
}

/** For every screen of a project. */
export function useProject(): ComputedRef<Project> {
  const workspace = useWorkspace();
  return held(() => workspace.project);
}

/** For scenario screens. */
export function useScenario(): ComputedRef<StoredScenario> {
  const workspace = useWorkspace();
  return held(() => workspace.scenario);
}

/** For system screens. */
export function useSystem(): ComputedRef<StoredSystem> {
  const workspace = useWorkspace();
  return held(() => workspace.system);
}
