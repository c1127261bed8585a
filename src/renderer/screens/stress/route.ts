import { ThermometerSun } from '@lucide/vue';
import type { Screen } from '@/renderer/navigation';

export default {
  level: 'scenario',
  path: 'stress',
  label: 'Stress test',
  nav: { icon: ThermometerSun, stage: 'verify', order: 35 },
  component: () => import('./StressScreen.vue'),
} satisfies Screen;
