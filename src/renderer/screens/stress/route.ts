import { ThermometerSun } from '@lucide/vue';
import type { Screen } from '@/renderer/navigation';

const tab = {
  path: 'stress',
  label: 'Stress test',
  nav: { icon: ThermometerSun, stage: 'verify', order: 35 },
} as const;

export default [
  { ...tab, level: 'scenario', component: () => import('./StressScreen.vue') },
  { ...tab, level: 'system', component: () => import('./SystemStressScreen.vue') },
] satisfies Screen[];
