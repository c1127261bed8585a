import { SlidersHorizontal } from '@lucide/vue';
import type { Screen } from '@/renderer/navigation';

export default {
  level: 'project',
  path: 'sweep',
  label: 'Sweep',
  nav: { icon: SlidersHorizontal, stage: 'compare', order: 30 },
  component: () => import('./SweepScreen.vue'),
} satisfies Screen;
