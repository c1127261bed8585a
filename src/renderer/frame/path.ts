/** Where the engineer is on the path from data to report, and what comes next. */
import { computed, reactive } from 'vue';
import { useRoute } from 'vue-router';
import { capitalised } from '@/contract/format';
import {
  alternativePath,
  navigationAt,
  projectPath,
  STAGES,
  tabOf,
  type Stage,
  type Tab,
} from '../navigation';
import { useWorkspace } from '../stores/workspace';

export interface Link {
  readonly label: string;
  readonly to: string;
  readonly current?: boolean;
}
type TabLink = Link & Tab['nav'];

export interface Path {
  readonly stages: readonly (Omit<Link, 'to'> & { readonly to?: string })[];
  /** Of the current stage. */
  readonly tabs: readonly TabLink[];
  /** Of the other stages. */
  readonly pinned: readonly TabLink[];
  readonly next: Link | undefined;
}

const TASKS: Readonly<Record<Stage, string>> = {
  data: 'bring in a record',
  design: 'size the reservoir',
  verify: 'verify the design',
  compare: 'compare alternatives',
  report: 'write the report',
};

export function usePath(): Path {
  const route = useRoute();
  const workspace = useWorkspace();
  const here = computed(() => route.meta.screen && tabOf(route.meta.screen));
  const stage = computed(() => here.value?.nav.stage);

  const links = computed(() => {
    const { projectId, alternative } = workspace;
    if (!projectId) return [];
    return navigationAt('project', alternative?.kind).map((tab) => ({
      ...tab.nav,
      label: tab.label,
      to:
        alternative && tab.level !== 'project'
          ? alternativePath(alternative, tab.path)
          : projectPath(projectId, tab.path),
      current: tab === here.value,
    }));
  });
  const openingOf = (own: Stage): string | undefined => links.value.find((link) => link.stage === own)?.to;

  /** The next stage that has a screen; nothing can be verified or reported before there is a design. */
  const next = computed(() => {
    const later = STAGES.slice(stage.value ? STAGES.indexOf(stage.value) + 1 : 0);
    if (!workspace.alternative && stage.value === 'design') return undefined;
    const own = workspace.alternative ? later.find(openingOf) : 'design';
    const to = openingOf(own ?? 'design');
    return to ? { label: own ? TASKS[own] : 'refine the design', to } : undefined;
  });

  return reactive({
    stages: computed(() =>
      STAGES.map((own) => ({ label: capitalised(own), to: openingOf(own), current: own === stage.value })),
    ),
    tabs: computed(() => links.value.filter((link) => link.stage === stage.value)),
    pinned: computed(() => links.value.filter((link) => link.pinned && link.stage !== stage.value)),
    next,
  });
}
