/** The entry of a steering thread. */
import { parentPort, workerData } from 'node:worker_threads';
import { sharedHighs } from '@/solver/linear/lp';
import type { Request, SessionStart } from '@/solver/steering/protocol';
import { Session } from '@/solver/steering/session';

const session = new Session(workerData as SessionStart, await sharedHighs(), (report) =>
  parentPort?.postMessage(report),
);
parentPort?.on('message', (request: Request) => session.receive(request));
