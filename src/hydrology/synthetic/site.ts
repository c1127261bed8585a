/**
 * One site's year, given the score of its total. The periods' scores are Gaussian, conditioned on that score and
 * on the end of the year before. Their volumes are then scaled to add up to the total exactly, as in Koutsoyiannis
 * and Manetas (1996), and a fixed trial run takes out what the scaling does to their means and spreads.
 */
import { mean as meanOf, sum } from '@/common/arithmetic';
import { Random } from '@/solver/probability/random';
import { fillWithNormals } from '@/solver/probability/ziggurat';
import { column, standardDeviation, totalSd } from '../statistics';
import { hurstLagOne } from './annual-scores';
import { applyFactor, packedFactor } from './matrices';
import { periodScoreMatrix, scoreCorrelation } from './shape';
import {
  formNearest,
  formWithSkew,
  tabulatedShape,
  TAILS,
  volumeAt,
  type Form,
  type TabulatedShape,
} from './tabulated-shape';
import type { AnnualRiver } from './types';

const TRIAL_YEARS = { fewest: 3000, most: 24_000 } as const;
const TRIAL_ROUNDS = 3;
/** The floors that are tried for a period, as shares of its least recorded volume. */
const BASE_FLOWS = [0.3, 0.8];
const MOST_LINK = 0.98;
/** In standard deviations: a normal volume this far above zero is as good as never negative. */
const CLEAR_OF_ZERO = 3;

export interface Site {
  /** The least volume of each period. Every shape gives the excess over it. */
  readonly floors: Float64Array;
  readonly shapes: TabulatedShape[];
  readonly total: TabulatedShape;
  /** Of the total's score. */
  readonly lagOne: number;
  readonly factor: Float64Array;
  /** The total's score is the sum of the periods' scores with these weights. */
  readonly weights: Float64Array;
  /** The correlation of each period's score with the total's. */
  readonly loadings: Float64Array;
  /** The same with the first period's residual: the part of its score that the total does not explain. */
  readonly openings: Float64Array;
  /** The correlation of that residual with the last period's of the year before. */
  readonly link: number;
  /** How much of the scaling a period takes, from 0 to 1: steady periods take little. */
  readonly give: Float64Array;
  /** Each period's share of the mean excess. */
  readonly shares: Float64Array;
}

/** Turns a year's noise, from `start` on, into its scores. Returns the residual that the next year needs. */
export function conditionScores(
  site: Site,
  values: Float64Array,
  start: number,
  annual: number,
  before: number,
): number {
  const { weights, loadings, openings, link } = site;
  const n = weights.length;
  applyFactor(site.factor, n, values, start, 1);
  let own = 0;
  for (let k = 0; k < n; k++) own += weights[k] * values[start + k];
  const opening = openings[0] ? (values[start] - loadings[0] * own) / openings[0] : 0;
  const pull = link * before + (Math.sqrt(1 - link * link) - 1) * opening;
  for (let k = 0; k < n; k++) values[start + k] += loadings[k] * (annual - own) + openings[k] * pull;
  const spread = residualSpread(loadings[n - 1]);
  return spread ? (values[start + n - 1] - loadings[n - 1] * annual) / spread : 0;
}

function residualSpread(loading: number): number {
  const variance = 1 - loading * loading;
  return variance > 1e-6 ? Math.sqrt(variance) : 0;
}

/** Turns a year's scores, from `start` on, into volumes. */
export function scoresToVolumes(site: Site, values: Float64Array, start: number, annual: number): void {
  const { shapes, floors, give, shares } = site;
  const n = floors.length;
  const total = volumeAt(site.total.knots, annual);
  let drawn = 0;
  let giving = 0;
  for (let k = 0; k < n; k++) {
    const excess = volumeAt(shapes[k].knots, values[start + k]);
    values[start + k] = excess;
    drawn += excess;
    giving += give[k] * excess;
  }
  if (!(giving > 0)) {
    for (let k = 0; k < n; k++) values[start + k] = floors[k] + shares[k] * total;
    return;
  }
  // Once the periods that give most are empty, the others give in proportion.
  const change = Math.max(-1, (total - drawn) / giving);
  const scale = change === -1 && drawn > giving ? total / (drawn - giving) : 1;
  for (let k = 0; k < n; k++)
    values[start + k] = floors[k] + scale * values[start + k] * (1 + change * give[k]);
}

/** A period goes below zero only if its record does, or its moments leave no other way. */
function floorAndForm(
  { mean: means, sd: sds, family, recorded }: AnnualRiver,
  k: number,
): { floor: number; form: Form } {
  const [mean, sd] = [means[k], sds[k]];
  const normal = { tail: TAILS.normal, driesUp: false };
  if (!sd) return { floor: mean, form: normal };
  const sample = recorded ? column(recorded, k) : [];
  const spread = recorded ? standardDeviation(sample) : 0;
  const least = Math.min(...sample);
  if (spread && least < 0) {
    const { floor, form } = formNearest(sample, [least - spread]);
    return { floor: mean - (sd * (meanOf(sample) - floor)) / spread, form };
  }
  if (spread && mean > 0) {
    const { floor, form } = formNearest(sample, least ? BASE_FLOWS.map((share) => share * least) : [0]);
    return { floor: (floor * mean) / meanOf(sample), form };
  }
  if (mean <= 0 || (family === 'normal' && mean < CLEAR_OF_ZERO * sd))
    return { floor: mean - 6 * sd, form: normal };
  return { floor: 0, form: { tail: TAILS[family], driesUp: false } };
}

function totalShape(river: AnnualRiver, floor: number): TabulatedShape {
  const [mean, sd] = [sum(river.mean) - floor, totalSd(river)];
  const driesUp = river.recorded?.some((row) => row.every((volume) => volume === 0)) ?? false;
  const { skew } = river.annual;
  const form =
    skew === undefined
      ? { tail: TAILS[floor < 0 ? 'normal' : river.family], driesUp }
      : formWithSkew(mean, sd, skew, driesUp);
  return tabulatedShape(form, mean, sd);
}

/** The trial's volumes are compared with the same ones unscaled, which leaves little sampling error. */
function calibrate(
  site: Site,
  forms: readonly Form[],
  means: readonly number[],
  sds: readonly number[],
): void {
  const n = means.length;
  // The spread of a skewed period lies in its rare floods, which a short trial would miss.
  const variation = Math.max(1, ...sds.map((sd, k) => (sd ? sd / means[k] : 0)));
  const years = Math.min(TRIAL_YEARS.most, TRIAL_YEARS.fewest * Math.round(variation ** 2));
  const noise = new Float64Array(years * (n + 1));
  fillWithNormals(new Random(0), noise);
  for (let at = 0, before = 0; at < noise.length; at += n + 1)
    before = conditionScores(site, noise, at, noise[at + n], before);
  const momentsOfTrial = (volumes: Float64Array, k: number): [number, number] => {
    let first = 0;
    let second = 0;
    for (let at = k; at < volumes.length; at += n + 1) {
      const deviation = volumes[at] - site.floors[k] - means[k];
      first += deviation / years;
      second += (deviation * deviation) / years;
    }
    return [means[k] + first, Math.sqrt(second - first * first)];
  };
  const volumes = noise.slice();
  for (let k = 0; k < n; k++) {
    for (let at = k; at < noise.length; at += n + 1)
      volumes[at] = site.floors[k] + volumeAt(site.shapes[k].knots, noise[at]);
  }
  const wanted = means.map((_, k) => momentsOfTrial(volumes, k));
  const inner = means.map((mean, k) => [mean, sds[k]]);
  for (let round = 0; round < TRIAL_ROUNDS; round++) {
    volumes.set(noise);
    for (let at = 0; at < noise.length; at += n + 1) scoresToVolumes(site, volumes, at, noise[at + n]);
    for (let k = 0; k < n; k++) {
      const ratios = momentsOfTrial(volumes, k).map((reached, i) => wanted[k][i] / reached);
      if (!sds[k] || !ratios.every(Number.isFinite)) continue;
      inner[k] = inner[k].map((value, i) => value * Math.max(0.7, Math.min(1.4, ratios[i])));
      site.shapes[k] = { ...site.shapes[k], knots: tabulatedShape(forms[k], inner[k][0], inner[k][1]).knots };
    }
  }
}

/** Long-term persistence brings a lag-one correlation of its own, and the higher of the two holds. */
export function lagOneOf({ lagOne, hurst = 0.5 }: AnnualRiver['annual']): number {
  return hurst > 0.5 ? Math.max(lagOne, hurstLagOne(hurst)) : lagOne;
}

export function siteOf(river: AnnualRiver): Site {
  const { sd } = river;
  const n = sd.length;
  const periods = sd.map((_, k) => floorAndForm(river, k));
  const floors = periods.map(({ floor }) => floor);
  const forms = periods.map(({ form }) => form);
  const means = river.mean.map((mean, k) => mean - floors[k]);
  const shapes = forms.map((form, k) => tabulatedShape(form, means[k], sd[k]));
  const total = totalShape(river, sum(floors));
  const lagOne = scoreCorrelation(total, total, lagOneOf(river.annual));

  const matrix = periodScoreMatrix(shapes, river.correlation);
  const slopes = shapes.map(({ hermite }, k) => hermite[0] * sd[k]);
  const covariances = matrix.map((row) => sum(row.map((value, k) => value * slopes[k])));
  const variance = sum(covariances.map((value, k) => value * slopes[k]));
  const scale = variance > 1e-12 * sum(sd) ** 2 ? 1 / Math.sqrt(variance) : 0;
  const loadings = covariances.map((value) => value * scale);
  const [first, last] = [residualSpread(loadings[0]), residualSpread(loadings[n - 1])];
  const unexplained =
    scoreCorrelation(shapes[n - 1], shapes[0], river.yearEnd) - lagOne * loadings[0] * loadings[n - 1];
  const site: Site = {
    floors: Float64Array.from(floors),
    shapes,
    total,
    lagOne,
    factor: packedFactor(matrix),
    weights: Float64Array.from(slopes, (slope) => slope * scale),
    loadings: Float64Array.from(loadings),
    openings: Float64Array.from(loadings, (loading, k) =>
      first ? (matrix[k][0] - loading * loadings[0]) / first : 0,
    ),
    link: first && last ? Math.max(-MOST_LINK, Math.min(MOST_LINK, unexplained / (first * last))) : 0,
    give: Float64Array.from(sd, (own, k) =>
      own ? Math.min(1, (own * sum(means)) / (means[k] * sum(sd))) : 0,
    ),
    shares: Float64Array.from(means, (mean) => (mean ? mean / sum(means) : 0)),
  };
  if (n > 1) calibrate(site, forms, means, sd);
  return site;
}
