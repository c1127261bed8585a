import { ChartArea } from '@lucide/vue';
import type { Screen } from '@/renderer/navigation';

export default [
  {
    level: 'project',
    path: 'records',
    label: 'Records',
    nav: { icon: ChartArea, stage: 'data', order: 10 },
    component: () => import('./RecordsScreen.vue'),
  },
  {
    level: 'project',
    path: 'records/import',
    label: 'Import a record',
    component: () => import('./ImportScreen.vue'),
  },
  {
    level: 'project',
    path: String.raw`records/:recordId(\d+)`,
    label: 'Record',
    component: () => import('./RecordScreen.vue'),
  },
] satisfies Screen[];
