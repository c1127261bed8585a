import starter from '@resources/systems/starter.json';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { NODE_KINDS } from '@/contract/system';
import { parseSystem } from '@/contract/system-file';
import { linkName } from '@/contract/system-parts';
import { longestStretch } from '@/contract/system-record';
import { blankSystem } from '@/renderer/manage/system-templates';
import { neighbour } from '@/renderer/screens/system/canvas/keys';
import {
  addedBeside,
  addedOnLink,
  connected,
  linkRefusal,
  removed,
  renamed,
} from '@/renderer/screens/system/changes/network';
import { withRecord } from '@/renderer/screens/system/changes/records';
import { draggedCurve, withRestriction, withZone } from '@/renderer/screens/system/changes/rules';
import { SYSTEM_RULES } from '@/renderer/screens/system/draft';
import { readYear } from '@/renderer/screens/system/panel/monthly-paste';

const STARTER = parseSystem(starter);
const at = (name, system = STARTER) => system.nodes.findIndex((node) => node.name === name);
const linksOf = (system) => system.links.map(linkName).sort();
const YEAR = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12];

test('a dam is set into the river, and deleting it leaves the river whole', () => {
  const { draft } = blankSystem('New');
  for (const end of [0, 1]) {
    const dammed = addedBeside(draft, 'reservoir', end);
    expect(linksOf(dammed)).toEqual(['Reservoir → Outlet', 'River → Reservoir']);
    expect(linksOf(removed(dammed, { list: 'nodes', index: 2 }))).toEqual(['River → Outlet']);
  }
});

test('a link that cannot be made says why', () => {
  expect(linkRefusal(STARTER, at('Weir'), at('Lake'))).toMatch(/Lake is upstream of Weir/);
  expect(linkRefusal(STARTER, at('River'), at('Weir'))).toMatch(/one link out/);
  expect(linkRefusal(STARTER, at('Sea'), at('Farms'))).toMatch(/outlet/);
  expect(linkRefusal(STARTER, at('Weir'), at('Farms'))).toBeNull();
});

test('links and rules follow a new name, and a name that is taken is refused', () => {
  const system = renamed(STARTER, at('Lake'), 'Loch');
  expect(SYSTEM_RULES.problemsOf(system)).toEqual([]);
  expect(JSON.stringify(system)).not.toContain('Lake');
  expect(() => renamed(STARTER, at('Lake'), 'Weir')).toThrow(/already called/);
});

test('any run of edits keeps the names apart, the links whole and the draft storable', () => {
  const edit = fc.tuple(fc.nat(4), fc.constantFrom(...NODE_KINDS), fc.nat(), fc.nat());
  const property = fc.property(fc.array(edit, { maxLength: 14 }), (edits) => {
    let system = STARTER;
    for (const [what, kind, i, j] of edits) {
      const { nodes, links } = system;
      const [a, b] = [i % nodes.length, j % nodes.length];
      if (what === 0) system = addedBeside(system, kind, a);
      if (what === 1 && links.length) system = addedOnLink(system, kind, i % links.length);
      if (what === 2 && !linkRefusal(system, a, b)) system = connected(system, a, b);
      if (what === 3 && nodes.length > 1) system = removed(system, { list: 'nodes', index: a });
      if (what === 4 && links.length) system = removed(system, { list: 'links', index: i % links.length });
    }
    const messages = SYSTEM_RULES.problemsOf(system).map(({ message }) => message);
    expect(messages.join()).not.toMatch(/twice|unknown node|cycle/);
    const draft = JSON.parse(JSON.stringify(system));
    expect(SYSTEM_RULES.draftOf({ system: STARTER, draft })).toEqual(system);
  });
  fc.assert(property, { seed: 5, numRuns: 60 });
});

test('new zones and restrictions are valid as they come', () => {
  const system = withRestriction(withZone(withZone(STARTER, at('Lake')), at('Lake')), at('Farms'));
  expect(SYSTEM_RULES.problemsOf(system)).toEqual([]);
  expect(system.nodes[at('Farms')].restrictions[1]).toEqual({ reservoir: 'Lake', below: 15, supply: 0.6 });
});

test('a dragged curve keeps to round figures within the reservoir', () => {
  const level = new Array(12).fill(16);
  expect(draggedCurve(level, 2, 30.4, 70, false)).toEqual(level.with(2, 30));
  expect(draggedCurve(level, 2, 99, 70, true)).toBe(70);
  expect(draggedCurve(YEAR, 11, 2, 70, true)).toEqual([0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 2]);
});

test('a pasted year is read by the names of its months, or refused', () => {
  const fromOctober = 'Oct Nov Dec Jan Feb Mar Apr May Jun Jul Aug Sep'.split(' ');
  expect(readYear(YEAR.join('\t'))).toEqual(YEAR);
  expect(readYear(fromOctober.map((name, i) => `${name}\t${((i + 9) % 12) + 1}`).join('\r\n'))).toEqual(YEAR);
  expect(readYear('1\t2\t3')).toBeNull();
  expect(() => readYear(YEAR.map((value) => `mesiac\t${value}`).join('\n'))).toThrow(/names of the months/);
});

test('a record with gaps gives its longest stretch, and overwrites no other', () => {
  const months = [5, null, 1, 2, null].map((volume, m) => ({ month: `2001-0${m + 1}`, volume }));
  const { record, leftOut } = longestStretch({ months }, 'ML');
  expect([record, leftOut]).toEqual([{ first: '2001-03', volumes: [1000, 2000] }, 1]);
  const system = withRecord(STARTER, at('River'), 'Invented river', record);
  expect(system.records).toEqual({ ...STARTER.records, 'Invented river 2': record });
});

test('the arrow keys find the neighbour that way', () => {
  const points = STARTER.nodes.map(({ position }) => position);
  expect(neighbour(points, at('Lake'), { x: 1, y: 0 })).toBe(at('Farms'));
  expect(neighbour(points, at('Lake'), { x: 0, y: 1 })).toBe(at('Weir'));
  expect(neighbour(points, at('River'), { x: 0, y: -1 })).toBeNull();
});
