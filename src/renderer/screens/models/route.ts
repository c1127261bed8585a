import { Scale } from '@lucide/vue';
import type { Screen } from '@/renderer/navigation';

export default {
  level: 'scenario',
  path: 'models',
  label: 'Models',
  nav: { icon: Scale, stage: 'design', order: 20, pinned: true },
  component: () => import('./ModelsScreen.vue'),
} satisfies Screen;
