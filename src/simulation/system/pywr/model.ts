/** A system as one self-contained Pywr model, with monthly steps over its record. Volumes are in Mm³, flows in Mm³ a day. */
import { formatSome } from '@/contract/format';
import { monthText } from '@/contract/months';
import type { Monthly, NodeOf, System, SystemNode } from '@/contract/system';
import { DEFAULT_PRIORITY, isUser, linkName, nodesOf, type User } from '@/contract/system-parts';
import { networkOf, type Claim, type Network } from '../network';
import { recordFlows, type RecordFlows } from '../record';
import { combined, daily, Draft, PER_DAY, type Fields, type Parameter } from './draft';
import { addReservoir, evaporates } from './reservoir';
import { weightsOf } from './weights';

/** The years that a pandas timestamp can hold. */
const YEARS = { first: 1678, last: 2261 } as const;
/** Past this, GLPK's tolerance can swallow the least weight. */
const SAFE_WEIGHT = 1e7;
const MOST_NAMED = 5;

/** Where links arrive at a node, and where they leave it; null if nothing can. */
interface Ports {
  readonly into: string;
  readonly out: string | null;
}

function daysOf(number: number): number {
  return new Date(Date.UTC(Math.floor(number / 12), (number % 12) + 1, 0)).getUTCDate();
}

/** The number of the model's first month: the record's own, if Pywr's calendar holds it. */
function firstMonthOf({ first, months }: RecordFlows): number {
  const fits = first >= 12 * YEARS.first && first + months <= 12 * (YEARS.last + 1);
  return fits ? first : 12 * YEARS.first + (first % 12);
}

class Builder {
  readonly draft: Draft;
  readonly #network: Network;
  readonly #weights: ReadonlyMap<number, number>;
  /** By the name of the inflow, in Mm³ a month. */
  readonly #flows: ReadonlyMap<string, readonly number[]>;
  readonly #days: readonly number[];

  constructor(
    network: Network,
    flows: ReadonlyMap<string, readonly number[]>,
    weights: ReadonlyMap<number, number>,
    days: readonly number[],
  ) {
    this.draft = new Draft(network.system);
    this.#network = network;
    this.#weights = weights;
    this.#flows = flows;
    this.#days = days;
    const { draft } = this;
    draft.parameters[PER_DAY] = { type: 'arrayindexed', values: days.map((count) => 1 / count) };
    const { links, into, outOf } = network.ways;
    // Pywr refuses a node that no water can reach.
    const nodes = network.system.nodes.filter(({ name }) => into(name).length || outOf(name).length);
    const ports = new Map(nodes.map((node) => [node.name, this.#addNode(node)]));
    for (const link of links) {
      const limit =
        link.max === undefined
          ? []
          : [draft.helper(linkName(link), 'link', { max_flow: daily(draft.volume(link.max)) })];
      draft.chain(ports.get(link.from)!.out!, ...limit, ports.get(link.to)!.into);
    }
  }

  #rates(inflow: string, sign: number): Parameter {
    const values = this.#flows
      .get(inflow)!
      .map((volume, t) => (this.draft.factor * Math.max(0, sign * volume)) / this.#days[t]);
    return this.draft.named(`${inflow}: ${sign > 0 ? 'inflow' : 'loss'}`, { type: 'arrayindexed', values });
  }

  /** With the negative inflows that take their water at it. */
  #addNode(node: SystemNode): Ports {
    const { draft } = this;
    const ports = this.#addOwn(node);
    const losing = this.#network.ways
      .into(node.name)
      .filter(({ from }) => this.#flows.get(from)?.some((volume) => volume < 0));
    if (!losing.length) return ports;
    let { into } = ports;
    if (node.kind !== 'junction' && node.kind !== 'reservoir') {
      into = draft.helper(`${node.name}: entry`, 'link');
      draft.chain(into, ports.into);
    }
    for (const { from } of losing) {
      const claim = { max_flow: this.#rates(from, -1), cost: -this.#weights.get(0)! };
      draft.chain(into, draft.helper(`${from}: negative inflow`, 'output', claim));
    }
    return { ...ports, into };
  }

  #addOwn(node: SystemNode): Ports {
    const { draft } = this;
    const { name, notes, position } = node;
    const common = {
      name,
      ...(notes && { comment: notes }),
      ...(position && { position: { schematic: [position.x, -position.y] } }),
    };
    if (node.kind === 'reservoir') {
      const junction = addReservoir(draft, node, common, this.#weights);
      if (!this.#network.ways.into(name).length)
        draft.chain(draft.helper(`${name}: no inflow`, 'input', { max_flow: 0 }), junction);
      return { into: junction, out: junction };
    }
    if (node.kind === 'demand') return this.#addDemand(node, common);
    if (node.kind === 'inflow') {
      draft.nodes.push({ ...common, type: 'catchment', flow: this.#rates(name, 1) });
    } else if (isUser(node)) {
      draft.nodes.push({
        ...common,
        type: 'rivergauge',
        mrf: daily(draft.volume(node.volume)),
        mrf_cost: this.#costOf(node),
        cost: 0,
      });
      draft.record(name, 'flow');
    } else {
      draft.nodes.push({ ...common, type: node.kind === 'outlet' ? 'output' : 'link' });
    }
    return { into: name, out: name };
  }

  #costOf({ priority = DEFAULT_PRIORITY.claim }: Pick<User, 'priority'>): number {
    return -this.#weights.get(priority)!;
  }

  #addDemand(node: NodeOf<'demand'>, common: Fields): Ports {
    const { draft } = this;
    const { name, volume, restrictions = [], returned = 0 } = node;
    const shares = restrictions.map(({ reservoir, below, supply }): Parameter => {
      const { capacity } = this.#network.ways.nodeNamed(reservoir) as NodeOf<'reservoir'>;
      const threshold = draft.volume(below as Monthly, draft.factor * (1 - 1e-9));
      const test = { threshold, values: [1, supply], predicate: 'LT' };
      return capacity === 0
        ? { type: 'parameterthreshold', parameter: draft.volume(0), ...test }
        : { type: 'storagethreshold', storage_node: reservoir, ...test };
    });
    const max_flow = daily(draft.volume(volume), ...(shares.length ? [combined('min', ...shares)] : []));
    draft.nodes.push({ ...common, type: returned ? 'link' : 'output', max_flow, cost: this.#costOf(node) });
    draft.record(name, 'flow');
    if (!returned || returned === 1) return { into: name, out: returned ? name : null };
    const [used, out] = [
      draft.helper(`${name}: consumed`, 'output'),
      draft.helper(`${name}: returned`, 'link'),
    ];
    draft.chain(name, used);
    draft.chain(name, out);
    draft.helper(`${name}: split`, 'aggregatednode', {
      nodes: [used, out],
      factors: [1 - returned, returned],
    });
    return { into: name, out };
  }
}

function quoted(nodes: readonly { readonly name: string }[]): string {
  return formatSome([...new Set(nodes.map(({ name }) => `"${name}"`))], MOST_NAMED);
}

function* cautionsOf(
  { system, plants, reservoirs }: Network,
  claims: readonly Claim[],
  weights: ReadonlyMap<number, number>,
): Generator<string> {
  for (const [priority, equals] of Map.groupBy(claims, (claim) => claim.priority)) {
    const nodes = [...new Set(equals.map(({ node }) => node))];
    if (nodes.length < 2) continue;
    const who = priority
      ? `${quoted(nodes)} share priority ${priority}`
      : `The negative inflows at ${quoted(nodes)} come equally first`;
    yield `${who}. Where they compete, Headpond gives them equal shares, and Pywr serves them in no set order.`;
  }
  const lakes = reservoirs.filter(evaporates);
  if (lakes.length) {
    yield `Evaporation from ${quoted(lakes)} is taken on the area at the month's start; Headpond takes the mean of the areas at its start and end.`;
  }
  const returning = nodesOf(system, 'demand').filter(({ returned = 0 }) => returned > 0 && returned < 1);
  if (returning.length) {
    yield `Water is returned by ${quoted(returning)}. The weights allow for one return on its way; where several follow each other, a later claim may get water before an earlier one.`;
  }
  if (plants.length)
    yield `Energy is not computed for ${quoted(plants)}, and spare water is not steered through the turbines.`;
  if (Math.max(...weights.values()) > SAFE_WEIGHT) {
    yield "The priorities need weights so far apart that Pywr's solver may not keep the last of them.";
  }
  if (system.nodes.some((node) => isUser(node) && (node.reliability ?? node.shortageCost) !== undefined)) {
    yield 'Reliability targets and shortage costs are left out: they judge a run, and do not change it.';
  }
}

/** `system` must be valid, with nothing left to choose. */
export function pywrModel(system: System): { model: object; cautions: string[] } {
  const network = networkOf(system);
  const record = recordFlows(system);
  const { months } = record;
  const flows = new Map(
    network.inflows.map(({ name, record: site, scale = 1 }) => {
      const start = network.sites.indexOf(site) * months;
      return [name, Array.from(record.flows.subarray(start, start + months), (volume) => scale * volume)];
    }),
  );
  const claims = network.claims.filter(({ kind, index, node }) => {
    if (kind === 'loss') return flows.get(network.inflows[index].name)!.some((volume) => volume < 0);
    return kind === 'user' || (kind === 'zone' && node.kind === 'reservoir' && node.capacity !== 0);
  });
  const weights = weightsOf(claims);
  const first = firstMonthOf(record);
  const days = Array.from({ length: months }, (_, t) => daysOf(first + t));
  const { nodes, edges, parameters, recorders } = new Builder(network, flows, weights, days).draft;
  const cautions = [...cautionsOf(network, claims, weights)];
  if (first !== record.first)
    cautions.push(
      `Pywr's calendar cannot hold the record's dates, so the model starts in ${monthText(first)}.`,
    );
  const description = ['Exported by Headpond. Volumes are in Mm³, and flows in Mm³ a day.', ...cautions].join(
    '\n',
  );
  const timestepper = {
    start: `${monthText(first)}-01`,
    end: `${monthText(first + months - 1)}-${days.at(-1)}`,
    timestep: 'M',
  };
  return {
    model: {
      metadata: { title: system.name, description, minimum_version: '1.20' },
      timestepper,
      solver: { name: 'glpk-edge' },
      nodes,
      edges,
      parameters,
      recorders,
    },
    cautions,
  };
}
