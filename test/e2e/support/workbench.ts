/** Short ways to the controls of the frame and the editor. */
import { readFileSync } from 'node:fs';
import { expect } from 'vitest';

export const button = (scope, name) => scope.getByRole('button', { name, exact: typeof name === 'string' });
export const field = (scope, name) => scope.getByLabel(name, { exact: true });
export const shows = (scope, text) => scope.getByText(text).first().waitFor();

export async function choose(page, menu, item) {
  await button(page, menu).click();
  await page.getByRole('menuitem', { name: item }).click();
}

export async function downloaded(page, action) {
  const [download] = await Promise.all([page.waitForEvent('download'), action()]);
  return { name: download.suggestedFilename(), buffer: readFileSync(await download.path()) };
}

export function cell(page, grid, row, column) {
  const rows = page.getByRole('grid', { name: grid, exact: true }).locator('tbody tr');
  return rows.nth(row).locator('td').nth(column);
}

/** Through the real clipboard, as from a spreadsheet. */
export async function paste(page, target, text) {
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await target.click();
  await page.evaluate((own) => navigator.clipboard.writeText(own), text);
  await page.keyboard.press('ControlOrMeta+v');
}

/** Polls what the service has stored of a scenario. */
export function expectStored(service, id, read) {
  return expect.poll(async () => read(await service.call('scenarios.get', { id })), { timeout: 30_000 });
}

/** Opens a stage of the work, and then one of its screens if it is named. */
export async function goTo(page, stage, screen?) {
  const link = (bar, name) =>
    page.getByRole('navigation', { name: bar }).getByRole('link', { name, exact: true });
  await link('Stages', stage).click();
  await link('Stages', stage).and(page.locator('[aria-current]')).waitFor();
  if (screen) await link('Screens', screen).click();
}
