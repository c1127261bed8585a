/** Whether capacities hold in a year, with a simulation only where earlier verdicts do not already tell. */
import type { Expansion } from './search';

interface Verdict {
  readonly capacities: readonly number[];
  readonly year: number;
  readonly holds: boolean;
}

/** A verdict that is told from the others costs about this share of a simulation. */
const TOLD_COST = 0.02;

/** If the system `tightens`, no year is easier than one before it. */
export function remembered(
  simulate: Expansion['holds'],
  tightens: boolean,
  mostTrials: number,
): Pick<Expansion, 'holds' | 'exhausted'> {
  const verdicts: Verdict[] = [];
  let told = 0;
  const isEasier = (a: Omit<Verdict, 'holds'>, b: Omit<Verdict, 'holds'>): boolean =>
    (tightens ? a.year <= b.year : a.year === b.year) &&
    a.capacities.every((size, s) => size >= b.capacities[s]);
  return {
    holds(capacities, year) {
      const asked = { capacities, year };
      const known = verdicts.findLast((own) => (own.holds ? isEasier(asked, own) : isEasier(own, asked)));
      if (known) told++;
      else verdicts.push({ ...asked, holds: simulate(capacities, year) });
      return (known ?? verdicts.at(-1)!).holds;
    },
    exhausted: () => verdicts.length + TOLD_COST * told >= mostTrials,
  };
}
