/**
 * A search from several starts, as rounds of legs that can run side by side: many short ones, then a few long ones
 * from the best. Which legs run depends on their answers alone, so any number of threads gives the same design.
 */
import { choicesOf } from '@/contract/system-choices';
import { avoidable, leastDesign } from './design';
import type { Terms } from './ground';
import type { Candidate, RunPart } from './parts';

const STARTS = { one: 2, synthetic: 6, record: 8 } as const;
/** With more reservoirs that have a fixed cost, they are dropped one at a time, and not tried in every combination. */
const MOST_COMBINED = 4;

const byMerit = (a: Candidate, b: Candidate): number => a.miss - b.miss || a.cost - b.cost;

export interface Rounds {
  /** The ends of the long legs, the best first where they have been compared. */
  readonly ends: readonly Candidate[];
  readonly starts: number;
  readonly simulatedYears: number;
}

function combinations(items: readonly number[]): number[][] {
  return items.reduce<number[][]>((sets, item) => sets.flatMap((set) => [set, [...set, item]]), [[]]);
}

/** `onDone` is told the share of the legs that have ended. */
export async function searchInRounds(
  run: RunPart,
  leg: 'mixedLeg' | 'simulatedLeg',
  terms: Terms,
  onDone: (share: number) => void,
): Promise<Rounds> {
  const choices = choicesOf(terms.system);
  if (!choices.length) {
    const only = { design: leastDesign(terms.system), cost: 0, miss: 0, unbuilt: [], simulatedYears: 0 };
    const ends =
      leg === 'mixedLeg' ? [only] : [await run(leg, { ...terms, round: 'last', key: 0, from: only.design })];
    return { ends, starts: 0, simulatedYears: 0 };
  }
  const found: Candidate[] = [];
  let keys = 0;
  const tryAll = async (legs: readonly { unbuilt: readonly number[]; from: number }[]): Promise<void> => {
    let done = found.length;
    const planned = done + legs.length;
    const ends = legs.map((own) =>
      run(leg, { ...terms, ...own, round: 'first', key: keys++ }).finally(() => onDone(++done / planned / 2)),
    );
    found.push(...(await Promise.all(ends)));
    found.sort(byMerit);
  };
  const single = choices.length === 1 && choices[0].kind === 'capacity';
  const starts = single ? STARTS.one : terms.years ? STARTS.synthetic : STARTS.record;
  const optional = avoidable(terms.system);
  const few = optional.length <= MOST_COMBINED;
  const sets = few
    ? combinations(optional).slice(1)
    : optional.map((kept) => optional.filter((c) => c !== kept));
  await tryAll([
    ...Array.from({ length: starts }, (_, from) => ({ unbuilt: [], from })),
    ...sets.map((unbuilt) => ({ unbuilt, from: 0 })),
  ]);
  const unbuiltIn = ({ design }: Candidate): number[] => optional.filter((c) => !design[c][0]);
  for (let best; !few && best !== found[0];) {
    const unbuilt = unbuiltIn((best = found[0]));
    await tryAll(
      optional.map((c) => ({
        unbuilt: unbuilt.includes(c) ? unbuilt.filter((other) => other !== c) : [...unbuilt, c],
        from: 0,
      })),
    );
  }

  // The runner-up is the best of those that build other reservoirs, if any does.
  const builds = ({ design }: Candidate): string =>
    choices.map(({ kind }, c) => kind === 'capacity' && design[c][0] > 0).join();
  const [best, second] = found;
  const other = found.find(
    (own) => builds(own) !== builds(best) && own.miss <= best.miss && own.cost < 1.15 * best.cost,
  );
  // A second run from the same design steadies a mean cost, and on the record may find another pocket.
  const once = leg === 'simulatedLeg' && terms.years > 0;
  const finalists = once
    ? new Set([best, ...(best.miss ? [] : [second, other ?? second])])
    : [best, second, best, other ?? second];
  let done = 0;
  const ends = await Promise.all(
    [...finalists].map((own, _, all) =>
      run(leg, { ...terms, unbuilt: unbuiltIn(own), from: own.design, round: 'last', key: keys++ }).finally(
        () => onDone((1 + ++done / all.length) / 2),
      ),
    ),
  );
  const simulatedYears = [...found, ...ends].reduce((total, own) => total + own.simulatedYears, 0);
  return { ends: ends.sort(byMerit), starts: found.length, simulatedYears };
}
