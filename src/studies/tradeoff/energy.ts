/** Energy against supply: a grid of claims for power, each simulated on the same years. */
import { mean, sum } from '@/common/arithmetic';
import { badInput } from '@/contract/errors';
import type { Control } from '@/contract/progress';
import { recordVerdictOf, verdictOf } from '@/contract/simulation';
import { SYSTEM_LIMITS, type System } from '@/contract/system';
import { DEFAULT_PRIORITY, nodesOf, twelveOf } from '@/contract/system-parts';
import { simulateSystem } from '@/simulation/system/simulate';
import { valuesOf } from '../range';
import { designed } from '../system-request';
import { studyYears } from '../system-years';
import type { EnergyFrontier, EnergyPoint, TradeoffRequest } from './study';
import { withPowerRule } from './variants';

/** All of the answer but its points. */
export function energyTerms(posed: System, request: TradeoffRequest): Omit<EnergyFrontier, 'points'> {
  const [plants, demands] = [nodesOf(posed, 'power'), nodesOf(posed, 'demand')];
  if (!plants.length || !demands.length)
    throw badInput(
      `Energy against supply needs a power plant and a demand, and this system has no ${plants.length ? 'demand' : 'plant'}.`,
    );
  const system = designed(posed, request.design);
  const crowded = nodesOf(system, 'reservoir').find(
    ({ name, zones = [] }) =>
      zones.length === SYSTEM_LIMITS.zones && plants.some(({ reservoir }) => reservoir === name),
  );
  if (crowded)
    throw badInput(
      `"${crowded.name}" has all ${SYSTEM_LIMITS.zones} zones that it may, and keeping its head takes one more.`,
    );
  const { record } = simulateSystem(system, { years: 0, series: true });
  const years = studyYears(system, request.years);
  if (!years && !record.years) throw badInput('The record holds no whole year, and so no yearly energy.');
  const last = Math.max(...demands.map(({ priority = DEFAULT_PRIORITY.claim }) => priority));
  return {
    between: 'energy',
    years,
    priority: request.priority ?? Math.max(1, last - 1),
    flows: plants.map(({ name }) => ({ name, flow: mean(record.series![name].flow) })),
    wanted: sum(demands.flatMap(({ volume }) => twelveOf(volume))),
  };
}

export function energyPoint(
  posed: System,
  request: TradeoffRequest,
  index: number,
  control: Control,
): EnergyPoint {
  const { steps, design, seed } = request;
  const terms = energyTerms(posed, request);
  const shares = valuesOf({ from: 0, to: 1, count: steps });
  const rule = { release: shares[index % steps], kept: shares[Math.floor(index / steps)] };
  const system = withPowerRule(designed(posed, design), terms, rule);
  const { record, synthetic } = simulateSystem(system, { years: terms.years, seed }, control);
  const { energy, users } = synthetic ?? record;
  const missed = users.filter(
    ({ target, annualReliability }, u) =>
      target !== null &&
      (recordVerdictOf(record.users[u].annualReliability, target) === 'missed' ||
        (!!synthetic && verdictOf(annualReliability, target) === 'missed')),
  );
  return {
    ...rule,
    mean: energy!.mean,
    firm: energy!.firmYear!,
    supply: sum(users.map(({ kind, delivered }) => (kind === 'demand' ? delivered : 0))),
    missed: missed.map(({ name }) => name),
  };
}
