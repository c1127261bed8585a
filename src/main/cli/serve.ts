import { resolve } from 'node:path';
import { fromFailure } from '@/contract/errors';
import { openProjectFile } from '../open-project';
import { dataFolder } from '../store/data-folder';
import { startWebHost } from '../web/host';
import { hasDisplay, runDesktop } from './desktop';
import { EXIT, remark, say } from './io';

export interface HostOptions {
  readonly port: number;
  readonly data?: string;
  readonly fetchElectron?: boolean;
  readonly selfTest?: boolean;
}

/** Serves the workbench until the process is told to end. The address is all that goes to standard output. */
export async function serve({ port, data }: HostOptions, projectFile?: string): Promise<string> {
  const host = await startWebHost(dataFolder(data), port);
  const opened = projectFile ? openProjectFile(host.service, projectFile) : null;
  if (opened && 'failure' in opened) {
    await host.close();
    throw fromFailure(opened.failure);
  }
  let closing: Promise<void> | undefined;
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
    process.on(signal, () => (closing ??= host.close().finally(() => process.exit())));
  }
  const { dataFolder: folder, storeProblem } = host.service.info();
  const url = opened ? `${host.url}#/projects/${opened.projectId}` : host.url;
  remark(storeProblem?.message ?? `Projects are kept in ${folder}`);
  remark('Headpond is at this address until you press Ctrl+C:');
  say(url);
  return url;
}

/** The desktop app where it can run, and otherwise the same workbench in a browser. */
export async function openWorkbench(options: HostOptions, projectFile?: string): Promise<void> {
  const files = projectFile ? [resolve(projectFile)] : [];
  const args = options.selfTest ? ['--self-test'] : files;
  const obstacle = await runDesktop(dataFolder(options.data), args, options.fetchElectron);
  if (!obstacle) return;
  if (options.selfTest) {
    process.exitCode = EXIT.fault;
    return remark(`${obstacle}, so the self-test has failed.`);
  }
  remark(`${obstacle}, so the workbench is served to a browser instead.`);
  const url = await serve(options, projectFile);
  if (!hasDisplay() || process.env.BROWSER === 'none') return;
  const { default: open } = await import('open');
  // The address has been printed, so a browser that does not open is no fault.
  await open(url).then(
    (opener) => opener.on('error', () => null),
    () => null,
  );
}
