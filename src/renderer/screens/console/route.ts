import { Gauge } from '@lucide/vue';
import type { Screen } from '@/renderer/navigation';

const nav = { icon: Gauge, stage: 'design', order: 30, pinned: true } as const;
const component: Screen['component'] = () => import('./ConsoleScreen.vue');

export default [
  { level: 'scenario', path: 'console', label: 'Console', nav, component },
  { level: 'system', path: 'console', label: 'Console', nav, component },
] satisfies Screen[];
