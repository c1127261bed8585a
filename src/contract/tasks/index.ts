/** Tasks are computations that store nothing. Each runs on a worker, with progress, and can be cancelled. */
import type { InputOf, OutputOf } from '../endpoint';
import { editorTasks } from './editor';
import { hydrologyTasks } from './hydrology';
import { recordsTasks } from './records';
import { reportTasks } from './report';
import { solverTasks } from './solver';
import { steeringTasks } from './steering';
import { systemTasks } from './system';
import { studiesTasks } from './studies';

export const tasks = {
  ...solverTasks,
  ...steeringTasks,
  ...editorTasks,
  ...recordsTasks,
  ...hydrologyTasks,
  ...studiesTasks,
  ...reportTasks,
  ...systemTasks,
};

export type Tasks = typeof tasks;
export type TaskName = keyof Tasks;
export type TaskInput<Name extends TaskName> = InputOf<Tasks[Name]>;
export type TaskOutput<Name extends TaskName> = OutputOf<Tasks[Name]>;
