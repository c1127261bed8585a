/** What must hold for any system. Each check throws, and names the node and the month. */
import assert from 'node:assert/strict';
import type { Highs } from 'highs';
import { interpolate } from '@/common/interpolation';
import { monthNumber, monthText } from '@/contract/months';
import type { System } from '@/contract/system';
import { isUser, nodesOf, twelveOf } from '@/contract/system-parts';
import type { RecordOutcome } from '@/contract/system-simulation';
import { simulateSystem } from '@/simulation/system/simulate';
import { explainMonth } from '@/simulation/system/why';
import { plainMonth } from './plain-month';

export const recordOf = (system: System) => simulateSystem(system, { years: 0, series: true }).record;

function same(got: number, want: number, tolerance: number, what: string) {
  assert(Math.abs(got - want) <= tolerance, `${what} is ${got}, not ${want}`);
}

function* monthsOf(system: System, { first, months, series }: RecordOutcome) {
  const node = (name: string) => system.nodes.find((own) => own.name === name) as Record<string, never>;
  for (let t = 0; t < months; t++) {
    yield {
      t,
      text: monthText(monthNumber(first) + t),
      month: (monthNumber(first) + t) % 12,
      inflow: (name: string) => system.records[node(name).record].volumes[t] * (node(name).scale ?? 1),
      storage: (name: string) => series![name].storage![t - 1] ?? node(name).initial ?? node(name).capacity,
      evaporation: (name: string) => series![name].evaporation![t],
    };
  }
}

export function checkAgainstPrograms(highs: Highs, system: System, record = recordOf(system)) {
  for (const start of monthsOf(system, record)) {
    for (const [name, want] of plainMonth(highs, system, start)) {
      const { storage, delivered } = record.series![name];
      same((storage ?? delivered)![start.t], want, 1e-5, `${name} in ${start.text}`);
    }
  }
}

export function checkBalances(system: System, record = recordOf(system)) {
  const { series, links, balance } = record;
  same(balance.residual, 0, 1e-10, 'The residual');
  for (const start of monthsOf(system, record)) {
    const { t, month, text } = start;
    const along = (end: 'from' | 'to', name: string) =>
      links!.reduce((total, link) => total + (link[end] === name ? link.flow[t] : 0), 0);
    for (const [i, { from, to, max }] of system.links.entries()) {
      assert(
        links![i].flow[t] <= twelveOf(max ?? Infinity)[month] + 1e-10,
        `${from} → ${to} is over its limit in ${text}`,
      );
    }
    for (const node of system.nodes) {
      const { name, kind } = node;
      const own = series![name];
      const lost = nodesOf(system, 'inflow')
        .filter((inflow) => system.links.some(({ from, to }) => from === inflow.name && to === name))
        .reduce((total, inflow) => total - Math.min(0, series![inflow.name].flow[t]), 0);
      const kept = along('to', name) - lost - (kind === 'inflow' ? 0 : own.flow[t]);
      let want = 0;
      if (node.kind === 'demand') want = own.delivered![t] * (1 - (node.returned ?? 0));
      if (node.kind === 'reservoir') want = own.storage![t] - start.storage(name) + own.evaporation![t];
      same(kept, want, 1e-10, `What ${name} keeps in ${text}`);
      if (kind !== 'demand' && isUser(node)) {
        same(
          own.delivered![t],
          Math.min(own.wanted![t], own.flow[t]),
          1e-10,
          `The flow at ${name} in ${text}`,
        );
      }
      if (node.kind === 'power') {
        const { curve } = nodesOf(system, 'reservoir').find((lake) => lake.name === node.reservoir)!;
        const mean = (start.storage(node.reservoir) + series![node.reservoir].storage![t]) / 2;
        const head = interpolate(curve!.storage, curve!.level!, mean) - node.tailwater;
        const energy =
          (9.81 * node.efficiency * head * Math.min(own.flow[t], twelveOf(node.max)[month])) / 3600;
        same(own.energy![t], energy, 1e-10, `The energy of ${name} in ${text}`);
      }
      if (node.kind === 'reservoir' && node.evaporation && node.capacity) {
        const area = (storage: number) => interpolate(node.curve!.storage, node.curve!.area!, storage);
        const loss =
          (twelveOf(node.evaporation)[month] / 2000) * (area(start.storage(name)) + area(own.storage![t]));
        const taken = Math.min(start.storage(name), loss);
        same(
          own.evaporation![t],
          taken,
          2e-4 * Math.abs(taken) + 1e-12,
          `Evaporation from ${name} in ${text}`,
        );
      }
    }
  }
}

export function checkOrderOfFile(system: System, record = recordOf(system)) {
  const turned = recordOf({ ...system, nodes: system.nodes.toReversed(), links: system.links.toReversed() });
  assert.deepEqual(turned.links!.toReversed(), record.links);
  assert.deepEqual(turned.users, record.users);
  assert.deepEqual(turned.reservoirs, record.reservoirs);
}

/** Every shortage has a reason, and the water within reach sums to what was delivered. */
export function checkExplanations(system: System, record = recordOf(system)) {
  for (const { t, text } of monthsOf(system, record)) {
    for (const { name } of system.nodes.filter(isUser)) {
      if (!record.series![name].shortage![t]) continue;
      const { reasons, account, delivered, asked } = explainMonth(system, name, text);
      assert(reasons.length, `${name} has no reason in ${text}`);
      const total = account.reduce((all, { volume }) => all + volume, 0);
      if (delivered < asked - 1e-6) same(total, delivered, 1e-8, `The account of ${name} in ${text}`);
    }
  }
}
