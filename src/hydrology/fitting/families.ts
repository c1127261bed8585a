/**
 * How well each family, matched to the mean and variance as the models match it, describes a record:
 * quantile plots at Blom's positions, and the Cramér–von Mises distance.
 */
import { mean, sum } from '@/common/arithmetic';
import type { QuantilePlot, QuantityFit } from '@/contract/fit';
import { FLOW_FAMILIES, type FlowFamily } from '@/contract/simulation';
import { gammaWithMoments } from '@/solver/probability/marginal/gamma';
import { lognormalMarginal } from '@/solver/probability/marginal/lognormal';
import { normalMarginal } from '@/solver/probability/marginal/normal';
import { normalQuantile } from '@/solver/probability/normal';
import type { Marginal } from '@/solver/probability/types';
import { column, skew, standardDeviation, type Rows } from '../statistics';

const BUILDERS: Readonly<Record<FlowFamily, (mean: number, sd: number) => Marginal>> = {
  normal: normalMarginal,
  lognormal: lognormalMarginal,
  gamma: gammaWithMoments,
};

/** The normal family is the quickest and the paper's, so another must be closer by this much to replace it. */
const WORTH_CHANGING = 0.02;
/** The 5% point of the distance for a given distribution; a sample seldom passes it for its own fitted family. */
const POOR_FIT = 0.461;
const ENOUGH_TO_STAND_ALONE = 30;
const MOST_PLOTTED = 200;

type Distances = QuantityFit['distances'];

function cramerVonMises(sorted: readonly number[], marginal: Marginal): number {
  const n = sorted.length;
  return 1 / (12 * n) + sum(sorted.map((value, i) => (marginal.cdf(value) - (i + 0.5) / n) ** 2));
}

/** Every rank, or for a very long record an even choice of them that keeps both ends. */
function plottedRanks(n: number): number[] {
  const count = Math.min(n, MOST_PLOTTED);
  return Array.from({ length: count }, (_, i) => Math.round((i * (n - 1)) / (count - 1)));
}

/** A constant has nothing to fit, and gets no plot. */
export function compareFamilies(
  names: readonly string[],
  rows: Rows,
): { plots: QuantilePlot[]; distances: Distances } {
  const samples = names
    .map((period, k) => ({ period, sorted: column(rows, k).sort((a, b) => a - b) }))
    .map((sample) => ({ ...sample, centre: mean(sample.sorted), sd: standardDeviation(sample.sorted) }));
  const positive = samples.every(({ centre, sd }) => centre > 0 || (centre === 0 && sd === 0));
  const families = FLOW_FAMILIES.filter((family) => family === 'normal' || positive);
  const varying = samples.filter(({ sd }) => sd > 0);
  const ranks = plottedRanks(rows.length);
  const positions = ranks.map((rank) => (rank + 0.625) / (rows.length + 0.25));
  const perFamily = <T>(of: (build: (typeof BUILDERS)[FlowFamily]) => T): Partial<Record<FlowFamily, T>> =>
    Object.fromEntries(families.map((family) => [family, of(BUILDERS[family])]));
  return {
    plots: varying.map(({ period, sorted, centre, sd }) => ({
      period,
      skew: skew(sorted),
      observed: ranks.map((rank) => sorted[rank]),
      scores: positions.map((p) => normalQuantile(p)),
      fitted: perFamily((build) => {
        const marginal = build(centre, sd);
        return positions.map((p) => marginal.quantile(p));
      }),
    })),
    distances: varying.length
      ? perFamily((build) =>
          mean(varying.map(({ sorted, centre, sd }) => cramerVonMises(sorted, build(centre, sd)))),
        )
      : {},
  };
}

interface Circumstances {
  readonly years: number;
  /** Whether the years themselves can serve in every model. */
  readonly observedAllowed: boolean;
  readonly gammaAllowed: boolean;
}

export function recommend(
  distances: Distances,
  { years, observedAllowed, gammaAllowed }: Circumstances,
): Pick<QuantityFit, 'recommended' | 'reason'> {
  const { normal } = distances;
  if (normal === undefined) return { recommended: 'normal', reason: 'The record is the same in every year.' };
  const ranked = (Object.entries(distances) as [FlowFamily, number][]).sort((a, b) => a[1] - b[1]);
  const [closest, least] = ranked.find(([family]) => gammaAllowed || family !== 'gamma')!;
  const figures = `(distances: ${ranked.map(([family, distance]) => `${family} ${distance.toFixed(3)}`).join(', ')})`;
  if (least > POOR_FIT && observedAllowed && years >= ENOUGH_TO_STAND_ALONE) {
    return {
      recommended: 'observed',
      reason: `No family fits well ${figures}, and ${years} years are enough to use as they are.`,
    };
  }
  const caveats = [
    ...(ranked[0][0] === closest ? [] : [' The multivariate gamma cannot take its negative correlations.']),
    ...(least > POOR_FIT ? [' No family fits well, so try more than one and compare the designs.'] : []),
  ].join('');
  if (closest !== 'normal' && normal - least < WORTH_CHANGING) {
    return {
      recommended: 'normal',
      reason: `No other family is clearly closer to the record ${figures}.${caveats}`,
    };
  }
  return {
    recommended: closest,
    reason: `It is the closest ${ranked[0][0] === closest ? '' : 'usable family '}to the record ${figures}.${caveats}`,
  };
}
