import { Gauge } from '@lucide/vue';
import type { Screen } from '@/renderer/navigation';

export default {
  level: 'system',
  path: 'hedging',
  label: 'Operating rules',
  nav: { icon: Gauge, stage: 'design', order: 22 },
  component: () => import('./HedgingScreen.vue'),
} satisfies Screen;
