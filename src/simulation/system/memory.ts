/** Blocks of years that are nearly independent: longer for a user below a lake that takes decades to forget. */
import { reachedFrom } from '@/contract/system-network-rules';
import { blocksOf, type Blocks } from '../interval';
import { memoryOf } from '../measures';
import type { Counts, Field, Sums } from './counts';
import type { Network } from './network';

export interface Blocked {
  readonly blocks: Blocks;
  /** One of the sums, block by block. */
  readonly column: (field: Field, place?: number) => Float64Array;
}

export class Memory {
  readonly #network: Network;
  readonly #counts: Counts;
  readonly #total: Sums;
  /** Of each reservoir's storage and then of each user's shortage, from their lag-one correlation between years. */
  readonly #memories: Float64Array;
  /** For each reservoir, the nodes that its water can reach. */
  readonly #below: Set<string>[];

  constructor(network: Network, counts: Counts, total: Sums) {
    this.#network = network;
    this.#counts = counts;
    this.#total = total;
    const [[years], [pairs]] = [total.years, total.pairs];
    this.#memories = total.levels.map((levels, i) => {
      const centre = levels / years;
      const squares = total.levelSquares[i] - years * centre ** 2;
      const products = total.pairProducts[i] - centre * total.pairSums[i] + pairs * centre ** 2;
      return memoryOf(squares > 1e-10 * years * centre ** 2 ? products / squares : 0);
    });
    const steps = network.ways.links.map(({ from, to }) => [from, to]);
    this.#below = network.reservoirs.map(({ name }) => reachedFrom([name], steps));
  }

  ofWhole(): Blocked {
    return this.#blocked(Math.max(1, ...this.#memories));
  }

  /** The longest memory among its own shortages and the reservoirs that feed or restrict it. */
  ofUser(u: number): Blocked {
    const { reservoirs, users, restrictions } = this.#network;
    const matters = (r: number): boolean =>
      this.#below[r].has(users[u].name) || restrictions.some(({ user, lake }) => user === u && lake === r);
    const places = [...[...reservoirs.keys()].filter(matters), reservoirs.length + u];
    return this.#blocked(Math.max(...places.map((i) => this.#memories[i])));
  }

  #blocked(memory: number): Blocked {
    const { stretches } = this.#counts;
    const placeOf = (field: Field): number => this.#total[field].byteOffset / Float64Array.BYTES_PER_ELEMENT;
    const blocks = blocksOf(this.#total.years[0], memory);
    const count = blocks.edges.length - 1;
    let block = 0;
    let years = 0;
    const blockOf = stretches.map((stretch) => {
      if (years >= blocks.edges[block + 1] && block + 1 < count) block++;
      years += stretch[placeOf('years')];
      return block;
    });
    const column = (field: Field, place = 0): Float64Array => {
      const at = placeOf(field) + place;
      const sums = new Float64Array(count);
      for (let s = 0; s < stretches.length; s++) sums[blockOf[s]] += stretches[s][at];
      return sums;
    };
    return { blocks, column };
  }
}
