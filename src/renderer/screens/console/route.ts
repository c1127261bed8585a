import { Gauge } from '@lucide/vue';
import type { Screen } from '@/renderer/navigation';

export default (['scenario', 'system'] as const).map((level): Screen => ({
  level,
  path: 'console',
  label: 'Console',
  nav: { icon: Gauge, stage: 'design', order: 30, pinned: true },
  component: () => import('./ConsoleScreen.vue'),
}));
