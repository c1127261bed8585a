import { Timer } from '@lucide/vue';
import type { Screen } from '@/renderer/navigation';

export default {
  level: 'scenario',
  path: 'methods',
  label: 'Methods',
  nav: { icon: Timer, stage: 'design', order: 40 },
  component: () => import('./MethodsScreen.vue'),
} satisfies Screen;
