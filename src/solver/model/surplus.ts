/**
 * The last tie-break. Water that no demand needs must often be released to keep the freeboard, and a
 * method leaves it in whichever period its last step chose. This releases no more than must be, evenly.
 */
import { QuadraticSolver } from '../linear/qp';
import type { Compiled } from './compile';
import { CAPACITY, releaseVariable } from './forms';
import { holding } from './program';
import { NEVER } from './requirements';

/** The same capacity, objective and supply reliability, with the releases nearest to the mean needs. */
export function withEvenSurplus({ program, reservoir }: Compiled, x: Float64Array): Float64Array {
  const pricedReleases = program.terms.some(({ form }) => form.indices.some((j) => j !== CAPACITY));
  if (pricedReleases) return x;
  const { scaled, demand, demandPeriods } = reservoir;
  const wanted = Float64Array.from(x);
  const variables = [...program.variables];
  variables[CAPACITY] = { ...variables[CAPACITY], lower: x[CAPACITY], upper: x[CAPACITY] };
  scaled.periods.forEach(({ fixedDemand }, k) => {
    const j = releaseVariable(k);
    const need = demand.marginals[demandPeriods.indexOf(k)];
    wanted[j] = fixedDemand + (need?.mean ?? 0);
    const ample = fixedDemand + (need?.exceededWith(NEVER) ?? 0);
    variables[j] = { ...variables[j], lower: Math.max(variables[j].lower, Math.min(x[j], ample)) };
  });
  const ties = holding({ variables, rows: program.rows }, x);
  return new QuadraticSolver(ties).project(wanted, wanted) === 'solved' ? wanted : x;
}
