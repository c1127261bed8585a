import { PencilLine } from '@lucide/vue';
import type { Screen } from '@/renderer/navigation';

export default {
  level: 'scenario',
  path: 'edit',
  label: 'Edit',
  nav: { icon: PencilLine, stage: 'design', order: 10 },
  component: () => import('./EditorScreen.vue'),
} satisfies Screen;
