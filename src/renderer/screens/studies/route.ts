import { Library } from '@lucide/vue';
import type { Screen } from '@/renderer/navigation';

export default {
  level: 'project',
  path: 'studies',
  label: 'Studies',
  nav: { icon: Library, stage: 'compare', order: 50 },
  component: () => import('./StudiesScreen.vue'),
} satisfies Screen;
