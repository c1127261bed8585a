import { expect, test } from 'vitest';
import { TEMPLATES } from '@/contract/workspace';
import { solved, startService } from '../../support/in-process';
import { example } from '../../support/scenarios';
import { temporaryFolder } from '../../support/service';

const namesOf = (list) => list.map(({ name }) => name);

test('the first start makes the Bodrog project and solves it, and no later start does', async () => {
  const first = startService(temporaryFolder());
  await first.settled();
  const scenarios = await first.call('scenarios.list', { projectId: 1 });
  expect(namesOf(scenarios)).toEqual(['a', 'b', 'c', 'study'].map((key) => example(`bodrog-${key}`).name));
  const latest = await first.call('runs.latest', { projectId: 1 });
  expect(latest.map(({ model, status }) => `${model} ${status}`)).toEqual(
    ['optimal', 'optimal', 'infeasible', 'optimal'].flatMap((status) => [
      `chance ${status}`,
      'mixed optimal',
    ]),
  );

  await first.call('projects.delete', { id: 1 });
  await first.close();
  expect(await startService(first.dataFolder).call('projects.list')).toEqual([]);
});

test('every template gives a scenario that can be solved, but for the blank one, which asks nothing yet', async () => {
  const bench = startService();
  for (const template of TEMPLATES.filter((name) => name !== 'empty')) {
    const project = await bench.call('projects.create', { name: template, template });
    const [{ id }] = await bench.call('scenarios.list', { projectId: project.id });
    if (template === 'blank') await expect(solved(bench, id)).rejects.toThrow(/Fill it in first/);
    else expect((await solved(bench, id)).design, template).not.toBeNull();
  }
});

test('awkward names stay text, and a search needs neither case nor accents', async () => {
  const { call } = startService();
  const names = [
    '<img src=x onerror=alert(1)>',
    '=1+1',
    'a/b',
    "'); DROP TABLE projects; --",
    '100%',
    'Zemplínska šírava',
  ];
  for (const name of names)
    expect((await call('projects.create', { name, template: 'blank' })).name).toBe(name);
  await call('scenarios.create', {
    projectId: 1,
    scenario: { ...example('bodrog-b'), notes: 'Raised spillway' },
  });

  const found = async (search) => namesOf(await call('projects.list', { search }));
  expect(await found('SIRAVA')).toEqual(['Zemplínska šírava']);
  expect(await found('%')).toEqual(['100%']);
  expect(await found('spillway')).toEqual(['Dam']);
  expect(await found('')).toHaveLength(names.length + 1);
});

test('a save made from an older revision is refused, and every window hears of the one that is taken', async () => {
  const one = startService();
  const other = one.connect();
  const { scenario, revision } = await one.call('scenarios.get', { id: 1 });
  await one.call('scenarios.save', { id: 1, revision, scenario: { ...scenario, name: 'Mine' } });
  expect(other.events).toEqual([{ event: 'changed', payload: { what: 'scenarios', projectId: 1 } }]);

  const conflict = { code: 'conflict' };
  await expect(other.call('scenarios.save', { id: 1, revision, scenario })).rejects.toMatchObject(conflict);
  await expect(other.call('scenarios.saveDraft', { id: 1, revision, draft: {} })).rejects.toMatchObject(
    conflict,
  );
  await one.call('projects.update', { id: 1, revision: 1, archived: true });
  await expect(other.call('projects.update', { id: 1, revision: 1, name: 'X' })).rejects.toMatchObject(
    conflict,
  );
  expect((await other.call('scenarios.get', { id: 1 })).name).toBe('Mine');
  expect(await other.call('projects.list')).toMatchObject([{ name: 'Dam', archived: true, revision: 2 }]);
});

test('a draft is kept beside the last valid version, until a save clears it', async () => {
  const { call } = startService();
  const scenario = example('bodrog-a');
  const draft = { ...scenario, supplyReliability: 85 };
  await expect(call('scenarios.save', { id: 1, revision: 1, scenario: draft })).rejects.toMatchObject({
    code: 'bad-input',
    problems: [{ field: 'scenario.supplyReliability' }],
  });
  expect(await call('scenarios.saveDraft', { id: 1, revision: 1, draft })).toMatchObject({ scenario, draft });
  expect((await call('scenarios.save', { id: 1, revision: 2, scenario })).draft).toBeNull();
});

test('a deletion hides all that lies below, and its undo brings back just that', async () => {
  const bench = startService();
  const { call } = bench;
  const [kept, dropped] = [await solved(bench, 1), await solved(bench, 1)];
  const months = [
    { month: '1972-01', volume: 3 },
    { month: '1972-02', volume: null },
  ];
  const record = await call('records.create', { projectId: 1, name: 'Gauge', record: { months } });
  expect(record).toMatchObject({ firstMonth: '1972-01', lastMonth: '1972-02', completeMonths: 1 });

  await call('runs.delete', { id: dropped.id });
  await call('projects.delete', { id: 1 });
  for (const [name, id] of [
    ['runs.get', kept.id],
    ['scenarios.get', 1],
    ['records.get', record.id],
    ['runs.restore', dropped.id],
  ]) {
    await expect(call(name, { id }), name).rejects.toMatchObject({ code: 'not-found' });
  }
  expect(await call('projects.restore', { id: 1 })).toMatchObject({ scenarioCount: 1, runCount: 1 });
  expect(await call('runs.get', { id: kept.id })).toEqual(kept);
  expect(await call('records.get', { id: record.id })).toEqual(record);
  expect(await call('runs.restore', { id: dropped.id })).toEqual(dropped);
});

test('preferences outlast a restart', async () => {
  const first = startService();
  await first.call('app.setPreference', { key: 'theme', value: 'dark' });
  await first.close();
  expect(await startService(first.dataFolder).call('app.preferences')).toEqual({ theme: 'dark' });
});

test.each([
  ['{"id": 1', -1, 'bad-input'],
  ['[]', -1, 'bad-input'],
  ['{"id": 2, "name": "constructor"}', 2, 'unsupported'],
  ['{"id": 3, "name": "runs.get", "input": {"id": "1"}}', 3, 'bad-input'],
  [
    '{"id": 4, "name": "tasks.run", "input": {"ticket": "t", "name": "toString", "input": {}}}',
    4,
    'unsupported',
  ],
  ['{"id": 5, "name": "tasks.run", "input": {"ticket": "t", "name": "solve", "input": {}}}', 5, 'bad-input'],
  ['{"id": 6, "name": "app.printToPdf", "input": {"html": ""}}', 6, 'unsupported'],
])('the message %s is answered with a failure', async (text, id, code) => {
  const answer = await new Promise((resolve) => startService().service.connect(resolve).receive(text));
  expect(JSON.parse(answer)).toMatchObject({ id, failure: { code } });
});
