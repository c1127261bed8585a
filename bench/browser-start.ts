/** From the command that serves the workbench, to some text on the overview of the Bodrog project. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout } from 'node:timers/promises';
import type { Page } from 'playwright-core';
import { PACKAGE_FOLDER } from '@/main/layout';
import { findBrowser } from '../test/e2e/support/browser';

const POLL_MS = 50;
const PATIENCE_MS = 60_000;

async function oneStart(page: Page, data: string, text: string): Promise<number> {
  const started = performance.now();
  const service = spawn(process.execPath, [join(PACKAGE_FOLDER, 'bin/headpond.js'), 'serve', '--data', data]);
  try {
    for await (const line of createInterface(service.stdout)) {
      if (!line.startsWith('http://')) continue;
      await page.goto(line, { waitUntil: 'commit' });
      // Playwright's own waiting looks ever more seldom, which would add up to half a second.
      while (!(await page.getByText(text).count())) {
        if (performance.now() - started > PATIENCE_MS) throw new Error(`"${text}" was not shown.`);
        await setTimeout(POLL_MS);
      }
      return (performance.now() - started) / 1000;
    }
    throw new Error('The workbench did not start.');
  } finally {
    if (service.kill()) await once(service, 'close');
  }
}

/** The browser is open beforehand, so its own start is not counted. A first start has to solve the project. */
export async function secondsToShow(text: string, first: boolean, starts: number): Promise<number[]> {
  const executablePath = findBrowser();
  if (!executablePath) {
    console.error('missing: a browser');
    process.exit(1);
  }
  const browser = await (await import('playwright-core')).chromium.launch({ executablePath });
  const folder = mkdtempSync(join(tmpdir(), 'headpond-bench-'));
  try {
    const times: number[] = [];
    for (let i = 0; i <= starts; i++) {
      const page = await browser.newPage();
      times.push(await oneStart(page, join(folder, String(first ? i : 0)), text));
      await page.close();
    }
    return times.slice(1);
  } finally {
    rmSync(folder, { recursive: true });
    await browser.close();
  }
}
