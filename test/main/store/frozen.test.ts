/** What a released version wrote must always open. The folders in `test/fixtures` are never edited. */
import { copyFileSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { parseProjectFile } from '@/contract/project-file';
import { MIGRATIONS } from '@/main/store/migrations';
import { viewOf } from '@/studies/view';
import { freeze } from '../../fixtures/freeze';
import { openStore, startService } from '../../support/in-process';
import { ROOT, temporaryFolder } from '../../support/service';

const fixture = (version, name = '') => join(ROOT, `test/fixtures/version-${version}`, name);

test('the present format has its fixture, which is written once after a new migration', async () => {
  const folder = fixture(MIGRATIONS.length);
  if (!existsSync(folder) && !process.env.CI) await freeze(folder);
  expect(existsSync(folder)).toBe(true);
});

describe.each(MIGRATIONS.map((_, i) => i + 1))('what version %i wrote', (version) => {
  const projectText = () => readFileSync(fixture(version, 'project.headpond'), 'utf8');

  function dataFolder() {
    const folder = temporaryFolder();
    copyFileSync(fixture(version, 'headpond.db'), join(folder, 'headpond.db'));
    return folder;
  }

  async function expectWhole({ call }, projectId) {
    const content = {
      ...JSON.parse(projectText()),
      format: expect.any(String),
      writtenBy: expect.any(String),
    };
    const { text } = await call('projects.export', { id: projectId });
    expect(parseProjectFile(text)).toMatchObject(content);
    for (const { id, headline } of await call('studies.list', { projectId })) {
      expect(viewOf(await call('studies.get', { id })).tables, headline).not.toEqual([]);
    }

    const { runs } = await call('runs.list', { projectId });
    const labelled = (label) => runs.find((run) => run.label === label);
    expect(runs.filter(({ stale }) => stale)).toEqual([labelled('Before the edit')]);
    expect(new Set(runs.map(({ state }) => state))).toEqual(
      new Set(['done', 'paused', 'failed', 'interrupted']),
    );

    // Saving a scenario as it is must not age its runs.
    const { id, revision, scenario } = await call('scenarios.get', { id: labelled('Paused').scenarioId });
    await call('scenarios.save', { id, revision, scenario });
    expect((await call('runs.get', { id: labelled('Paused').id })).stale).toBe(false);

    const stopped = await call('steering.open', { runId: labelled('Stopped').id });
    expect(stopped.script.interventions).toMatchObject([{ step: 3 }]);
    const runId = labelled('Paused').id;
    await call('steering.command', { runId, command: { kind: 'run', speed: null, steps: 1 } });
    await expect.poll(async () => (await call('runs.get', { id: runId })).steering.steps).toBe(6);
  }

  test('the database opens whole, and its steered run goes on', async () => {
    const bench = startService(dataFolder());
    await expectWhole(bench, 1);
    expect(await bench.call('app.preferences')).toEqual({ theme: 'dark' });
    expect(await bench.call('projects.list', { search: 'Archived' })).toMatchObject([{ archived: true }]);
    expect((await bench.call('runs.list', { projectId: 2 })).runs).toMatchObject([
      { label: 'Killed', state: 'interrupted' },
    ]);
  });

  test('the project file imports whole, and its steered run goes on', async () => {
    const bench = startService();
    await expectWhole(bench, (await bench.call('projects.import', { text: projectText() })).id);
  });

  test('the database comes to have the tables of a new one, and its deletion can be undone', () => {
    const tables = ({ db }) => db.all('SELECT name, sql FROM main.sqlite_schema ORDER BY name');
    const store = openStore(dataFolder());
    expect(tables(store)).toEqual(tables(openStore()));
    store.db.restore('project', 3);
    expect(store.projects.get(3)).toMatchObject({ name: 'Deleted', scenarioCount: 1 });
  });
});
