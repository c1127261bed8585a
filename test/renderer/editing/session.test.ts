import { afterAll, beforeAll, expect, test } from 'vitest';
import { HeadpondError } from '@/contract/errors';
import { withField } from '@/contract/scenario-edit';
import { draftOf } from '@/renderer/editing/draft';
import { describeProblem } from '@/renderer/editing/fields';
import { SCENARIO_RULES } from '@/renderer/editing/scenario-rules';
import { EditSession } from '@/renderer/editing/session';
import { example } from '../../support/scenarios';
import { makeFolder, removeFolder, serve } from '../../support/service';

let service;
beforeAll(async () => (service = await serve(makeFolder())));
afterAll(async () => {
  await service.stop();
  removeFolder(service.dataFolder);
});

const call = (name, input) => service.call(name, input);
const create = () => call('scenarios.create', { projectId: 1, scenario: example('bodrog-a') });
const stored = (session) => call('scenarios.get', { id: session.stored.id });
const setLargest = (session, value, typingIn = undefined) =>
  session.edit(withField(session.draft, ['capacity', 'max'], value), 'largest', typingIn);

test('an edit made while a save is under way is saved too', async () => {
  const session = new EditSession(SCENARIO_RULES, await create(), call);
  setLargest(session, 400);
  const saving = session.flush();
  setLargest(session, 410);
  await saving;
  expect(session.state).toBe('saved');
  expect((await stored(session)).scenario.capacity.max).toBe(410);
});

test('faults are all named, and kept as a draft beside the last valid version', async () => {
  const session = new EditSession(SCENARIO_RULES, await create(), call);
  setLargest(session, NaN);
  session.edit(withField(session.draft, ['periods', 2, 'release', 'min'], 300), 'release');
  await session.flush();
  const now = await stored(session);
  expect(now.scenario.capacity.max).toBe(334);
  const { draft, problems } = new EditSession(SCENARIO_RULES, now, call);
  expect(problems.value.map((problem) => describeProblem(draft, problem))).toEqual([
    'Largest capacity needs a number.',
    'Least release in Jul-Aug is 300, above the max of 252.',
  ]);
  expect(draftOf({ ...now, draft: { periods: 5 } })).toBe(now.scenario);
});

test('keystrokes in one field are undone together', async () => {
  const session = new EditSession(SCENARIO_RULES, await create(), call);
  for (const typed of [4, 40, 400]) setLargest(session, typed, 'capacity.max');
  session.step('undo');
  expect(session.draft.capacity.max).toBe(334);
  session.step('redo');
  expect(session.draft.capacity.max).toBe(400);
  await session.flush();
});

test.each([
  ['mine', 420],
  ['theirs', 400],
])('of two editors neither overwrites the other until one keeps %s', async (keep, kept) => {
  const start = await create();
  const [first, second, idle] = [1, 2, 3].map(() => new EditSession(SCENARIO_RULES, start, call));
  setLargest(first, 400);
  setLargest(second, 420);
  await first.flush();
  await second.flush();
  expect(second.state).toBe('conflict');
  expect((await stored(first)).scenario.capacity.max).toBe(400);

  second.resolve(keep);
  await second.flush();
  await idle.receive(await stored(first));
  expect([second, idle].map(({ state, draft }) => [state, draft.capacity.max])).toEqual([
    ['saved', kept],
    ['saved', kept],
  ]);
});

test('a save whose answer was lost is no conflict', async () => {
  let losing = true;
  const session = new EditSession(SCENARIO_RULES, await create(), async (name, input) => {
    const answer = await call(name, input);
    if (losing) throw new HeadpondError('storage', 'Lost.');
    return answer;
  });
  setLargest(session, 400);
  await session.flush();
  expect(session.state).toBe('failed');
  losing = false;
  setLargest(session, 410);
  await session.flush();
  expect(session.state).toBe('saved');
  expect((await stored(session)).scenario.capacity.max).toBe(410);
});
