/** The general stochastic program that every method solves. Nothing in it speaks of reservoirs. */
import type { Penalty } from '../probability/penalty';
import type { JointDistribution, Marginal } from '../probability/types';

/** constant + Σ coefficients[i]·x[indices[i]]. */
export interface AffineForm {
  readonly indices: readonly number[];
  readonly coefficients: readonly number[];
  readonly constant: number;
}

/** Both bounds are finite. */
export interface Variable {
  readonly name: string;
  readonly lower: number;
  readonly upper: number;
  readonly cost: number;
}

/** form(x) ≥ 0. */
export interface Row {
  readonly name: string;
  readonly form: AffineForm;
}

export interface Polytope {
  readonly variables: readonly Variable[];
  readonly rows: readonly Row[];
}

/** A random vector ξ, and the forms that are meant to cover it, one for each component. */
export interface Cover {
  readonly forms: readonly AffineForm[];
  readonly distribution: JointDistribution;
}

/** P(forms(x) ≥ ξ) ≥ level. */
export interface JointConstraint extends Cover {
  readonly level: number;
  /** The usual error of the probability will do, however much it is worth in cost. */
  readonly rough?: boolean;
}

/** E penalty(max(ξ − forms(x))). */
export interface WorstTerm extends Cover {
  readonly penalty: Penalty;
}

/** E penalty(ξ − form(x)) for one random ξ. A constant ξ makes it a convex piecewise cost of x. */
export interface SimpleTerm {
  readonly name: string;
  readonly form: AffineForm;
  readonly marginal: Marginal;
  readonly penalty: Penalty;
}

/**
 * Minimise Σ cost·x + the terms, within the bounds and rows. A program with a joint constraint has
 * no terms, and its ties in cost go to the highest joint probability.
 */
export interface Program extends Polytope {
  readonly joint: JointConstraint | null;
  readonly worst: WorstTerm | null;
  readonly terms: readonly SimpleTerm[];
  /** Programs are scaled so that variables are of the order of 100 and costs of 1. These lead back to the user's units. */
  readonly variableUnit: number;
  readonly objectiveUnit: number;
}

export function formValue({ indices, coefficients, constant }: AffineForm, x: ArrayLike<number>): number {
  let value = constant;
  for (let i = 0; i < indices.length; i++) value += coefficients[i] * x[indices[i]];
  return value;
}

export function formValues(forms: readonly AffineForm[], x: ArrayLike<number>): Float64Array {
  return Float64Array.from(forms, (form) => formValue(form, x));
}

/** Adds `weight` times the form's gradient to `gradient`. */
export function addFormGradient(
  { indices, coefficients }: AffineForm,
  weight: number,
  gradient: Float64Array,
): void {
  for (let i = 0; i < indices.length; i++) gradient[indices[i]] += weight * coefficients[i];
}

export function linearCost({ variables }: Polytope, x: ArrayLike<number>): number {
  let cost = 0;
  for (let j = 0; j < variables.length; j++) cost += variables[j].cost * x[j];
  return cost;
}

/** The polytope may be a single face that rounding has left `x` just outside, so its rows give way to `x`. */
export function holding({ variables, rows }: Polytope, x: Float64Array): Polytope {
  const eased = (form: AffineForm): AffineForm => ({
    ...form,
    constant: form.constant - Math.min(0, formValue(form, x)),
  });
  return { variables, rows: rows.map(({ name, form }) => ({ name, form: eased(form) })) };
}
