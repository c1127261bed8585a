/** Every month of a run, for every node and link. */
import { sum } from '@/common/arithmetic';
import type { NodeKind, System, SystemLink } from '@/contract/system';
import { sharedMonths } from '@/contract/system-parts';
import type { LinkSeries, NodeSeries } from '@/contract/system-simulation';
import { fallsShort } from '../measures';
import { placeOf } from './network';
import type { Form } from './program';
import type { SystemRun } from './run';

/** Of the month's water: a smaller flow is what rounding left of none. */
const ROUNDING = 1e-13;

type Readers = { -readonly [Key in keyof NodeSeries]: () => number };

/** The series of a node of each kind, at most. */
const COLUMNS: Readonly<Partial<Record<NodeKind, number>>> = {
  reservoir: 4,
  demand: 5,
  'minimum-flow': 5,
  power: 6,
};

/** How many values the series of the record hold. */
export function seriesSize(system: System): number {
  const columns = system.links.length + sum(system.nodes.map(({ kind }) => COLUMNS[kind] ?? 1));
  return columns * sharedMonths(system).months;
}

export class SeriesRecorder {
  readonly nodes: Record<string, NodeSeries>;
  readonly links: LinkSeries[];
  readonly #run: SystemRun;
  readonly #flows: Float64Array;
  /** For the supplies, the claims and the detours: each one's [link, factor] pairs. */
  readonly #terms: (readonly [number, number])[][][];
  readonly #columns: { values: number[]; read: () => number }[] = [];

  constructor(run: SystemRun) {
    const { nodes, links } = run.network.system;
    const { supplies, claims, detours } = run.program;
    const places = new Map<SystemLink, number>(links.map((link, i) => [link, i]));
    const termsOf = (form: Form): (readonly [number, number])[] =>
      [...form].flatMap(([own, factor]) =>
        own.kind === 'link' ? [[places.get(own.link)!, factor] as const] : [],
      );
    this.#run = run;
    this.#flows = new Float64Array(links.length);
    this.#terms = [supplies, claims, detours].map((forms) => forms.map(termsOf));
    this.links = links.map(({ from, to }, i) => ({ from, to, flow: this.#column(() => this.#flows[i]) }));
    this.nodes = Object.fromEntries(
      nodes.map(({ name }) => {
        const columns = Object.entries(this.#readersOf(name)).map(([key, read]) => [key, this.#column(read)]);
        return [name, Object.fromEntries(columns) as NodeSeries];
      }),
    );
  }

  /** Call after each step. */
  add(): void {
    const { supply, given, value } = this.#run.allocator;
    const flows = this.#flows.fill(0);
    for (const [kind, amounts] of [supply, given, value].entries()) {
      for (const [i, terms] of this.#terms[kind].entries()) {
        for (const [link, factor] of terms) flows[link] += factor * amounts[i];
      }
    }
    const least = ROUNDING * sum(supply);
    for (let i = 0; i < flows.length; i++) if (flows[i] < least) flows[i] = 0;
    for (const { values, read } of this.#columns) values.push(read());
  }

  #column(read: () => number): number[] {
    const values: number[] = [];
    this.#columns.push({ values, read });
    return values;
  }

  #readersOf(name: string): Readers {
    const run = this.#run;
    const { system, ways, inflows, reservoirs, users, plants } = run.network;
    const { supply, size, given, value } = run.allocator;
    const out = [...system.links.keys()].filter((i) => system.links[i].from === name);
    const [i, r, u, p] = [inflows, reservoirs, users, plants].map((list) => placeOf(list, name));
    const readers: Readers = { flow: () => out.reduce((total, link) => total + this.#flows[link], 0) };
    if (i >= 0) readers.flow = () => supply[i] - given[run.lossClaim[i]];
    if (ways.nodeNamed(name).kind === 'outlet') {
      const v = run.program.variables.findIndex((own) => own.kind === 'exit' && own.outlet === name);
      readers.flow = () => (value[v] > ROUNDING * sum(supply) ? value[v] : 0);
    }
    if (r >= 0) {
      readers.storage = () => run.storage[r];
      readers.spill = () => run.spillOf(r);
      readers.evaporation = () => run.evaporation[r];
    }
    if (u >= 0) {
      readers.wanted = () => run.wanted[u];
      readers.asked = () => size[run.userClaim[u]];
      readers.delivered = () => run.delivered[u];
      readers.shortage = () =>
        fallsShort(run.wanted[u], run.delivered[u]) ? run.wanted[u] - run.delivered[u] : 0;
    }
    if (p >= 0) readers.energy = () => run.energy[p];
    return readers;
  }
}
