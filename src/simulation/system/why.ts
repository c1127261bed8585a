/**
 * Why a user got what it got in a month. The allocator's proof that a claim can get no more is a cut through the
 * network: the water inside it, the full links into it, and the claims that took that water first.
 */
import { sum } from '@/common/arithmetic';
import { badInput } from '@/contract/errors';
import { formatSome, formatTyped } from '@/contract/format';
import { monthNumber, monthText } from '@/contract/months';
import type { System } from '@/contract/system';
import { refuseChoices } from '@/contract/system-choices';
import { linkName } from '@/contract/system-parts';
import type { MonthExplanation, Reason } from '@/contract/system-simulation';
import { unitLabel } from '@/contract/units';
import { fallsShort } from '../measures';
import { cutOf, type Cut, type Taker } from './cut';
import { placeOf } from './network';
import { recordFlows, runRecord, type RecordFlows } from './record';
import { SystemRun } from './run';

const MOST_NAMED = 6;

type Amount = (volume: number) => string;

const figure = (value: number): string => formatTyped(value, 4);
const percent = (share: number): string => `${formatTyped(100 * share, 3)}%`;

const listed = (items: readonly string[]): string => formatSome(items, MOST_NAMED);

function reason(
  kind: Reason['kind'],
  sentence: string,
  nodes: readonly string[],
  links: Reason['links'] = [],
): Reason {
  return { kind, sentence, nodes: [...new Set(nodes)], links };
}

function restrictionReason(run: SystemRun, u: number, month: number, amount: Amount): Reason {
  const { restrictions, users } = run.network;
  const [i] = [...restrictions.keys()]
    .filter((place) => restrictions[place].user === u && run.holds[place])
    .sort((a, b) => restrictions[a].supply - restrictions[b].supply);
  const { reservoir, lake, supply } = restrictions[i];
  const sentence = `${reservoir} started the month at ${amount(run.opening[lake])}, under the trigger of ${amount(run.trigger[12 * i + month])}, so ${users[u].name} was restricted to ${percent(supply)} of its volume.`;
  return reason('restriction', sentence, [reservoir]);
}

function* takerReasons({ takers, priority }: Cut, share: number, amount: Amount): Generator<Reason> {
  const having = takers.filter(({ volume }) => volume > 0).sort((a, b) => b.volume - a.volume);
  const namesOf = (some: readonly Taker[]): string[] => some.map(({ name }) => name);
  const total = (some: readonly Taker[]): string => amount(sum(some.map(({ given }) => given)));
  const ranked = (some: readonly Taker[]): string =>
    listed(some.map((taker) => `${taker.name} (priority ${taker.priority}, ${amount(taker.given)})`));

  const losses = having.filter(({ kind }) => kind === 'loss');
  if (losses.length) {
    const sentence = `The negative inflow of ${listed(namesOf(losses))} took ${total(losses)}, before any claim.`;
    yield reason('loss', sentence, namesOf(losses));
  }
  const earlier = having.filter((taker) => taker.kind === 'user' && taker.priority < priority);
  if (earlier.length) yield reason('earlier', `Water went first to ${ranked(earlier)}.`, namesOf(earlier));
  const stored = having.filter((taker) => taker.kind === 'zone' && taker.priority < priority);
  if (stored.length) {
    const sentence = `Water was kept in storage zones that come before its priority of ${priority}: ${ranked(stored)}.`;
    yield reason('stored', sentence, namesOf(stored));
  }
  const equals = having.filter((taker) => taker.priority === priority);
  if (equals.length) {
    const named = equals.map(({ kind, name }) => (kind === 'zone' ? `the storage in ${name}` : name));
    const sentence = `It shares priority ${priority} with ${listed(named)}, which took ${total(equals)}; the equal share ran out at ${percent(share)} of what each asked for.`;
    yield reason('shared', sentence, namesOf(equals));
  }
}

function* sourceReasons(run: SystemRun, { inflows, lakes }: Cut, amount: Amount): Generator<Reason> {
  const empty = lakes
    .filter(({ place: r }) => run.capacity[r] > 0 && run.storage[r] - run.floor[r] <= 1e-9 * run.capacity[r])
    .map(({ name }) => name);
  if (empty.length) {
    const sentence = `${listed(empty)} had no water left above the ${empty.length > 1 ? 'outlets' : 'outlet'} at the month's end.`;
    yield reason('empty', sentence, empty);
  }
  if (!inflows.length) return;
  const names = inflows.map(({ name }) => name);
  const volume = sum(inflows.map((inflow) => inflow.volume));
  yield reason(
    'dry',
    `${listed(names)} brought ${volume > 0 ? amount(volume) : 'no water'} within its reach.`,
    names,
  );
}

function* cutReasons(run: SystemRun, cut: Cut, share: number, amount: Amount): Generator<Reason> {
  for (const { link, limit } of cut.links) {
    const { from, to } = link;
    const sentence = `The link ${linkName(link)} ${limit > 0 ? `was at its limit of ${amount(limit)}` : 'was closed'}.`;
    yield reason('link', sentence, [], [{ from, to }]);
  }
  for (const { name } of cut.conduits) {
    yield reason(
      'link',
      `The way leads through ${name}, which takes no more than it asks for, and passes on only its return.`,
      [name],
    );
  }
  yield* takerReasons(cut, share, amount);
  yield* sourceReasons(run, cut, amount);
  const { inflows, lakes, links, conduits } = cut;
  if (inflows.length || links.length || conduits.length || lakes.some(({ place }) => run.capacity[place]))
    return;
  const names = lakes.map(({ name }) => name);
  yield reason('dry', `No river leads to it, and there is no capacity in ${listed(names)}.`, names);
}

function accountOf({ inflows, lakes, links, conduits, takers }: Cut): MonthExplanation['account'] {
  const takerLabel = ({ kind, name, priority, volume, given }: Taker): string => {
    if (kind === 'loss') return `Negative inflow of ${name}`;
    const verb = kind === 'zone' ? 'Kept in' : volume > 0 ? 'Taken by' : 'Returned by';
    const net = volume > 0 && Math.abs(volume - given) > 1e-9 * given;
    return `${verb} ${name} (priority ${priority})${net ? ', allowing for returns' : ''}`;
  };
  return [
    ...lakes.map(({ name, volume }) => ({ label: `In ${name} above the outlet, after evaporation`, volume })),
    ...inflows.map(({ name, volume }) => ({ label: `Inflow of ${name}`, volume })),
    ...links.map(({ link, volume }) => ({ label: `Limit of ${linkName(link)}`, volume })),
    ...conduits.map(({ name, volume }) => ({ label: `Most that passes ${name}`, volume })),
    ...takers.map((taker) => ({ label: takerLabel(taker), volume: -taker.volume })),
  ].filter(({ volume }) => volume !== 0);
}

/** Of the step that `run` has just made, in the month of that `number`. */
function explainStep(run: SystemRun, u: number, number: number): MonthExplanation {
  const { users, system } = run.network;
  const { name } = users[u];
  const amount: Amount = (volume) => `${figure(volume)} ${unitLabel(system.unit)}`;
  const [wanted, asked, delivered] = [run.wanted[u], run.allocator.size[run.userClaim[u]], run.delivered[u]];
  const cut = fallsShort(asked, delivered) ? cutOf(run, run.userClaim[u]) : null;
  const month = monthText(number);
  return {
    node: name,
    month,
    unit: system.unit,
    wanted,
    asked,
    delivered,
    headline: fallsShort(wanted, delivered)
      ? `In ${month}, ${name} got ${figure(delivered)} of its ${amount(wanted)}, and went ${amount(wanted - delivered)} short.`
      : `In ${month}, ${name} ${wanted > 0 ? `got all of its ${amount(wanted)}` : 'asked for no water'}.`,
    reasons: [
      ...(fallsShort(wanted, asked) ? [restrictionReason(run, u, number % 12, amount)] : []),
      ...(cut ? cutReasons(run, cut, delivered / asked, amount) : []),
    ],
    account: cut ? accountOf(cut) : [],
  };
}

/** The first month with the user's largest shortage; null if it has none. */
function worstMonth(run: SystemRun, record: RecordFlows, u: number): string | null {
  let worst = { t: 0, shortage: 0 };
  runRecord(run, record, (t) => {
    const shortage = run.wanted[u] - run.delivered[u];
    if (shortage > worst.shortage && fallsShort(run.wanted[u], run.delivered[u])) worst = { t, shortage };
  });
  return worst.shortage ? monthText(record.first + worst.t) : null;
}

/** `asked` is a month of the record, as "1976-08"; by default, the user's worst. `system` must be valid. */
export function explainMonth(system: System, node: string, asked?: string): MonthExplanation {
  refuseChoices(system);
  const run = new SystemRun(system);
  const { users } = run.network;
  const u = placeOf(users, node);
  if (u < 0) {
    const known = listed(users.map(({ name }) => `"${name}"`));
    throw badInput(`"${node}" is no demand or minimum flow of the system, which has ${known || 'none'}.`);
  }
  const record = recordFlows(system);
  const worst = asked ?? worstMonth(run, record, u);
  const month = worst ?? monthText(record.first);
  const t = /^\d{4}-(0[1-9]|1[0-2])$/.test(month) ? monthNumber(month) - record.first : -1;
  if (t < 0 || t >= record.months) {
    const [first, last] = [record.first, record.first + record.months - 1].map(monthText);
    throw badInput(`"${month}" is not a month of the record: give one from ${first} to ${last}.`);
  }
  runRecord(run, record, () => {}, t + 1);
  const explanation = explainStep(run, u, record.first + t);
  return worst === null
    ? { ...explanation, headline: `${node} never goes short on the record.` }
    : explanation;
}
