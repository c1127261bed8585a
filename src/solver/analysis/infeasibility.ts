/** Why a scenario has no design: the requirements in conflict, read from multipliers, and how to mend each. */
import type { Infeasibility, Mend } from '@/contract/explanation';
import { formatNumber, formatProbability } from '@/contract/format';
import { unitLabel } from '@/contract/units';
import { probabilityTolerance } from '../accuracy';
import { withLinearProgram } from '../linear/lp';
import type { Outcome } from '../methods/method';
import type { Compiled } from '../model/compile';
import { CAPACITY, plus } from '../model/forms';
import type { AffineForm } from '../model/program';
import { SUPPLY, type Limit } from '../model/requirements';
import type { Engine } from '../optimise';
import { bindingLimits, inWords } from './binding';
import { jointProbability } from './evaluate';
import { fullerStartMend, mendsOf, supplyMend, VAST } from './mends';

/** Each mend is a solve of its own, so only the limits that matter most get one. */
const MOST_MENDED = { deterministic: 12, sampled: 4 };

/** A one-year model's refusal says nothing of the real reservoir. */
export const ONE_YEAR_LIMIT =
  'This is a limit of a model that plans one year from a fixed initial storage. The simulated model carries water over, and may find a capacity that works.';

interface Conflict {
  readonly limits: Limit[];
  /** In engine units, where more capacity alone would lift the conflict. */
  readonly capacityNeeded: number | null;
}

/** The multipliers at a vertex name an irreducible conflict: take any one away, and the rest can be met. */
function linearConflict(
  compiled: Compiled,
  { highs }: Engine,
  further: readonly AffineForm[] = [],
): Conflict {
  const { variables, rows } = compiled.program;
  const forms = [...rows.map(({ form }) => form), ...further];
  const free = { variables: variables.map((variable) => ({ ...variable, cost: 0 })), rows: [] };
  const named = (rowPrices: Float64Array, boundPrices: Float64Array): Limit[] =>
    bindingLimits(compiled, { rows: rowPrices, bounds: boundPrices }, 1e-6, 1e-9).map(({ limit }) => limit);

  const larger = withLinearProgram(highs, free, (lp) => {
    lp.addRows(forms);
    lp.setCost(CAPACITY, 1);
    lp.setBounds(CAPACITY, 0, variables[CAPACITY].upper + VAST);
    return lp.solve();
  });
  if (larger) {
    return {
      limits: [...named(larger.rowPrices, larger.boundPrices), compiled.bounds[CAPACITY].upper],
      capacityNeeded: larger.objective,
    };
  }
  const shared = withLinearProgram(highs, free, (lp) => {
    lp.setBounds(CAPACITY, 0, Infinity);
    const slack = lp.addVariable(1, 0, Infinity);
    lp.addRows(
      forms.map((form) => ({
        ...form,
        indices: [...form.indices, slack],
        coefficients: [...form.coefficients, 1],
      })),
    );
    return lp.solveFeasible();
  });
  return { limits: named(shared.rowPrices, shared.boundPrices), capacityNeeded: null };
}

function mendsFor(compiled: Compiled, engine: Engine, limits: readonly Limit[], linear: boolean): Mend[] {
  const sampled = compiled.program.joint?.distribution.finestLevel;
  const capacityFirst = limits.toSorted(
    (a, b) => Number(b.requirement.kind === 'capacityMax') - Number(a.requirement.kind === 'capacityMax'),
  );
  const mended = capacityFirst.slice(0, MOST_MENDED[sampled ? 'sampled' : 'deterministic']);
  const mends = mended.flatMap((limit, i) => {
    engine.onProgress?.({ message: 'Finding what would mend it', fraction: i / mended.length });
    return mendsOf(compiled, engine, limit, linear ? limits : null);
  });
  const lacksWater = limits.some(({ requirement: { kind } }) => kind === 'minStorage' || kind === 'pool');
  return lacksWater ? [...mends, ...fullerStartMend(compiled, engine)] : mends;
}

/** The bounds and rows cannot be met, whatever the demand. */
export function explainConflict(compiled: Compiled, engine: Engine): Infeasibility {
  const { limits, capacityNeeded } = linearConflict(compiled, engine);
  const { unit, scaled, initialStorage } = compiled.reservoir;
  const volume = (value: number): string => `${formatNumber(value * unit)} ${unitLabel(scaled.unit)}`;
  const conflict = limits.map(({ requirement }) => requirement);
  const remedy =
    capacityNeeded === null
      ? `The year starts with ${volume(initialStorage)} in store, whatever the capacity.`
      : `The storage goals alone need a capacity of ${volume(capacityNeeded)}, and the largest allowed is ${volume(scaled.capacity.max)}.`;
  return {
    message: `No design meets ${inWords(conflict)} together. ${remedy} ${ONE_YEAR_LIMIT}`,
    conflict,
    mends: mendsFor(compiled, engine, limits, true),
  };
}

/** The joint constraint cannot be met. The outcome's point is the most reliable. */
export function explainUnreachable(
  compiled: Compiled,
  engine: Engine,
  { x, prices }: Outcome,
): Infeasibility {
  const joint = compiled.program.joint!;
  const { value, error } = jointProbability(joint, x!);
  const singly = joint.forms.map((form, i) =>
    plus(form, -joint.distribution.marginals[i].quantile(joint.level)),
  );
  const limits = prices
    ? bindingLimits(compiled, prices, 1e-3).map(({ limit }) => limit)
    : linearConflict(compiled, engine, singly).limits;
  const others = limits.map(({ requirement }) => requirement);
  const margin = joint.distribution.finestLevel ? error + probabilityTolerance(value) : error;
  const cause = others.length ? ` It is held back by ${inWords(others)}.` : '';
  const verdict =
    value + error < joint.level
      ? 'cannot be reached'
      : 'is too near the highest reachable for sampling to tell whether it can be met';
  return {
    message: `A supply reliability of ${joint.level} ${verdict}: the most reliable design gives ${formatProbability(value, error)}.${cause} ${ONE_YEAR_LIMIT}`,
    highestReliability: value,
    conflict: [SUPPLY, ...others],
    mends: [...supplyMend(joint.level, value - margin), ...mendsFor(compiled, engine, limits, false)],
  };
}
