/** What there is to show of a steered problem, so that the console's tables and charts serve every kind. */
import { mean } from '@/common/arithmetic';
import type { Design } from '@/contract/check';
import { isSimulated, type SteeredDesign, type SteeredProblem, type TracePoint } from '@/contract/steering';
import type { System } from '@/contract/system';
import { choicesOf } from '@/contract/system-choices';
import { isUser } from '@/contract/system-parts';
import type { SystemDesign } from '@/contract/system-solution';

export interface Volume {
  readonly name: string;
  readonly read: (design: SteeredDesign) => number;
}

export interface Outline {
  readonly unit: string;
  readonly simulated: boolean;
  /** With `reliability` the estimate is only what is built, which is rightly raised while a target is missed. */
  readonly aim: 'cost' | 'reliability';
  readonly estimateName: string;
  readonly capacities: readonly Volume[];
  readonly releases: readonly Volume[];
  /** Each by its mean over the year. */
  readonly curves: readonly Volume[];
  /** Whether a point's supply reliability stands for anyone. */
  readonly hasTarget: boolean;
  targetAt(point: TracePoint): number | null;
}

function systemVolumes(system: System, ofCapacities: boolean): Volume[] {
  return choicesOf(system).flatMap(({ kind, node, index }, c) => {
    if ((kind === 'capacity') !== ofCapacities) return [];
    const name = ofCapacities ? node : `${node}, ${kind === 'zone' ? 'zone' : 'trigger'} ${index + 1}`;
    return { name, read: (design: SteeredDesign) => mean((design as SystemDesign)[c]) };
  });
}

export function outlineOf(problem: SteeredProblem): Outline {
  const simulated = isSimulated(problem);
  if ('system' in problem) {
    const { system, model } = problem;
    return {
      unit: system.unit,
      simulated,
      aim: model === 'mixed' ? 'cost' : 'reliability',
      estimateName: model === 'mixed' ? 'Estimate' : 'Capacity cost',
      capacities: systemVolumes(system, true),
      releases: [],
      curves: systemVolumes(system, false),
      hasTarget: system.nodes.some((node) => isUser(node) && node.reliability !== undefined),
      targetAt: ({ weakest }) => weakest?.target ?? null,
    };
  }
  const { unit, periods, costs, supplyReliability } = problem.scenario;
  const priced = !simulated || costs?.worstShortage !== undefined;
  return {
    unit,
    simulated,
    aim: priced ? 'cost' : 'reliability',
    estimateName: priced ? 'Estimate' : 'Capacity cost',
    capacities: [{ name: 'Capacity', read: (design) => (design as Design).capacity }],
    releases: simulated
      ? []
      : periods.map(({ name }, k) => ({ name, read: (design) => (design as Design).releases[k] })),
    curves: [],
    hasTarget: true,
    targetAt: () => supplyReliability,
  };
}

export function volumesOf({ capacities, releases, curves }: Outline): Volume[] {
  return [...capacities, ...releases, ...curves];
}

/** How far a point's reliability is under its target; 0 or less if it is met. */
export function shortfallAt(outline: Outline, point: TracePoint): number {
  return (outline.targetAt(point) ?? 0) - point.supplyReliability;
}
