import { TrendingUpDown } from '@lucide/vue';
import type { Screen } from '@/renderer/navigation';

export default {
  level: 'system',
  path: 'tradeoffs',
  label: 'Trade-offs',
  nav: { icon: TrendingUpDown, stage: 'compare', order: 25 },
  component: () => import('./TradeoffScreen.vue'),
} satisfies Screen;
