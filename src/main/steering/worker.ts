/** The entry of a steering thread. */
import { parentPort, workerData } from 'node:worker_threads';
import { keptSolution } from '@/sizing/steering/keep';
import { subjectOf } from '@/sizing/steering/subjects';
import type { Request, SessionStart } from '@/solver/steering/protocol';
import { Session } from '@/solver/steering/session';

const start = workerData as SessionStart;
const session = new Session(
  start,
  subjectOf(start.problem, start.script.seed),
  (ended) => keptSolution(start.problem, ended),
  (report) => parentPort?.postMessage(report),
);
parentPort?.on('message', (request: Request) => session.receive(request));
