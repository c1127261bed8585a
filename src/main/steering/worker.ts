/** The entry of a steering thread. */
import { parentPort, workerData } from 'node:worker_threads';
import { withOperated } from '@/sizing/solve';
import { sharedHighs } from '@/solver/linear/lp';
import type { Request, SessionStart } from '@/solver/steering/protocol';
import { Session } from '@/solver/steering/session';

const start = workerData as SessionStart;
const session = new Session(start, await sharedHighs(), ({ solution, ...report }) =>
  parentPort?.postMessage(
    solution ? { ...report, solution: withOperated(start.scenario, solution) } : report,
  ),
);
parentPort?.on('message', (request: Request) => session.receive(request));
