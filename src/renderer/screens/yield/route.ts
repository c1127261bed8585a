import { ChartSpline } from '@lucide/vue';
import type { Screen } from '@/renderer/navigation';

export default {
  level: 'project',
  path: 'yield',
  label: 'Storage and yield',
  nav: { icon: ChartSpline, stage: 'data', order: 20 },
  component: () => import('./YieldScreen.vue'),
} satisfies Screen;
