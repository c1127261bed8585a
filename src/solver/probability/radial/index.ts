/** A radial family as a joint distribution: conditional Monte Carlo on lattice points, with an error estimate. */
import { latticeBatches, steady, type Batches, type BatchSum } from '../batches';
import { allHoldAlone, blend, evaluator, PENALTY_HANDOVER, PLAIN_LEVELS, type Evaluation } from '../handover';
import type { Effort, JointDistribution } from '../types';
import { sumWorstPenalty } from '../worst-excess';
import { cdfByRadius, tabulated } from './by-radius';
import { byWorstComponent } from './by-worst-component';
import { SLOPE_STEPS, type Draws, type RadialFamily, type SlopedDraws } from './family';
import { GammaVariate } from './gamma-variate';
import { TailTable } from './tail-table';

/** As the chance of no failure falls through this range, the direct estimator takes over. */
const CDF_HANDOVER = [0.1, 0.25] as const;
const WORK_PER_VARIATE = 40;
/** Covers the error of the tables, as a share of the failure probability or the expected penalty. */
const TABLE_ERROR = 1e-6;

/** Rounds by truncating a positive number, which is quicker than `Math.round`. */
function storeRounded(lines: Float64Array, slopes: Int16Array, at: number): void {
  for (let k = 0; k < lines.length; k++)
    slopes[at + k] = ((lines[k] * SLOPE_STEPS + (SLOPE_STEPS + 1.5)) | 0) - (SLOPE_STEPS + 1);
}

export function radialDistribution(family: RadialFamily): JointDistribution {
  const { marginals, covariance, logConcave, notes, account, shapes } = family;
  const size = marginals.length;
  const gammas = new Float64Array(shapes.length);
  const point = new Float64Array(shapes.length);
  // The tables are built on first use, since many callers want only the marginals.
  let variates: GammaVariate[] | undefined;
  let tails: TailTable[] | undefined;
  let radius: ReturnType<typeof tabulated> | undefined;
  const tailTables = (): TailTable[] => (tails ??= marginals.map((marginal) => new TailTable(marginal)));

  const variateTables = (): GammaVariate[] => (variates ??= shapes.map((shape) => new GammaVariate(shape)));

  const fromCube = (cube: Float64Array, out: Float64Array): number => {
    const sources = variateTables();
    for (let j = 0; j < gammas.length; j++) gammas[j] = sources[j].at(cube[j]);
    return family.outcome(gammas, out);
  };

  let batch = new Float64Array(0);
  /** A row of variates for each point. They are made source by source, since the tables of all overflow the cache. */
  const variatesAt = (count: number, next: () => Float64Array): Float64Array => {
    const width = shapes.length;
    if (batch.length !== count * width) batch = new Float64Array(count * width);
    for (let draw = 0; draw < count; draw++) batch.set(next(), draw * width);
    const rows = batch;
    const column = new Float64Array(count);
    const sources = variateTables();
    for (let j = 0; j < width; j++) {
      for (let draw = 0; draw < count; draw++) column[draw] = rows[draw * width + j];
      sources[j].invertAll(column);
      for (let draw = 0; draw < count; draw++) rows[draw * width + j] = column[draw];
    }
    return rows;
  };

  const outcome = new Float64Array(size);
  const lines = new Float64Array(size * size);
  const workPerPoint = family.work + WORK_PER_VARIATE * (shapes.length + size) + 4 * size * size;
  const draws = (count: number, next: () => Float64Array, each?: (draw: number) => void): Draws => {
    const outcomes = new Float64Array(count * size);
    const radii = new Float64Array(count);
    const rows = variatesAt(count, next);
    for (let draw = 0; draw < count; draw++) {
      gammas.set(rows.subarray(draw * gammas.length, (draw + 1) * gammas.length));
      radii[draw] = family.outcome(gammas, outcome);
      outcomes.set(outcome, draw * size);
      each?.(draw);
    }
    return { count, outcomes, radii };
  };
  const plan = { cubeDimension: shapes.length, workPerPoint };
  const plain = latticeBatches<Draws>({ ...plan, bytesPerPoint: 8 * size + 8, prepare: draws });
  const sloped = latticeBatches<SlopedDraws>({
    ...plan,
    bytesPerPoint: 2 * size * size + 8 * size + 8,
    prepare(count, next) {
      const slopes = new Int16Array(count * lines.length);
      const storeSlopes = (draw: number): void => {
        family.slopes(gammas, lines);
        storeRounded(lines, slopes, draw * lines.length);
      };
      return { ...draws(count, next, storeSlopes), slopes };
    },
  });
  const average = <Batch>(batches: Batches<Batch>, sum: BatchSum<Batch>, effort: Effort): Evaluation => {
    const gradient = new Float64Array(size);
    const { value, error } = batches.average(sum, effort, gradient);
    return { value, error: error + TABLE_ERROR * value, gradient };
  };

  return {
    marginals,
    covariance,
    logConcave,
    notes,
    account,
    finestLevel: sloped.finestLevel,
    cdfNear() {
      const failureAt = steady(byWorstComponent(family, tailTables(), null));
      const successAt = steady((z) => cdfByRadius((radius ??= tabulated(family.radius)), z));
      return evaluator((z, effort) => {
        const split = (level = effort.level): Evaluation => {
          const { value, error, gradient } = average(sloped, failureAt(z), { ...effort, level });
          return { value: 1 - value, error, gradient: gradient.map((slope) => -slope) };
        };
        // The split never gives less than Bonferroni's bound, so a likely event needs no trial.
        const least = marginals.reduce((rest, marginal, i) => rest - marginal.atLeast(z[i]), 1);
        if (least >= CDF_HANDOVER[1]) return split();
        return blend(split(0).value, CDF_HANDOVER, () => average(plain, successAt(z), effort), split);
      });
    },
    worstPenalty(penalty) {
      const penaltyAt = steady(byWorstComponent(family, tailTables(), penalty));
      const worstAt = steady<Draws>(
        (z) =>
          ({ outcomes }, gradient) =>
            sumWorstPenalty(penalty, outcomes, z, gradient),
      );
      return evaluator((z, effort) =>
        blend(
          allHoldAlone(marginals, z),
          PENALTY_HANDOVER,
          () =>
            average(plain, worstAt(z), {
              ...effort,
              level: Math.min(effort.level + PLAIN_LEVELS, plain.finestLevel),
            }),
          () => average(sloped, penaltyAt(z), effort),
        ),
      );
    },
    sample(random, out) {
      for (let j = 0; j < point.length; j++) point[j] = random.uniform();
      fromCube(point, out);
    },
    cubeDimension: shapes.length,
    fromCube,
  };
}
