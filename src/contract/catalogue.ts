/** The models and methods in words, and which go together. */
import { formatList } from './format';
import type { Costs, Scenario } from './scenario';
import type { MethodName, ModelName, SolutionMethod } from './solution';

interface ModelInfo {
  readonly label: string;
  /** Its number in the paper; null for a model that is not the paper's. */
  readonly equation: string | null;
  readonly help: string;
  readonly needs: readonly (keyof Costs)[];
}

export const MODEL_INFO: Readonly<Record<ModelName, ModelInfo>> = {
  chance: {
    label: 'Chance-constrained',
    equation: '(9)',
    help: 'The least capacity that meets all demands of a year together with the stated probability and keeps every storage goal. Among such designs, the most reliable.',
    needs: [],
  },
  mixed: {
    label: 'Expectation (mixed)',
    equation: '(15)',
    help: "The least capacity cost plus the expected cost of the year's worst shortage. Storage goals stay constraints; supply reliability is an outcome.",
    needs: ['worstShortage'],
  },
  penalty: {
    label: 'Separate penalties',
    equation: '(12), (13)',
    help: 'The least capacity cost plus the expected cost of each shortage, low storage and lost freeboard. No reliability is enforced, and correlations of demand play no part.',
    needs: ['shortage', 'minStorage', 'freeboard'],
  },
  'joint-penalty': {
    label: 'Joint penalty',
    equation: '(14)',
    help: "As separate penalties, but only the year's worst shortage is charged, so correlations of demand count.",
    needs: ['worstShortage', 'minStorage', 'freeboard'],
  },
  simulated: {
    label: 'Simulated, with carry-over',
    equation: null,
    help: 'The least capacity that, operated year after year on synthetic flows, supplies the stated share of years and keeps every storage goal. The model for a reservoir that carries water from wet years to dry ones.',
    needs: [],
  },
};

interface MethodInfo {
  readonly label: string;
  readonly help: string;
  /** The option that sets its sample size; such a method serves the expectation models only. */
  readonly sample: 'points' | 'observations' | null;
}

export const METHOD_INFO: Readonly<Record<MethodName, MethodInfo>> = {
  auto: { label: 'Automatic', help: 'The fastest method that reaches the stated accuracy.', sample: null },
  hyperplane: {
    label: 'Supporting hyperplanes',
    help: 'Closes in on the optimum with linear cuts. Sure-footed, but slower with many random demands.',
    sample: null,
  },
  nlp: {
    label: 'Smooth optimisation',
    help: 'Quasi-Newton steps that use curvature. Needs no starting point and stays quick at 52 periods.',
    sample: null,
  },
  'lp-moments': {
    label: 'Large LP, matched moments',
    help: 'One linear program over equally likely points that have the exact mean and covariance.',
    sample: 'points',
  },
  'lp-random': {
    label: 'Large LP, random points',
    help: 'One linear program over randomly drawn years. The answer varies with the seed.',
    sample: 'points',
  },
  'l-shaped': {
    label: 'L-shaped decomposition',
    help: 'The large linear program solved by cuts, for very large samples. Grows its own sample if no size is given.',
    sample: 'points',
  },
  sqg: {
    label: 'Stochastic quasigradient',
    help: 'Small projected steps on drawn years, with scaling and averaging. Needs no tuning.',
    sample: 'observations',
  },
  'sqg-paper': {
    label: 'Stochastic quasigradient, as published',
    help: 'One drawn year per step, and a step size that halves when progress stalls.',
    sample: 'observations',
  },
};

export function methodLabel(method: SolutionMethod): string {
  if (method === 'given') return 'Typed-in design';
  return method === 'bisection' ? 'Bisection on synthetic years' : METHOD_INFO[method].label;
}

/** A goal that the scenario leaves out needs no price. */
function hasGoalFor({ periods }: Scenario, cost: keyof Costs): boolean {
  return cost === 'minStorage' || cost === 'freeboard' ? periods.some((period) => period[cost]) : true;
}

export function missingCosts(scenario: Scenario, model: ModelName): (keyof Costs)[] {
  return MODEL_INFO[model].needs.filter(
    (key) => scenario.costs?.[key] === undefined && hasGoalFor(scenario, key),
  );
}

export function missingCostsFault(scenario: Scenario, model: ModelName): string | null {
  const missing = missingCosts(scenario, model);
  if (!missing.length) return null;
  return `The ${model} model needs ${formatList(missing.map((key) => `costs.${key}`))}. Give a price (0 to leave one out), or use the chance model.`;
}

/** Why the scenario cannot be solved by this model and method, with a way on; null if it can. */
export function pairingFault(
  scenario: Scenario,
  model: ModelName,
  method: MethodName = 'auto',
): string | null {
  if (model === 'simulated') {
    return method === 'auto'
      ? null
      : `The ${method} method solves the one-year models only. The simulated model has its own search: leave the method on auto.`;
  }
  const unpriced = missingCostsFault(scenario, model);
  if (unpriced) return unpriced;
  if (model === 'chance' && METHOD_INFO[method].sample) {
    return `The ${method} method solves the expectation models only. For the chance model use hyperplane or nlp.`;
  }
  if (scenario.demand?.distribution !== 'observed') return null;
  if (model === 'chance') {
    return 'With observed demand years the chance model is not convex: reliability moves in jumps. Use the mixed model with l-shaped, or fit a normal, lognormal or gamma demand.';
  }
  if (method === 'nlp') {
    return 'The nlp method is not sound for observed demand years, whose expected cost has corners. Use l-shaped or hyperplane, which are exact for them.';
  }
  return null;
}
