/** `--self-test`: the app's first real start, judged step by step, on a data folder that is thrown away. */
import { once } from 'node:events';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import type { ApiInput, ApiName, ApiOutput, ServiceMessage } from '@/contract/api';
import { CHANNELS } from '@/contract/channels';
import { fromFailure, toFailure } from '@/contract/errors';
import type { Run } from '@/contract/workspace';
import { Service } from '../service/service';
import { printToPdf } from './pages';
import { createWindow, loadWorkbench } from './window';

const STEP_SECONDS = 120;
/** Of the paper's numerical study, by the chance model. */
const KNOWN_CAPACITY = 494.94;

function ask<Name extends ApiName>(
  service: Service,
  name: Name,
  input: ApiInput<Name>,
): Promise<ApiOutput<Name>> {
  return new Promise((resolve, reject) => {
    const connection = service.connect((text) => {
      const message = JSON.parse(text) as ServiceMessage;
      if ('event' in message) return;
      connection.close();
      if ('failure' in message) reject(fromFailure(message.failure));
      else resolve(message.result as ApiOutput<Name>);
    });
    connection.receive(JSON.stringify({ id: 1, name, input }));
  });
}

async function openWindow(service: Service): Promise<string> {
  const window = createWindow(service);
  const called = once(window.webContents.ipc, CHANNELS.message);
  loadWorkbench(window);
  await called;
  return 'the page has loaded and called the service';
}

async function solveStudy(service: Service): Promise<Run> {
  const { default: scenario } = await import('@resources/scenarios/bodrog-study.json');
  const { id: projectId } = await ask(service, 'projects.create', { name: 'Self-test', template: 'blank' });
  const input = { projectId, scenario } as ApiInput<'scenarios.create'>;
  const { id: scenarioId } = await ask(service, 'scenarios.create', input);
  const { id } = await ask(service, 'runs.start', { scenarioId, options: {} });
  const run = await ask(service, 'runs.wait', { id });
  if (Math.abs((run.design?.capacity ?? 0) - KNOWN_CAPACITY) < 0.01) return run;
  throw new Error(run.error ?? `the capacity is ${run.design?.capacity}, not ${KNOWN_CAPACITY}`);
}

function readBack(folder: string): string {
  const sqlite = new Sqlite(join(folder, 'headpond.db'), { readonly: true });
  try {
    const found = sqlite.prepare(`SELECT 1 FROM projects WHERE name = 'Self-test'`).get();
    if (!found) throw new Error('the project is not in the file');
    return 'a second connection reads what was written';
  } finally {
    sqlite.close();
  }
}

async function print(): Promise<string> {
  const pdf = Buffer.from(await printToPdf('<h1>Headpond</h1>'));
  if (!pdf.toString('latin1').startsWith('%PDF-')) throw new Error('the result is not a PDF');
  return `${pdf.length} bytes`;
}

function inTime(work: Promise<string>): Promise<string> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new Error(`no answer in ${STEP_SECONDS} s`)), STEP_SECONDS * 1000);
    work.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

/** Every step is tried, whatever became of those before. */
export async function selfTest(folder: string, report: (line: string) => void): Promise<boolean> {
  const service = new Service({ host: 'electron', dataFolder: folder, printToPdf });
  const steps: Record<string, () => Promise<string>> = {
    'Open the window': () => openWindow(service),
    'Solve in a worker': async () => `capacity ${(await solveStudy(service)).design?.capacity.toFixed(2)}`,
    'Write to SQLite': async () => readBack(folder),
    'Print a PDF': print,
  };
  let passed = true;
  for (const [name, step] of Object.entries(steps)) {
    try {
      report(`ok      ${name}: ${await inTime(step())}`);
    } catch (error) {
      passed = false;
      report(`FAILED  ${name}: ${toFailure(error).message}`);
    }
  }
  await service.close();
  return passed;
}
