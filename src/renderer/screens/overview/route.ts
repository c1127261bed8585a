import { LayoutDashboard } from '@lucide/vue';
import type { Screen } from '@/renderer/navigation';

export default {
  level: 'project',
  path: '',
  label: 'Overview',
  nav: { icon: LayoutDashboard, stage: 'compare', order: 10 },
  component: () => import('./OverviewScreen.vue'),
} satisfies Screen;
