import { ChartScatter } from '@lucide/vue';
import type { Screen } from '@/renderer/navigation';

export default [
  {
    level: 'scenario',
    path: 'fit',
    label: 'Fit',
    nav: { icon: ChartScatter, stage: 'data', order: 30 },
    component: () => import('./FitScreen.vue'),
  },
  {
    level: 'scenario',
    path: 'fit/bootstrap',
    label: 'Bootstrap',
    component: () => import('./BootstrapScreen.vue'),
  },
] satisfies Screen[];
