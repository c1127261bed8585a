import { ChartSpline, Columns2, Network, Scale, Waves } from '@lucide/vue';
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
  {
    level: 'system',
    path: 'models',
    label: 'Models',
    nav: { icon: Scale, stage: 'design', order: 25, pinned: true },
    component: () => import('./models/ModelsScreen.vue'),
  },
  {
    level: 'system',
    path: 'simulate',
    label: 'Simulate',
    nav: { icon: Waves, stage: 'verify', order: 10 },
    component: () => import('./results/ResultsScreen.vue'),
  },
  {
    level: 'system',
    path: 'compare',
    label: 'Systems side by side',
    nav: { icon: Columns2, stage: 'compare', order: 5 },
    component: () => import('./compare/CompareScreen.vue'),
  },
] satisfies Screen[];
