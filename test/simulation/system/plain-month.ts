/** A month by the letter of the rules, as plain linear programs on the links. It shares no code with the allocator. */
import type { Highs } from 'highs';
import type { Monthly, System, SystemNode } from '@/contract/system';
import { withLinearProgram } from '@/solver/linear/lp';

export interface MonthStart {
  /** From 0. */
  readonly month: number;
  readonly inflow: (node: string) => number;
  readonly storage: (node: string) => number;
  readonly evaporation: (node: string) => number;
}

interface Claim {
  readonly node: SystemNode;
  readonly kind: 'loss' | 'user' | 'zone';
  readonly priority: number;
  readonly size: number;
}

/** By which a settled claim may slip, so that rounding leaves the next program a point. */
const SLIP = 1e-10;

function claimsOf({ nodes, links }: System, start: MonthStart) {
  const at = (value: unknown) => (Array.isArray(value) ? value[start.month] : value) as number;
  const claims: Claim[] = [];
  const supplies = new Map<string, number>();
  const floors = new Map<string, number>();
  for (const node of nodes) {
    if (node.kind === 'inflow') {
      const flow = start.inflow(node.name);
      const fed = nodes.find(({ name }) => name === links.find(({ from }) => from === node.name)!.to)!;
      supplies.set(node.name, Math.max(0, flow));
      if (flow < 0) claims.push({ node: fed, kind: 'loss', priority: 0, size: -flow });
    } else if (node.kind === 'reservoir') {
      const left = start.storage(node.name) - start.evaporation(node.name);
      let bottom = Math.min(node.dead ?? 0, left);
      floors.set(node.name, bottom);
      supplies.set(node.name, left - bottom);
      for (const zone of [
        ...(node.zones ?? []),
        { top: Infinity as Monthly, priority: node.priority ?? 99 },
      ]) {
        const top = Math.max(bottom, Math.min(at(zone.top), at(node.capacity) - at(node.freeboard ?? 0)));
        claims.push({ node, kind: 'zone', priority: zone.priority, size: top - bottom });
        bottom = top;
      }
    } else if ('volume' in node && node.volume !== undefined) {
      const shares = ((node.kind === 'demand' && node.restrictions) || [])
        .filter(({ reservoir, below }) => start.storage(reservoir) < at(below) - 1e-9)
        .map(({ supply }) => supply);
      claims.push({
        node,
        kind: 'user',
        priority: node.priority ?? 1,
        size: at(node.volume) * Math.min(1, ...shares),
      });
    }
  }
  return { claims, supplies, floors, limits: links.map(({ max }) => at(max ?? Infinity)) };
}

/** The delivery of each user and the storage of each reservoir, by name. */
export function plainMonth(highs: Highs, system: System, start: MonthStart): Map<string, number> {
  const { claims, supplies, floors, limits } = claimsOf(system, start);
  return withLinearProgram(highs, { variables: [], rows: [] }, (lp) => {
    type Terms = [number, number][];
    const atLeast = (terms: Terms, constant = 0) =>
      lp.addRows([{ constant, indices: terms.map(([v]) => v), coefficients: terms.map(([, by]) => by) }]);
    const equal = (terms: Terms, constant = 0) => {
      atLeast(terms, constant);
      atLeast(
        terms.map(([v, by]) => [v, -by]),
        -constant,
      );
    };
    const flows = limits.map((limit) => lp.addVariable(0, 0, limit));
    const x = new Map(claims.map((claim) => [claim, lp.addVariable(0, 0, claim.size)]));
    for (const node of system.nodes) {
      const along = (end: 'from' | 'to', by: number): Terms =>
        flows.filter((_, i) => system.links[i][end] === node.name).map((v) => [v, by]);
      const own = claims.filter((claim) => claim.node === node);
      const takes = own.filter(({ kind }) => kind !== 'user').map((claim): Terms[0] => [x.get(claim)!, -1]);
      const user = x.get(own.find(({ kind }) => kind === 'user')!);
      if (node.kind === 'demand') {
        equal([...along('to', 1), [user!, -1]]);
        equal([...along('from', 1), [user!, -(node.returned ?? 0)]]);
      } else if (node.kind === 'outlet') {
        atLeast([...along('to', 1), ...takes]);
      } else {
        equal([...along('to', 1), ...along('from', -1), ...takes], supplies.get(node.name) ?? 0);
        if (user !== undefined) atLeast([...along('from', 1), [user, -1]]);
      }
    }
    const most = (v: number) => {
      lp.setCost(v, -1);
      const value = lp.solveFeasible().x[v];
      lp.setCost(v, 0);
      return value;
    };

    const answer = new Map(floors);
    for (const { node, kind } of claims) if (kind === 'user') answer.set(node.name, 0);
    for (const priority of [...new Set(claims.map((claim) => claim.priority))].sort((a, b) => a - b)) {
      let rising = claims.filter((claim) => claim.priority === priority && claim.size > 1e-9);
      while (rising.length) {
        const share = lp.addVariable(0, 0, 1);
        for (const claim of rising)
          atLeast([
            [x.get(claim)!, 1],
            [share, -claim.size],
          ]);
        const level = most(share);
        lp.setBounds(share, Math.max(0, level - SLIP), 1);
        const gains = rising.map((claim) => most(x.get(claim)!) - level * claim.size);
        const stuck = rising.filter((_, i) => gains[i] <= Math.max(1e-6, Math.min(...gains)));
        for (const { node, kind, size } of stuck) {
          if (kind !== 'loss') answer.set(node.name, answer.get(node.name)! + level * size);
        }
        rising = rising.filter((claim) => !stuck.includes(claim));
      }
    }
    return answer;
  });
}
