/** A record's results as they are drawn on the schematic: of one month, or of all together. */
import { formatNumber, formatTyped } from '@/contract/format';
import type { System, SystemNode } from '@/contract/system';
import type { NodeSeries, SystemSimulation, UserOutcome } from '@/contract/system-simulation';
import { unitLabel } from '@/contract/units';
import { isCandidate } from './labels';
import type { SymbolState } from './symbols';

export interface NodeReading extends SymbolState {
  readonly text: string;
}

export interface LinkReading {
  readonly width: number;
  /** The month's flow; empty for the whole record, where the width is the mean's. */
  readonly text: string;
  readonly dry: boolean;
}

/** In the order of the system's lists; null where there is nothing to say. */
export interface Readings {
  readonly nodes: readonly (NodeReading | null)[];
  readonly links: readonly (LinkReading | null)[];
}

export const LINK_WIDTH = { plain: 1.6, least: 1, most: 6 } as const;
/** Under this share of a figure's usual size, what is left is rounding. */
const TRACE = 1e-9;

const figure = (value: number): string => formatTyped(value, 3);
const mean = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0) / values.length;

/** As in "Short in 3 of 40 years". */
export function shortText({ annualReliability, shortage }: UserOutcome, years: number): string {
  const short = years && Math.round((1 - annualReliability.value) * years);
  if (short) return `Short in ${short} of ${formatNumber(years, 1)} years`;
  return shortage > 0 ? 'Short in a part year' : 'Never short';
}

function triedAt(capacity: number, unit: string): NodeReading {
  return { text: capacity ? `Run at ${formatTyped(capacity, 4)} ${unit}` : 'Run as not built' };
}

function overRecord(node: SystemNode, { record, unit }: SystemSimulation): NodeReading | null {
  const { name } = node;
  const user = record.users.find((own) => own.name === name);
  if (user) return { text: shortText(user, record.years), failing: user.shortage > 0 };
  const reservoir = record.reservoirs.find((own) => own.name === name);
  if (reservoir && isCandidate(node)) return triedAt(reservoir.capacity, unitLabel(unit));
  if (reservoir?.capacity) return { text: `Lowest ${figure(reservoir.lowest.storage)} ${unitLabel(unit)}` };
  const plant = record.plants.find((own) => own.name === name);
  return plant ? { text: `${figure(plant.mean.value)} GWh a year` } : null;
}

function inMonth(
  node: SystemNode,
  own: NodeSeries,
  t: number,
  simulation: SystemSimulation,
): NodeReading | null {
  const unit = unitLabel(simulation.unit);
  const reservoir = simulation.record.reservoirs.find(({ name }) => name === node.name);
  if (reservoir?.capacity && own.storage) {
    const { capacity, dead } = reservoir;
    const failing = own.storage[t] <= dead + TRACE * capacity;
    const share = own.storage[t] / capacity;
    return {
      share,
      failing,
      text: failing ? (dead ? 'Down to dead storage' : 'Empty') : `Holds ${figure(own.storage[t])} ${unit}`,
    };
  }
  if (reservoir && isCandidate(node)) return triedAt(reservoir.capacity, unit);
  const energy = own.energy ? `${figure(own.energy[t])} GWh` : '';
  if (!own.wanted || !own.shortage) return energy ? { text: energy } : null;
  const [wanted, shortage] = [own.wanted[t], own.shortage[t]];
  if (shortage > 0) {
    // A small shortage must not read as none.
    const [given, whole] = [3, 6]
      .map((digits) => [wanted - shortage, wanted].map((own) => formatTyped(own, digits)))
      .find(([a, b], i) => i > 0 || a !== b)!;
    const text = `Gets ${given} of ${whole} ${unit}`;
    return { share: 1 - shortage / wanted, failing: true, text };
  }
  return {
    share: wanted ? 1 : 0,
    text: energy || (wanted ? `Gets its ${figure(wanted)} ${unit}` : 'Asks for none'),
  };
}

/** Gives the readings of the record's month `t`, or with null of the whole record. It needs the series. */
export function readingsOf(system: System, simulation: SystemSimulation): (t: number | null) => Readings {
  const series = new Map(Object.entries(simulation.record.series ?? {}));
  const flows = system.links.map(
    ({ from, to }) => simulation.record.links?.find((own) => own.from === from && own.to === to)?.flow,
  );
  const means = flows.map((flow) => (flow ? Math.abs(mean(flow)) : 0));
  const river = Math.max(...means) || 1;
  const drawn = (flow: number, written: boolean): LinkReading => {
    const dry = written && Math.abs(flow) <= TRACE * river;
    const swell = Math.min(1, Math.sqrt(Math.abs(flow) / (2 * river)));
    const width = LINK_WIDTH.least + swell * (LINK_WIDTH.most - LINK_WIDTH.least);
    return { width, dry, text: written && !dry ? figure(flow) : '' };
  };
  return (t) => ({
    nodes: system.nodes.map((node) => {
      const own = series.get(node.name);
      return t === null ? overRecord(node, simulation) : own ? inMonth(node, own, t, simulation) : null;
    }),
    links: flows.map((flow, i) => (flow ? drawn(t === null ? means[i] : flow[t], t !== null) : null)),
  });
}
