import { CalendarClock } from '@lucide/vue';
import type { Screen } from '@/renderer/navigation';

export default {
  level: 'system',
  path: 'timing',
  label: 'When to build',
  nav: { icon: CalendarClock, stage: 'design', order: 40 },
  component: () => import('./TimingScreen.vue'),
} satisfies Screen;
