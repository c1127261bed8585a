import { ClipboardCheck } from '@lucide/vue';
import type { Screen } from '@/renderer/navigation';

export default {
  level: 'scenario',
  path: 'design',
  label: 'Check a design',
  nav: { icon: ClipboardCheck, stage: 'verify', order: 20 },
  component: () => import('./DesignScreen.vue'),
} satisfies Screen;
