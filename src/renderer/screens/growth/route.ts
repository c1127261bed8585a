import { TrendingUp } from '@lucide/vue';
import type { Screen } from '@/renderer/navigation';

export default {
  level: 'scenario',
  path: 'growth',
  label: 'Growth',
  nav: { icon: TrendingUp, stage: 'verify', order: 40 },
  component: () => import('./GrowthScreen.vue'),
} satisfies Screen;
