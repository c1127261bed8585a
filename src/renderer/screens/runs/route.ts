import { ListChecks } from '@lucide/vue';
import type { Screen } from '@/renderer/navigation';

export default [
  {
    level: 'project',
    path: 'runs',
    label: 'Runs',
    nav: { icon: ListChecks, stage: 'compare', order: 20 },
    component: () => import('./RunsScreen.vue'),
  },
  {
    level: 'project',
    path: 'runs/compare',
    label: 'Runs side by side',
    component: () => import('./CompareScreen.vue'),
  },
  { level: 'project', path: 'runs/:runId', label: 'Run', component: () => import('./RunScreen.vue') },
  {
    level: 'project',
    path: 'runs/systems/:runId',
    label: 'Run',
    component: () => import('./SystemRunScreen.vue'),
  },
] satisfies Screen[];
