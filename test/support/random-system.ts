/** Seeded river networks with every feature. Half have small whole numbers, so that many bounds are met at once. */
import { SYSTEM_FORMAT, type System, type SystemLink, type SystemNode } from '@/contract/system';
import { parseSystem, systemProblems } from '@/contract/system-file';
import { Random } from '@/solver/probability/random';

export interface Features {
  readonly nodes?: number;
  readonly months?: number;
  /** No two claims share a priority, and nothing evaporates. */
  readonly strict?: boolean;
}

function draft(random: Random, { nodes: size = 12, months = 4, strict = false }: Features) {
  const chance = (share: number) => random.uniform() < share;
  const below = (count: number) => Math.floor(random.uniform() * count);
  const pick = <T>(items: readonly T[]) => items[below(items.length)];
  const whole = chance(0.5);
  const amount = (most: number) => (whole ? below(most + 1) : random.uniform() * most);
  const monthly = (most: number) =>
    chance(0.3) ? Array.from({ length: 12 }, () => amount(most)) : amount(most);
  const ranks = pick([1, 2, 4, 20]);
  const unused = Array.from({ length: 99 }, (_, i) => i + 1);
  const priority = () => (strict ? unused.splice(below(unused.length), 1)[0] : 1 + below(ranks));
  const names = new Set<string>();
  const name = (): string => {
    const text = `N${below(1000)}`;
    return names.has(text) ? name() : (names.add(text), text);
  };

  const reservoir = (): SystemNode => {
    const capacity = chance(0.1) ? 0 : 1 + amount(20);
    const [own, ...lower] = Array.from({ length: 1 + below(3) }, priority).sort((a, b) => b - a);
    return {
      name: name(),
      kind: 'reservoir',
      capacity,
      priority: own,
      zones: lower.reverse().map((rank) => ({ top: monthly(15), priority: rank })),
      curve: { storage: [0, 4, 22], area: [pick([0, 0.5]), 2, 5], level: [100, 110, 120] },
      ...(chance(0.4) && { dead: Math.min(capacity, amount(4)) }),
      ...(chance(0.7) && { initial: Math.min(capacity, amount(10)) }),
      ...(chance(0.3) && { freeboard: monthly(6) }),
      ...(!strict && chance(0.3) && { evaporation: pick([-100, 50, 300]) }),
    };
  };
  const lakes = Array.from({ length: 1 + below(size / 3) }, reservoir);
  const other = (): SystemNode => {
    const claim = { name: name(), volume: monthly(6), priority: priority() };
    const kind = pick([
      'junction',
      'demand',
      'demand',
      'demand',
      'minimum-flow',
      'minimum-flow',
      'power',
    ] as const);
    if (kind === 'junction') return { name: claim.name, kind };
    if (kind === 'minimum-flow') return { ...claim, kind };
    if (kind === 'power') {
      const volume = chance(0.5) ? claim.volume : undefined;
      return {
        ...claim,
        volume,
        kind,
        reservoir: pick(lakes).name,
        max: monthly(5),
        efficiency: 0.9,
        tailwater: 95,
      };
    }
    const restrictions = Array.from({ length: pick([0, 0, 1, 2]) }, () => ({
      reservoir: pick(lakes).name,
      below: monthly(12),
      supply: pick([0, 0.5, 0.8]),
    }));
    return { ...claim, kind, restrictions, returned: pick([0, 0, 0.5, 1, 0.05 + 0.9 * random.uniform()]) };
  };
  const middle = [...lakes, ...Array.from({ length: 2 + below(size - lakes.length) }, other)]
    .map((node) => ({ node, place: random.uniform() }))
    .sort((a, b) => a.place - b.place)
    .map(({ node }) => node);
  const inflows = Array.from({ length: 1 + below(size / 3) }, () => name()).map((own): SystemNode => ({
    name: own,
    kind: 'inflow',
    record: own,
    scale: pick([1, 1, 2]),
  }));
  const outlets = Array.from({ length: 1 + below(2) }, (): SystemNode => ({ name: name(), kind: 'outlet' }));
  const nodes = [...inflows, ...middle, ...outlets];

  const links = new Map<string, SystemLink>();
  const link = (from: SystemNode, to: SystemNode, limited: boolean) => {
    const key = `${from.name} ${to.name}`;
    if (!links.has(key))
      links.set(key, { from: from.name, to: to.name, ...(limited && { max: monthly(5) }) });
  };
  const river = (some: SystemNode[]) => some.filter(({ kind }) => kind !== 'demand' && kind !== 'inflow');
  for (const [n, node] of nodes.entries()) {
    if (node.kind === 'outlet' || (node.kind === 'demand' && !node.returned && chance(0.8))) continue;
    // A canal's only way on may be limited, or lead to demands.
    const canal = ['junction', 'minimum-flow', 'power'].includes(node.kind) && chance(0.15);
    const later = nodes.slice(n + 1).filter(({ kind }) => kind !== 'inflow');
    link(node, pick((canal ? later : river(later)).slice(0, 4)), canal && chance(0.5));
  }
  const branches = pick([0, 0.3, 0.8]);
  for (const [n, node] of nodes.entries()) {
    const earlier = river(nodes.slice(0, n)).filter(({ kind }) => kind !== 'outlet');
    if (!earlier.length) continue;
    if (![...links.values()].some(({ to }) => to === node.name)) link(pick(earlier), node, chance(0.3));
    for (let i = 0; i < 2; i++) if (chance(branches)) link(pick(earlier), node, chance(0.6));
  }
  const record = () => ({
    first: '2001-03',
    volumes: Array.from({ length: months }, () => (chance(0.2) ? -amount(4) : amount(pick([3, 12])))),
  });
  const records = Object.fromEntries(inflows.map((inflow) => [inflow.name, record()]));
  return { format: SYSTEM_FORMAT, unit: 'Mm3', nodes, links: [...links.values()], records };
}

export function randomSystem(seed: number, features: Features = {}): System {
  const random = new Random(seed, 0);
  for (;;) {
    const system = draft(random, features);
    if (!systemProblems(system).length) return parseSystem(system);
  }
}
