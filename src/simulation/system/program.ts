/**
 * A month as a linear program in dictionary form. Every flow is a constant linear form in the supplies, the claims
 * and the detours (links off the main tree), and must stay between 0 and its limit. Only the amounts change by month.
 */
import type { SystemLink, SystemNode } from '@/contract/system';
import { reachedFrom } from '@/contract/system-network-rules';
import type { Claim, Network } from './network';

/**
 * `spare` is what passes a minimum flow or a turbine beyond its claim. `conveyed` is what a demand is given beyond its
 * claim so far, because an earlier claim needs that water moved; `taken` is both together.
 */
export type Quantity =
  | { readonly kind: 'link'; readonly link: SystemLink }
  | { readonly kind: 'exit'; readonly outlet: string }
  | { readonly kind: 'spare' | 'conveyed' | 'taken'; readonly claim: number };

/** What one unit adds to each quantity. */
export type Form = ReadonlyMap<Quantity, number>;

export interface Program {
  /** The quantities whose bounds no other's imply. The detours come first. */
  readonly variables: readonly Quantity[];
  /** Of the inflows, and then of the reservoirs. */
  readonly supplies: readonly Form[];
  readonly claims: readonly Form[];
  readonly detours: readonly Form[];
  /** For each reservoir, the variables on its main way to the next reservoir or an outlet. */
  readonly spillways: readonly (readonly number[])[];
}

const passesOn = ({ kind }: SystemNode): boolean => kind === 'minimum-flow' || kind === 'power';
const returnedBy = (node: SystemNode): number => (node.kind === 'demand' && node.returned) || 0;

class Forms {
  readonly ofLink: ReadonlyMap<SystemLink, Quantity>;
  readonly exits = new Map<string, Quantity>();
  /** By the name of their node. */
  readonly spares = new Map<string, (Quantity & { claim: number })[]>();
  readonly #network: Network;

  constructor(network: Network) {
    const { ways, claims } = (this.#network = network);
    this.ofLink = new Map(ways.links.map((link) => [link, { kind: 'link', link }]));
    for (const [outlet, link] of ways.down) if (!link) this.exits.set(outlet, { kind: 'exit', outlet });
    for (const [claim, { kind, node }] of claims.entries()) {
      if (kind === 'loss' || !passesOn(node)) continue;
      this.spares.set(node.name, [...(this.spares.get(node.name) ?? []), { kind: 'spare', claim }]);
    }
  }

  /** The form of putting water in at nodes (or, below 0, taking it out), and of flows on links off the tree. */
  of(
    puts: readonly (readonly [string, number])[],
    flows: readonly (readonly [SystemLink, number])[] = [],
  ): Form {
    const { down, up } = this.#network.ways;
    const form = new Map<Quantity, number>();
    const add = (quantity: Quantity, by: number): unknown =>
      form.set(quantity, (form.get(quantity) ?? 0) + by);
    const carry = (link: SystemLink, by: number): void => {
      add(this.ofLink.get(link)!, by);
      for (const spare of this.spares.get(link.from) ?? []) add(spare, by);
    };
    for (const [link, by] of flows) carry(link, by);
    for (const [start, by] of puts) {
      let name = start;
      for (let link; (link = up.get(name)); name = link.from) carry(link, -by);
      for (let link; (link = down.get(name)); name = link.to) carry(link, by);
      add(this.exits.get(name)!, by);
    }
    return new Map([...form].filter(([, by]) => by !== 0));
  }

  ofClaim({ kind, node }: Claim, c: number): Form {
    if (kind !== 'loss' && passesOn(node)) {
      return new Map([[this.spares.get(node.name)!.find(({ claim }) => claim === c)!, -1]]);
    }
    const returned = kind === 'user' ? returnedBy(node) : 0;
    if (!returned) return this.of([[node.name, -1]]);
    const [link] = this.#network.ways.outOf(node.name);
    return this.of(
      [
        [node.name, -1],
        [link.to, returned],
      ],
      [[link, returned]],
    );
  }
}

function hasLoss({ ways }: Network, name: string): boolean {
  return ways.into(name).some(({ from }) => ways.nodeNamed(from).kind === 'inflow');
}

/** Whether giving a demand water could serve another claim: as the only way on from a canal, or by its return. */
function canConvey(network: Network, node: SystemNode): boolean {
  const { into, outOf, down, open, nodeNamed } = network.ways;
  const feeders = into(node.name).map(({ from }) => from);
  if (feeders.some((name) => !down.has(name))) return true;
  if (!returnedBy(node)) return false;
  const [{ to }] = outOf(node.name);
  if (nodeNamed(to).kind === 'outlet' && !hasLoss(network, to)) return false;
  const above = reachedFrom(
    [to],
    open.map((link) => [link.to, link.from]),
  );
  return feeders.some((name) => !above.has(name));
}

/** Whether a main link's flow stays within its bounds whenever the other variables do. */
function isImplied(network: Network, { from, to, max }: SystemLink): boolean {
  const { into, outOf, nodeNamed } = network.ways;
  const [source, target] = [nodeNamed(from), nodeNamed(to)];
  if (max !== undefined) return false;
  if (source.kind === 'inflow' || source.kind === 'demand') return true;
  if (into(to).length === 1 && (target.kind === 'demand' || passesOn(target))) return true;
  return (
    outOf(from).length === 1 && (passesOn(source) || (source.kind === 'junction' && !hasLoss(network, from)))
  );
}

export function programOf(network: Network): Program {
  const { ways, inflows, reservoirs } = network;
  const forms = new Forms(network);
  const isMain = (link: SystemLink): boolean =>
    ways.down.get(link.from) === link ||
    ways.up.get(link.to) === link ||
    !!returnedBy(ways.nodeNamed(link.from));
  const quantityOf = (link: SystemLink): Quantity => forms.ofLink.get(link)!;

  const sideLinks = ways.links.filter((link) => !isMain(link));
  const free = sideLinks.map(quantityOf);
  const detours = sideLinks.map((link) =>
    forms.of(
      [
        [link.from, -1],
        [link.to, 1],
      ],
      [[link, 1]],
    ),
  );
  const bounded = ways.links.filter((link) => isMain(link) && !isImplied(network, link)).map(quantityOf);
  const claims = network.claims.map((claim, c) => {
    const form = forms.ofClaim(claim, c);
    if (claim.kind !== 'user' || claim.node.kind !== 'demand' || !canConvey(network, claim.node)) return form;
    const conveyed: Quantity = { kind: 'conveyed', claim: c };
    const taken: Quantity = { kind: 'taken', claim: c };
    free.push(conveyed);
    bounded.push(taken);
    detours.push(new Map([...form, [taken, 1], [conveyed, 1]]));
    return new Map([...form, [taken, 1]]);
  });
  const variables = [...free, ...bounded, ...[...forms.spares.values()].flat(), ...forms.exits.values()];

  const spillways = reservoirs.map(({ name }) => {
    const way: Quantity[] = [];
    for (let link = ways.down.get(name); link; link = ways.down.get(link.to)) {
      way.push(quantityOf(link), ...(forms.spares.get(link.to) ?? []));
      if (ways.nodeNamed(link.to).kind === 'reservoir') break;
    }
    return way.map((quantity) => variables.indexOf(quantity)).filter((v) => v >= 0);
  });
  const supplies = [...inflows, ...reservoirs].map(({ name }) => forms.of([[name, 1]]));
  return { variables, supplies, claims, detours, spillways };
}
