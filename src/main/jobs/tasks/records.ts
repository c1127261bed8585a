import type { recordsTasks } from '@/contract/tasks/records';
import type { TaskRunners } from './runner';

export const recordsRunners: TaskRunners<typeof recordsTasks> = {
  async readRecord({ file, content, options }) {
    const { inspectRecord } = await import('@/records/read');
    return inspectRecord(Buffer.from(content, 'base64'), file, options);
  },
  async readRecords({ file, content, options, by, choices }) {
    const { inspectMany } = await import('@/records/read-many');
    return inspectMany(Buffer.from(content, 'base64'), file, options, by, choices);
  },
};
