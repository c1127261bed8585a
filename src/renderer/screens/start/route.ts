import { Ruler } from '@lucide/vue';
import type { Screen } from '@/renderer/navigation';

export default {
  level: 'project',
  path: 'start',
  label: 'Guided start',
  nav: { icon: Ruler, stage: 'design', order: 90 },
  component: () => import('./StartScreen.vue'),
} satisfies Screen;
