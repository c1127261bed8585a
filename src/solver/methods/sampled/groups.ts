/**
 * The sampled worst penalty as several pieces, each with its own cuts. Points are grouped by their most
 * extreme component, which makes each piece nearly a function of one variable, and sorted by how extreme
 * that is, so that a pass can stop at the first point that cannot fail.
 */
import type { WorstTerm } from '@/solver/model/program';
import { sumWorstPenalty } from '@/solver/probability/worst-excess';
import type { Piece } from '../convex/problem';

/** Cuts need no curvature. */
export type CutPiece = Omit<Piece, 'bend'>;

/** Band b holds the points whose largest standard score is at most b / BANDS_PER_SD; the last has no top. */
const BANDS = 64;
const BANDS_PER_SD = 8;

export function worstPieces({ forms, distribution, penalty }: WorstTerm, points: Float64Array): CutPiece[] {
  const size = forms.length;
  const count = points.length / size;
  const means = Float64Array.from(distribution.marginals, ({ mean }) => mean);
  const sds = Float64Array.from(distribution.marginals, ({ sd }) => sd);
  const perBand = sds.map((sd) => sd && BANDS_PER_SD / sd);

  const keys = new Uint16Array(count);
  const starts = new Int32Array(size * BANDS + 1);
  for (let index = 0; index < count; index++) {
    let group = 0;
    let most = -Infinity;
    for (let k = 0; k < size; k++) {
      const score = (points[index * size + k] - means[k]) * perBand[k];
      if (score <= most) continue;
      most = score;
      group = k;
    }
    keys[index] = group * BANDS + Math.max(0, Math.min(BANDS - 1, Math.ceil(most)));
    starts[keys[index] + 1]++;
  }
  for (let key = 1; key < starts.length; key++) starts[key] += starts[key - 1];
  const offsets = new Int32Array(count);
  const next = starts.slice();
  for (let index = 0; index < count; index++) offsets[next[keys[index]]++] = index * size;

  const firstFailingBand = (z: Float64Array): number => {
    let covered = Infinity;
    for (let k = 0; k < size; k++) {
      if (z[k] < means[k]) return 0;
      if (sds[k]) covered = Math.min(covered, (z[k] - means[k]) * perBand[k]);
    }
    return Math.min(BANDS - 1, Math.floor(covered) + 1);
  };

  return [...forms.keys()]
    .filter((group) => starts[(group + 1) * BANDS] > starts[group * BANDS])
    .map((group) => ({
      forms,
      evaluate(z, gradient = new Float64Array(size)) {
        let sum = 0;
        gradient.fill(0);
        const end = starts[(group + 1) * BANDS];
        for (let rank = starts[group * BANDS + firstFailingBand(z)]; rank < end; rank++) {
          sum += sumWorstPenalty(penalty, points, z, gradient, offsets[rank], offsets[rank] + size);
        }
        for (let k = 0; k < size; k++) gradient[k] /= count;
        return { value: sum / count, error: 0 };
      },
    }));
}
