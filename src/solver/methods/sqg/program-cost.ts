/** A program's cost in one drawn year, with a subgradient. */
import { addFormGradient, formValue, linearCost, type Program } from '@/solver/model/program';
import { penaltySlope, penaltyValue } from '@/solver/probability/penalty';
import type { Random } from '@/solver/probability/random';
import type { RandomCost } from './sampled-problem';

export class ProgramCost implements RandomCost {
  /** The drawn year: the random vector of the worst term, and one volume for each simple term. */
  private readonly vector: Float64Array;
  private readonly volumes: Float64Array;

  constructor(
    private readonly program: Program,
    private readonly random: Random,
  ) {
    this.vector = new Float64Array(program.worst?.forms.length ?? 0);
    this.volumes = new Float64Array(program.terms.length);
  }

  /** Simple terms are drawn independently, since the expectation of a sum ignores how its parts go together. */
  draw(): void {
    const { worst, terms } = this.program;
    worst?.distribution.sample(this.random, this.vector);
    for (let k = 0; k < terms.length; k++) {
      const { marginal } = terms[k];
      this.volumes[k] = marginal.sd > 0 ? marginal.quantile(this.random.uniform()) : marginal.mean;
    }
  }

  at(x: Float64Array, gradient?: Float64Array): number {
    const { variables, worst, terms } = this.program;
    let cost = linearCost(this.program, x);
    if (gradient) for (let j = 0; j < variables.length; j++) gradient[j] += variables[j].cost;

    for (let k = 0; k < terms.length; k++) {
      const { form, penalty } = terms[k];
      const excess = this.volumes[k] - formValue(form, x);
      if (excess <= 0) continue;
      cost += penaltyValue(penalty, excess);
      if (gradient) addFormGradient(form, -penaltySlope(penalty, excess), gradient);
    }
    if (!worst) return cost;

    let greatest = 0;
    let where = -1;
    for (let i = 0; i < worst.forms.length; i++) {
      const excess = this.vector[i] - formValue(worst.forms[i], x);
      if (excess > greatest) {
        greatest = excess;
        where = i;
      }
    }
    if (where < 0) return cost;
    if (gradient) addFormGradient(worst.forms[where], -penaltySlope(worst.penalty, greatest), gradient);
    return cost + penaltyValue(worst.penalty, greatest);
  }
}
