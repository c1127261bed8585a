import { ChartSpline, Network } from '@lucide/vue';
import type { Screen } from '@/renderer/navigation';

export default [
  {
    level: 'system',
    path: 'edit',
    label: 'Schematic',
    nav: { icon: Network, stage: 'design', order: 10, pinned: true },
    component: () => import('./SchematicScreen.vue'),
  },
  {
    level: 'system',
    path: 'rules',
    label: 'Rule curves',
    nav: { icon: ChartSpline, stage: 'design', order: 20 },
    component: () => import('./rules/RulesScreen.vue'),
  },
] satisfies Screen[];
