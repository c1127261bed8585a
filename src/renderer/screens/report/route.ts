import { FileText } from '@lucide/vue';
import type { Screen } from '@/renderer/navigation';

export default {
  level: 'project',
  path: 'report',
  label: 'Report',
  nav: { icon: FileText, stage: 'report', order: 10 },
  component: () => import('./ReportScreen.vue'),
} satisfies Screen;
