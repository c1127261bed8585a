import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** The headless shell comes first: it draws no toolbar for each page, which is much of a test's work. */
const NAMES = [
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'microsoft-edge',
];
const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  join(process.env['ProgramFiles(x86)'] ?? '', 'Microsoft/Edge/Application/msedge.exe'),
];

export const NO_BROWSER =
  'No Chromium, Chrome or Edge was found. Put one on PATH, or its path in HEADPOND_BROWSER.';

export function findBrowser() {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const onPath = NAMES.flatMap((name) => folders.map((folder) => join(folder, name)));
  const setting = process.env.HEADPOND_BROWSER;
  return (setting ? [setting] : [...onPath, ...USUAL_PLACES]).find((file) => existsSync(file));
}

/** Runs after all tests, so that it is the last thing said. In CI the browser tests fail instead. */
export function teardown() {
  if (!findBrowser() && !process.env.CI) console.warn(`\nThe browser tests were SKIPPED. ${NO_BROWSER}\n`);
}
