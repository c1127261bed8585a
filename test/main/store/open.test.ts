import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { listBackups, timeStamp } from '@/main/store/backups';
import { MIGRATIONS } from '@/main/store/migrations';
import { openDatabase } from '@/main/store/open';
import { openStore, solveOptions, startService, usedFolder } from '../../support/in-process';
import { example } from '../../support/scenarios';
import { temporaryFolder } from '../../support/service';

const fileIn = (folder) => join(folder, 'headpond.db');
const RENAME = `UPDATE projects SET name = 'Migrated'`;

function peek(file) {
  const sqlite = new Sqlite(file, { readonly: true });
  const found = {
    version: sqlite.pragma('user_version', { simple: true }),
    ...sqlite.prepare('SELECT name FROM projects').get(),
  };
  sqlite.close();
  return found;
}

async function backedUpFolder() {
  const folder = usedFolder();
  const store = openStore(folder);
  await store.tidy();
  store.close();
  return folder;
}

describe('migrations', () => {
  const before = { version: MIGRATIONS.length, name: 'Dam' };

  test('a backup is made first', () => {
    const folder = usedFolder();
    const sqlite = openDatabase(folder, [...MIGRATIONS, RENAME]);
    expect([sqlite.pragma('journal_mode'), sqlite.pragma('foreign_keys')]).toEqual([
      [{ journal_mode: 'wal' }],
      [{ foreign_keys: 1 }],
    ]);
    sqlite.close();
    expect(peek(fileIn(folder))).toEqual({ version: MIGRATIONS.length + 1, name: 'Migrated' });
    expect(listBackups(folder).map((name) => peek(join(folder, 'backups', name)))).toEqual([before]);
  });

  test('one that fails takes back those before it', () => {
    const folder = usedFolder();
    expect(openDatabase(folder, [...MIGRATIONS, RENAME, 'NOT SQL']).kind).toBe('unavailable');
    expect(peek(fileIn(folder))).toEqual(before);
  });
});

describe.each([
  ['is not a database', 'damaged', (file) => writeFileSync(file, 'Minutes of the meeting\n'.repeat(50))],
  ['is empty', 'damaged', (file) => writeFileSync(file, '')],
  ['is cut short', 'damaged', (file) => writeFileSync(file, readFileSync(file).subarray(0, 20_000))],
  [
    'has a page overwritten',
    'damaged',
    (file) => writeFileSync(file, readFileSync(file).fill(7, 4096, 8192)),
  ],
  ['is of another program', 'damaged', (file) => new Sqlite(file).exec('PRAGMA application_id = 1').close()],
  ['is from a newer version', 'newer', (file) => new Sqlite(file).exec('PRAGMA user_version = 999').close()],
])('a database that %s', (_name, kind, spoil) => {
  test('is left untouched, and kept when the user goes on from a backup', async () => {
    const folder = await backedUpFolder();
    spoil(fileIn(folder));
    const bytes = readFileSync(fileIn(folder));
    const { call } = startService(folder);
    const { storeProblem } = await call('app.info');
    expect(storeProblem).toMatchObject({ kind, file: fileIn(folder), backups: [expect.any(String)] });
    await expect(call('projects.list')).rejects.toMatchObject({ code: 'storage' });
    await expect(call('app.recover', { backup: '../headpond.db' })).rejects.toMatchObject({
      code: 'bad-input',
    });
    expect(readFileSync(fileIn(folder)).equals(bytes)).toBe(true);

    expect((await call('app.recover', { backup: storeProblem.backups[0] })).storeProblem).toBeNull();
    expect(await call('projects.list')).toMatchObject([{ name: 'Dam', scenarioCount: 1 }]);
    const [aside] = readdirSync(join(folder, 'set-aside'));
    expect(readFileSync(fileIn(join(folder, 'set-aside', aside))).equals(bytes)).toBe(true);
  });
});

test('going on without a backup starts afresh, and a sound database is never set aside', async () => {
  const folder = temporaryFolder();
  writeFileSync(fileIn(folder), 'not a database, and long enough to be read as one');
  const { call } = startService(folder);
  await call('app.recover', { backup: null });
  await call('projects.create', { name: 'New', template: 'blank' });
  await call('app.recover', { backup: null });
  expect((await call('projects.list')).map(({ name }) => name).sort()).toEqual(['Bodrog', 'New']);
});

test('a database that a newer version has open is not set aside under it', async () => {
  const folder = usedFolder();
  const newer = openStore(folder);
  newer.db.run('PRAGMA user_version = 999');
  const { call } = startService(folder);
  await expect(call('app.recover', { backup: null })).rejects.toMatchObject({ code: 'conflict' });
  newer.close();
  expect((await call('app.recover', { backup: null })).storeProblem).toBeNull();
});

test('a data folder that cannot be made is reported', async () => {
  const obstacle = join(temporaryFolder(), 'file');
  writeFileSync(obstacle, '');
  const { call } = startService(join(obstacle, 'data'));
  expect((await call('app.info')).storeProblem.kind).toBe('unavailable');
  expect((await call('app.recover', { backup: null })).storeProblem.kind).toBe('unavailable');
});

test('a data folder in which the instance cannot leave its mark is reported', async () => {
  const folder = temporaryFolder();
  writeFileSync(join(folder, 'instances'), '');
  expect((await startService(folder).call('app.info')).storeProblem.kind).toBe('unavailable');
});

test.each([
  ['closed', (folder) => folder],
  [
    'still open elsewhere',
    (folder) => (openStore(folder).db.run(`UPDATE projects SET notes = 'Late'`), folder),
  ],
])(
  'a database that is %s can be read and exported from a folder that takes no writes',
  async (state, use) => {
    const folder = use(usedFolder());
    rmSync(join(folder, 'instances'), { recursive: true });
    writeFileSync(join(folder, 'instances'), '');
    const { call, close } = startService(folder);
    expect(await call('app.info')).toMatchObject({ storeProblem: null, readOnly: true });
    const exported = JSON.parse((await call('projects.export', { id: 1 })).text);
    expect(exported).toMatchObject({ name: 'Dam', notes: state === 'closed' ? '' : 'Late', scenarios: [{}] });
    await expect(call('projects.delete', { id: 1 })).rejects.toMatchObject({ code: 'storage' });
    await close();
    rmSync(join(folder, 'instances'));
  },
);

test('seven daily backups are kept, and what was deleted is removed after thirty days', async () => {
  vi.useFakeTimers({ toFake: ['Date'] });
  onTestFinished(() => vi.useRealTimers());
  const folder = usedFolder();
  const store = openStore(folder);
  store.runs.add({ scenarioId: 1, scenario: example('bodrog-a'), options: solveOptions(), state: 'failed' });
  store.db.delete('scenario', 1);
  const rows = () =>
    ['scenarios', 'runs', 'snapshots'].map((table) => store.db.all(`SELECT 1 FROM ${table}`).length);
  const passDays = async (days) => {
    vi.setSystemTime(Date.now() + days * 86_400_000);
    await store.tidy();
  };
  for (const days of [0, 0, 1]) await passDays(days);
  expect(listBackups(folder)).toHaveLength(2);
  writeFileSync(join(folder, 'backups', `${timeStamp()}-1.partial`), 'cut off by a kill');
  for (let i = 0; i < 7; i++) await passDays(4);
  expect(readdirSync(join(folder, 'backups'))).toHaveLength(7);
  expect(rows()).toEqual([1, 1, 1]);
  await passDays(2);
  expect(rows()).toEqual([0, 0, 0]);
});
