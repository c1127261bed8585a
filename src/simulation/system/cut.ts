/** The allocator's proof that a claim can get no more, as the volumes of named parts. They sum to what it got. */
import { sum } from '@/common/arithmetic';
import type { SystemLink } from '@/contract/system';
import type { Claim } from './network';
import type { Form } from './program';
import type { SystemRun } from './run';

/** Weights are 1, or products of returned shares: anything smaller is what rounding left of 0. */
const NO_WEIGHT = 1e-9;

interface Part {
  readonly name: string;
  /** What it means for the claim: where returns lie between the two, less or more than its own volume. */
  readonly volume: number;
}

export type Taker = Part & Pick<Claim, 'kind' | 'priority'> & { readonly given: number };

export interface Cut {
  readonly priority: number;
  /** What it could draw on: water, links at their limits, and demands that pass on their returns. */
  readonly inflows: readonly Part[];
  readonly lakes: readonly (Part & { readonly place: number })[];
  readonly links: readonly { readonly link: SystemLink; readonly limit: number; readonly volume: number }[];
  readonly conduits: readonly Part[];
  /** The other claims on that water. One that returns water into the cut takes less than 0. */
  readonly takers: readonly Taker[];
}

/** For a claim that the run's last step left short. */
export function cutOf({ network, program, allocator }: SystemRun, claim: number): Cut {
  const { weights, given } = allocator.proofFor(claim)!;
  const weightOf = new Map(program.variables.map((quantity, v) => [quantity, weights[v]]));
  const weigh = (form: Form): number =>
    sum([...form].map(([own, factor]) => factor * (weightOf.get(own) ?? 0)));
  const own = -weigh(program.claims[claim]);
  const shareOf = (weight: number): number => (Math.abs(weight) < NO_WEIGHT ? 0 : weight / own);

  const sources = [...network.inflows, ...network.reservoirs].flatMap(({ name }, s) => {
    const share = shareOf(weigh(program.supplies[s]));
    return share ? { name, volume: share * allocator.supply[s], place: s - network.inflows.length } : [];
  });
  const limits = program.variables.flatMap((quantity, v) => {
    const share = shareOf(-weights[v]);
    return share > 0 ? { quantity, limit: allocator.limit[v], volume: share * allocator.limit[v] } : [];
  });
  return {
    priority: network.claims[claim].priority,
    inflows: sources.filter(({ place }) => place < 0),
    lakes: sources.filter(({ place }) => place >= 0),
    links: limits.flatMap(({ quantity, ...rest }) =>
      quantity.kind === 'link' ? { link: quantity.link, ...rest } : [],
    ),
    conduits: limits.flatMap(({ quantity, volume }) =>
      quantity.kind === 'taken' ? { name: network.claims[quantity.claim].node.name, volume } : [],
    ),
    takers: network.claims.flatMap(({ kind, priority, index, node }, c) => {
      const volume = c === claim ? 0 : shareOf(-weigh(program.claims[c])) * given[c];
      return volume
        ? {
            kind,
            priority,
            name: (kind === 'loss' ? network.inflows[index] : node).name,
            volume,
            given: given[c],
          }
        : [];
    }),
  };
}
