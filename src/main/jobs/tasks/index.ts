import type { Tasks } from '@/contract/tasks';
import { editorRunners } from './editor';
import { hydrologyRunners } from './hydrology';
import { recordsRunners } from './records';
import { reportRunners } from './report';
import type { TaskRunners } from './runner';
import { solverRunners } from './solver';
import { steeringRunners } from './steering';
import { systemRunners } from './system';
import { studiesRunners } from './studies';

export const taskRunners: TaskRunners<Tasks> = {
  ...solverRunners,
  ...steeringRunners,
  ...editorRunners,
  ...recordsRunners,
  ...hydrologyRunners,
  ...studiesRunners,
  ...reportRunners,
  ...systemRunners,
};
