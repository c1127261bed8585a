import { Waves } from '@lucide/vue';
import type { Screen } from '@/renderer/navigation';

export default {
  level: 'scenario',
  path: 'simulate',
  label: 'Simulate',
  nav: { icon: Waves, stage: 'verify', order: 10 },
  component: () => import('./SimulateScreen.vue'),
} satisfies Screen;
