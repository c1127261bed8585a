import { expect, test } from 'vitest';
import { withField } from '@/contract/scenario-edit';
import { studies } from '@/library';
import { LIGHT } from '@/report/charts/theme';
import { STUDY_KINDS } from '@/studies/list';
import { viewOf } from '@/studies/view';
import { twoLakes } from '../sizing/system/support';
import { startService } from '../support/in-process';
import { EXAMPLES, GAUGE, runExample as run } from './examples';

const SCENARIO = { kind: 'scenario', id: 1 };

async function startProject() {
  const service = startService();
  await service.call('records.create', { projectId: 1, name: GAUGE.name, record: GAUGE.record });
  await service.call('systems.create', { projectId: 1, system: twoLakes(3) });
  return service;
}

const portable = (study) => ({ ...study, id: null, projectId: null, subject: study.subject?.name });

async function studiesOf({ call }, projectId) {
  const listed = await call('studies.list', { projectId });
  return Promise.all(listed.toReversed().map(({ id }) => call('studies.get', { id })));
}

test('every study is run, stored, found after a restart, exported, imported and printed', async () => {
  expect(Object.keys(EXAMPLES).sort()).toEqual(STUDY_KINDS.toSorted());
  const first = await startProject();
  const stored = [];
  for (const kind of STUDY_KINDS) stored.push(await run(first, kind));
  await first.close();

  const second = startService(first.dataFolder);
  expect(await studiesOf(second, 1)).toEqual(stored);
  const { text } = await second.call('projects.export', { id: 1 });
  expect(JSON.parse(text).format).toBe('headpond-project/2');
  const imported = await studiesOf(second, (await second.call('projects.import', { text })).id);
  expect(imported.map(portable)).toEqual(stored.map(portable));

  const settings = { title: 'Every study', date: '2030-01-31' };
  const printed = await second.task('reportHtml', { settings, alternatives: [], studies: imported });
  expect(printed).not.toContain('<b>Dry');
  const words = printed.replace(/&#39;|&#x27;/g, "'");
  for (const study of imported) {
    const { finding, tables, charts } = viewOf(study);
    expect(study.stale, study.kind).toBe(false);
    expect(finding.headline, study.kind).toBe(study.headline);
    expect(tables.length, study.kind).toBeGreaterThan(0);
    for (const text of [finding.headline, ...tables.map(({ title }) => title)]) expect(words).toContain(text);
    const shown = JSON.stringify([finding, tables, charts.map(({ draw }) => draw(LIGHT).table)]);
    expect(shown, study.kind).not.toMatch(/NaN|undefined|\[object/);
  }
});

test('parts on several workers give the answer of one thread, and tell their progress', async () => {
  const service = await startProject();
  const { input, answer } = await run(service, 'stress');
  expect(answer).toEqual(await studies.stress(input));
  expect(service.events.map(({ payload }) => payload.message)).toContain('3 of 3 rows done');
});

test("a study is marked when its subject's figures change, and is named, deleted and restored", async () => {
  const service = await startProject();
  const { call } = service;
  const { id, input } = await run(service, 'price');
  const save = async (path, value) => {
    const { revision, scenario } = await call('scenarios.get', { id: 1 });
    await call('scenarios.save', { id: 1, revision, scenario: withField(scenario, path, value) });
    return call('studies.get', { id });
  };
  expect(await save(['name'], 'Renamed')).toMatchObject({ stale: false, subject: { name: 'Renamed' } });
  expect(await save(['supplyReliability'], 0.6)).toMatchObject({ stale: true, input });
  expect((await save(['supplyReliability'], input.scenario.supplyReliability)).stale).toBe(false);

  const names = async (filter = {}) =>
    (await call('studies.list', { projectId: 1, ...filter })).map(({ name }) => name);
  await call('studies.rename', { id, name: 'At 99%' });
  await run(service, 'yield');
  expect(await names()).toEqual(['Storage and yield', 'At 99%']);
  expect(await names({ subject: SCENARIO })).toEqual(['At 99%']);
  for (const [what, own] of [
    ['studies', id],
    ['scenarios', 1],
  ]) {
    await call(`${what}.delete`, { id: own });
    expect(await names({ kind: 'price' })).toEqual([]);
    await call(`${what}.restore`, { id: own });
    expect(await names({ kind: 'price' })).toEqual(['At 99%']);
  }
});

test('a cancelled sweep keeps its solved cases, and another cancelled study stores nothing', async () => {
  const service = await startProject();
  const cancelled = async (kind, request) => {
    const running = run(service, kind, { ticket: kind, request }).catch((error) => error);
    await expect
      .poll(() => service.events.some(({ payload }) => payload.ticket === kind && payload.fraction > 0))
      .toBe(true);
    await service.call('tasks.cancel', { ticket: kind });
    return running;
  };
  const vary = [
    { key: 'inflow', from: 90, to: 110, count: 51 },
    { key: 'demand', from: 90, to: 110, count: 8 },
  ];
  expect(viewOf(await cancelled('sweep', { vary })).warnings[0]).toMatch(/cancelled with \d+ of 408 cases/);
  expect(await cancelled('growth', { demandGrowth: 1, years: 100 })).toMatchObject({ code: 'cancelled' });
  expect(await service.call('studies.list', { projectId: 1 })).toHaveLength(1);
});

test('a bad request, subject or file is refused with its cause, and nothing is stored', async () => {
  const service = await startProject();
  await expect(run(service, 'growth', { kind: 'constructor' })).rejects.toThrow(
    /no study named "constructor"/,
  );
  await expect(run(service, 'growth', { request: { demandGrowth: 99 } })).rejects.toThrow(/demandGrowth/);
  await expect(run(service, 'yield', { subject: SCENARIO })).rejects.toThrow(/takes one record/);
  await expect(run(service, 'stress', { request: {} })).rejects.toThrow(/Give the capacity/);
  expect(await service.call('studies.list', { projectId: 1 })).toEqual([]);

  await run(service, 'yield');
  const file = JSON.parse((await service.call('projects.export', { id: 1 })).text);
  for (const [path, value, message] of [
    [['answer', 'firmYield'], 'much', /"Storage and yield" cannot be read[^]*firmYield/],
    [['subject', 'index'], 5, /subject is not in the file/],
    [['kind'], 'tomorrow', /no study named "tomorrow"/],
  ]) {
    const text = JSON.stringify(withField(file, ['studies', 0, ...path], value));
    await expect(service.call('projects.import', { text })).rejects.toThrow(message);
  }
  expect(await service.call('projects.list')).toHaveLength(1);
});
