import { Layers } from '@lucide/vue';
import type { Screen } from '@/renderer/navigation';

export default [
  {
    level: 'project',
    path: 'scenarios',
    label: 'Alternatives',
    nav: { icon: Layers, stage: 'compare', order: 40 },
    component: () => import('./ScenariosScreen.vue'),
  },
  {
    level: 'project',
    path: 'scenarios/differences',
    label: 'What differs',
    component: () => import('./DifferencesScreen.vue'),
  },
] satisfies Screen[];
