/** A system as it stands in a year ahead. */
import { scaleFigure } from '@/common/system-scale';
import type { NodeOf, Range, System, SystemNode } from '@/contract/system';
import { withChoices } from '@/contract/system-choices';
import { isRange, nodesOf } from '@/contract/system-parts';
import { yearName } from '../growth/words';
import { figureOf } from '../named-figures';
import { withSuffix } from '../words';
import type { Build, CaseName, Plan, TimingOptions } from './schema';

export type Candidate = NodeOf<'reservoir'> & { capacity: Range };
export type Built = readonly Pick<Build, 'name' | 'capacity'>[];

export function candidatesOf(system: System): Candidate[] {
  return nodesOf(system, 'reservoir').filter(
    (node): node is Candidate => isRange(node.capacity) && node.capacity.max > 0,
  );
}

/** In percent a year. */
export function growthOf(
  { name, growth = 0 }: NodeOf<'demand'>,
  options: Pick<TimingOptions, 'growth' | 'demandGrowth'>,
): number {
  return figureOf(options.growth, name) ?? options.demandGrowth ?? Number((100 * growth).toPrecision(12));
}

export function builtBy(builds: readonly Build[], year: number): Build[] {
  return builds.filter((build) => build.year <= year);
}

/** Rule curves that are to be chosen stay at their least. A restriction waits for the reservoir that it watches. */
export function systemIn(
  system: System,
  options: TimingOptions,
  year: number,
  built: Built,
  variant: CaseName = 'given',
): System {
  const factor = (percent: number): number => (1 + percent / 100) ** year;
  const faster = variant === 'faster' ? options.faster : 0;
  const inflow = factor(options.inflowChange - (variant === 'drier' ? options.drier : 0));
  const sizeOf = (name: string): number => built.find((own) => own.name === name)?.capacity ?? 0;
  const absent = candidatesOf(system).flatMap(({ name }) => (sizeOf(name) ? [] : name));
  const chosen = withChoices(system, ({ kind, node, min }) => (kind === 'capacity' ? sizeOf(node) : min));
  const nodes = chosen.nodes.map((node): SystemNode => {
    if (node.kind === 'inflow') return inflow === 1 ? node : { ...node, scale: (node.scale ?? 1) * inflow };
    if (node.kind !== 'demand') return node;
    const restrictions = node.restrictions?.filter(({ reservoir }) => !absent.includes(reservoir));
    const volume = scaleFigure(node.volume, factor(growthOf(node, options) + faster));
    return { ...node, volume, ...(restrictions && { restrictions }) };
  });
  return { ...chosen, nodes };
}

/** In the last year that the plan serves, or else the first. */
export function lastYearOf(system: System, options: TimingOptions, { builds, beyondReach }: Plan): System {
  const year = beyondReach ? Math.max(0, beyondReach.year - 1) : options.horizon;
  const name = withSuffix(system.name, `, in ${yearName(options.startYear + year)}`);
  return { ...systemIn(system, options, year, builds), name };
}
