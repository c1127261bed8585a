/** The sentences that go with a system's solution: what its model took for granted, and who cannot be served. */
import { formatList, formatNumber } from '@/contract/format';
import type { System } from '@/contract/system';
import { choicesOf } from '@/contract/system-choices';
import { isRange, isUser, nodesOf, recordsInUse, twelveOf } from '@/contract/system-parts';
import type { SystemCheck, Unserved } from '@/contract/system-solution';

const quoted = (nodes: readonly { name: string }[]): string =>
  formatList(
    nodes.length > 6
      ? [...nodes.slice(0, 5).map(({ name }) => `"${name}"`), `${nodes.length - 5} more`]
      : nodes.map(({ name }) => `"${name}"`),
  );

/** Downward, so that a share that falls short never reads as enough. */
const percent = (share: number): string => `${Math.floor(1000 * share + 1e-7) / 10}%`;
const hasCurves = (system: System): boolean => choicesOf(system).some(({ kind }) => kind !== 'capacity');
const hasCapacities = (system: System): boolean => choicesOf(system).some(({ kind }) => kind === 'capacity');

export function evaporates(system: System): boolean {
  return nodesOf(system, 'reservoir').some(({ evaporation = 0 }) => twelveOf(evaporation).some(Boolean));
}

export function foresightNotes(system: System): string[] {
  const negative = recordsInUse(system).some((name) =>
    system.records[name].volumes.some((volume) => volume < 0),
  );
  return [
    'The record is taken to repeat: it ends with the storage that it starts with. Priorities, zones, restrictions and reliabilities play no part.',
    evaporates(system)
      ? 'Evaporation is charged on a straight line from the area at the dead storage that lies nowhere above the area curve (for net rain, nowhere below it), and the dead storage is kept full. So the cost is a limit from below, and the real lakes may need more. A smaller largest capacity tightens it.'
      : '',
    negative
      ? 'A negative inflow at or below a reservoir is made good in full. Elsewhere it takes what the river has.'
      : '',
    hasCurves(system) ? 'Rule curves that were to be chosen are left at their least.' : '',
  ].filter(Boolean);
}

export function foresightUnserved(system: System, users: Unserved['users'] | null): Unserved {
  const even = `Even with perfect foresight${hasCapacities(system) ? ' and the largest capacities allowed' : ''}`;
  if (!users?.length) {
    return {
      users: [],
      message: `${even}, and with no user served, the rivers cannot make good the evaporation and the negative inflows.`,
    };
  }
  const shares = users.map(({ name, most }) => `"${name}" at most ${percent(most)}`);
  return {
    users,
    message: `${even}, the record cannot serve everyone. With later priorities cut first, the share of its volume that can be given in every month is: ${formatList(shares)}.`,
  };
}

export function simulatedUnserved(system: System, users: Unserved['users'], years: number): Unserved {
  const basis = years ? `${formatNumber(years, 1)} synthetic years` : "the record's years";
  const lead = choicesOf(system).length
    ? 'No design was found that meets every reliability.'
    : 'The system does not meet every reliability, and leaves nothing to be chosen.';
  const sentences = users.map(({ name, asked, most }) =>
    most < asked
      ? `"${name}" is supplied in at most ${percent(most)} of ${basis}${hasCapacities(system) ? ', even at the largest capacities' : ''}, and asks for ${formatNumber(100 * asked, 6).replace(/\.?0+$/, '')}%.`
      : `"${name}" can have its reliability, but only at the expense of another's.`,
  );
  return { users, message: [lead, ...sentences].join(' ') };
}

export function searchNotes(
  system: System,
  model: 'simulated' | 'mixed',
  years: number,
  starts: number,
): string[] {
  const ignored = system.nodes
    .filter(isUser)
    .filter((user) => (model === 'mixed' ? user.shortageCost : user.reliability) === undefined);
  const startsFull = nodesOf(system, 'reservoir').some(
    ({ capacity, initial }) => isRange(capacity) && initial === undefined,
  );
  return [
    starts
      ? `This is the best design of ${starts} starts. The problem is not convex, so a better one may exist.`
      : 'The system leaves nothing to be chosen, so it is judged as it stands. Give a capacity, a zone top or a trigger a min and a max to have it chosen.',
    ignored.length
      ? `${quoted(ignored)} ${ignored.length > 1 ? 'have' : 'has'} no ${model === 'mixed' ? 'shortage cost' : 'reliability'}, so this model does not guard ${ignored.length > 1 ? 'them' : 'it'}.`
      : '',
    !years && starts
      ? `The design was tuned on the record that scores it, which flatters it${hasCurves(system) ? ', and its rule curves follow the droughts of that record' : ''}. Judge it on synthetic years too.`
      : '',
    !years && startsFull
      ? 'The record starts with full reservoirs, so a larger one is also given more water.'
      : '',
  ].filter(Boolean);
}

/** With fewer, the spread of their costs says too little for an interval. */
const ENOUGH_SHORT_YEARS = 30;

export function rareShortageNotes({ synthetic }: SystemCheck): string[] {
  const most = Math.max(
    0,
    ...(synthetic?.users ?? []).map(({ shortageCost, failedYears }) =>
      shortageCost === null ? 0 : failedYears,
    ),
  );
  if (!synthetic || most >= ENOUGH_SHORT_YEARS) return [];
  return [
    `No user with a shortage cost goes short in more than ${most} of the ${formatNumber(synthetic.years, 1)} years of the check, so the cost's interval may be too narrow. Ask for more years.`,
  ];
}
