import type { recordsTasks } from '@/contract/tasks/records';
import { analyseYield, storageTrace, yieldCurves } from '@/studies/yield/compute';
import type { TaskRunners } from './runner';

export const recordsRunners: TaskRunners<typeof recordsTasks> = {
  async readRecord({ file, content, options }) {
    const { inspectRecord } = await import('@/records/read');
    return inspectRecord(Buffer.from(content, 'base64'), file, options);
  },
  yield: ({ record, capacity, target }) => ({
    analysis: analyseYield(record, capacity, target),
    trace: storageTrace(record, capacity, target),
    needs: yieldCurves(record, [target]),
  }),
  yieldCurves: ({ record }) => yieldCurves(record),
};
