import type { reportTasks } from '@/contract/tasks/report';
import type { TaskRunners } from './runner';

/** ECharts is large, so a worker loads it only when it is first asked for a report. */
const files = (): Promise<typeof import('@/report/files')> => import('@/report/files');

export const reportRunners: TaskRunners<typeof reportTasks> = {
  reportHtml: async (report) => (await files()).reportHtml(report),
  reportWorkbook: async (report) => ({
    base64: Buffer.from(await (await files()).reportWorkbook(report)).toString('base64'),
  }),
  reportCsvFiles: async (report) => (await files()).reportCsvFiles(report),
  reportCharts: async (report) => (await files()).reportCharts(report),
};
