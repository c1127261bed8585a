/**
 * Randomly shifted rank-1 lattice points with the tent transform, for any power of two of points.
 * The generating vector was found component by component (Cools, Kuo and Nuyens, 2006), for 2⁵ to 2¹⁸
 * points at once, with product weights 0.25 / j^1.3.
 */
import { mix32, type Random } from './random';

const GENERATOR = [
  1, 73007, 119689, 37965, 126415, 93427, 64711, 34237, 48099, 58651, 102293, 33463, 4393, 85813, 34941,
  70499, 43531, 103381, 83333, 40689, 79251, 98025, 39255, 61273, 44197, 47129, 53317, 91701, 14813, 100013,
  24665, 23173, 9509, 78811, 57781, 94117, 65163, 20857, 104157, 44661, 51061, 56935, 128775, 93543, 101113,
  128373, 88839, 87847, 51335, 56825, 4135, 127675, 111463, 49403, 107097, 126533, 108411, 47813, 91897,
  108869, 97863, 78245, 39877, 92089, 108197, 112761, 15909, 56135, 108507, 48473, 52283, 30023, 119301,
  39385, 39525, 130265, 80805, 114119, 120037, 15737, 113429, 49285, 106983, 117637, 20811, 19417, 7515,
  104089, 74773, 61083, 101543, 80533, 76347, 71619, 118009, 88373, 69829, 31161, 83171, 101803, 37083,
  118055, 8547, 13397,
];
const INSIDE = 2 ** -40;

export const MOST_LATTICE_POINTS = 2 ** 18;

/** Coordinates past the table get arbitrary odd multipliers, which are as good as random. */
export function latticeGenerator(dimension: number): Int32Array {
  return Int32Array.from(
    { length: dimension },
    (_, j) => GENERATOR[j] ?? (mix32(j) % MOST_LATTICE_POINTS) | 1,
  );
}

/** Each shift gives an unbiased estimate, independent of the others. */
export function latticeShift(dimension: number, random: Random): Float64Array {
  const shift = new Float64Array(dimension);
  for (let j = 0; j < dimension; j++) shift[j] = random.uniform();
  return shift;
}

/** One coordinate of point `index` of `count`, strictly between 0 and 1. */
export function latticeCoordinate(index: number, count: number, multiplier: number, shift: number): number {
  const x = (Math.imul(index, multiplier) & (count - 1)) / count + shift;
  return INSIDE + (1 - 2 * INSIDE) * Math.abs(2 * (x - Math.floor(x)) - 1);
}
