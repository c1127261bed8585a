import type { Screen } from '@/renderer/navigation';

export default [
  {
    level: 'scenario',
    path: 'models/frontier',
    label: 'Frontier',
    component: () => import('./FrontierScreen.vue'),
  },
  {
    level: 'scenario',
    path: 'models/price',
    label: 'Price of reliability',
    component: () => import('./PriceScreen.vue'),
  },
] satisfies Screen[];
