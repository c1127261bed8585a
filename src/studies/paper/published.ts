/**
 * Figures printed in J. Dupačová, A. Gaivoronski, Z. Kos and T. Szántai, "Stochastic programming in water
 * management: a case study and a comparison of solution techniques". Misprints are kept. Volumes are in Mm³.
 */
import type { PublishedAlternative, PublishedExperiment, PublishedLevel, PublishedStep } from './study';

export const PAPER_CREDIT =
  'J. Dupačová, A. Gaivoronski, Z. Kos and T. Szántai, “Stochastic programming in water management: a case study and a comparison of solution techniques”';

/** The paper estimates objectives and probabilities from this many drawn years. */
export const PUBLISHED_DRAWS = 10_000;

/** Supporting hyperplanes. */
export const TABLE_1: readonly PublishedLevel[] = [
  { point: [494.88, 38.23, 106.39, 51.95, 28.73], level: 0.75, objective: 605.04 },
  { point: [494.88, 49.98, 58.3, 81.97, 35.05], level: 0.973, objective: 500.89 },
  { point: [494.88, 42.93, 55.82, 63.61, 62.94], level: 0.983, objective: 501.2 },
  { point: [494.88, 41.49, 59.4, 63.16, 61.25], level: 0.984, objective: 501.53 },
  { point: [495.38, 43.28, 58.23, 86.26, 37.53], level: 0.989, objective: 497.38 },
  { point: [494.88, 41.31, 69.23, 74.6, 40.17], level: 0.997, objective: 495.67 },
  { point: [494.88, 39.78, 66.92, 76.14, 42.46], level: 0.998, objective: 495.17 },
];

/** A general nonlinear solver. */
export const TABLE_2: readonly PublishedLevel[] = [
  { point: [494.89, 51.22, 63.07, 77.35, 33.69], level: 0.973 },
  { point: [494.89, 50, 63.07, 77.4, 34.92], level: 0.983 },
  { point: [494.89, 49.91, 63.07, 77.35, 35.01], level: 0.984 },
  { point: [494.89, 46.17, 63.07, 77.4, 38.75], level: 0.997 },
  { point: [494.89, 43.41, 63.04, 77.35, 41.5], level: 0.999 },
];

/** The same solver, with gamma demands. */
export const TABLE_3: readonly PublishedLevel[] = [
  { point: [494.89, 46.78, 63.07, 77.38, 38.07], level: 0.973 },
  { point: [494.89, 44, 63.07, 77.38, 40.85], level: 0.983 },
  { point: [494.89, 43.48, 63.07, 77.38, 41.37], level: 0.984 },
  { point: [494.89, 38.1, 60.6, 84.33, 42.27], level: 0.997 },
  { point: [494.89, 38.1, 59.89, 78.59, 48.72], level: 0.999 },
];

export const TABLE_4: readonly PublishedExperiment[] = [
  {
    method: 'lp-moments',
    size: 125,
    point: [494.88, 38.1, 88.02, 61.22, 39.96],
    objective: 505.2,
    reliability: 0.9728,
  },
  {
    method: 'lp-random',
    size: 125,
    point: [494.88, 38.1, 118.35, 43.34, 25.49],
    objective: 833.04,
    reliability: 0.4878,
  },
  {
    method: 'lp-moments',
    size: 343,
    point: [494.88, 38.1, 84.92, 63.06, 39.23],
    objective: 501.4,
    reliability: 0.9832,
  },
  {
    method: 'lp-random',
    size: 343,
    point: [494.88, 38.11, 114.92, 42.42, 29.84],
    objective: 820.39,
    reliability: 0.5578,
  },
  {
    method: 'lp-moments',
    size: 1331,
    point: [494.88, 64.4, 54.75, 65.34, 40.8],
    objective: 499.85,
    reliability: 0.9844,
  },
  {
    method: 'lp-random',
    size: 1331,
    point: [494.88, 38.1, 92.09, 61.81, 33.3],
    objective: 513.26,
    reliability: 0.9391,
  },
  {
    method: 'table-5',
    size: 100,
    point: [494.88, 39.24, 71.48, 74.03, 40.53],
    objective: 495.6,
    reliability: 0.9978,
  },
  {
    method: 'table-5',
    size: 24,
    point: [494.88, 38.43, 67.8, 78.52, 40.53],
    objective: 495.42,
    reliability: 0.9981,
  },
  {
    method: 'table-6',
    size: 1000,
    point: [494.88, 38.1, 63.39, 77.38, 46.42],
    objective: 495.15,
    reliability: 0.9994,
  },
  {
    method: 'table-7',
    size: 1000,
    point: [494.88, 40.65, 57.32, 74.81, 52.49],
    objective: 495.73,
    reliability: 0.9972,
  },
];

/** Quasigradient steps by random search, with step sizes set by hand. */
export const TABLE_5: readonly PublishedStep[] = [
  { step: 2, stepSize: 10, point: [497.96, 54.92, 56.57, 57.12, 56.67], objective: 522.66 },
  { step: 4, stepSize: 10, point: [495.45, 54.01, 56.13, 57.75, 56.82], objective: 517.1 },
  { step: 6, stepSize: 10, point: [500, 45.75, 110.69, 28.86, 34.86], objective: 1702.02 },
  { step: 8, stepSize: 10, point: [494.88, 96.35, 60.08, 2.81, 66.06], objective: 4222.28 },
  { step: 10, stepSize: 10, point: [500, 89.51, 63.6, 1.03, 71.14], objective: 4405.28 },
  { step: 11, stepSize: 2, point: [500, 102.31, 51.58, 3.52, 62.74], objective: 4156.32 },
  { step: 12, stepSize: 2, point: [497.28, 95.58, 0, 106.28, 21.02], objective: 3796.11 },
  { step: 14, stepSize: 2, point: [500, 91.4, 37.49, 18.36, 42.92], objective: 754.44 },
  { step: 16, stepSize: 2, point: [500, 38.1, 54.77, 108.99, 19.94], objective: 948.33 },
  { step: 18, stepSize: 2, point: [494.88, 39.74, 64.96, 84.68, 35.9], objective: 498.72 },
  { step: 20, stepSize: 2, point: [494.88, 38.1, 67.45, 78.98, 40.75], objective: 492.37 },
  { step: 22, stepSize: 2, point: [494.88, 38.62, 67.74, 78.42, 40.5], objective: 495.42 },
  { step: 24, stepSize: 2, point: [494.88, 38.43, 67.8, 78.52, 40.53], objective: 495.42 },
  { step: 26, stepSize: 0.2, point: [497.9, 39.04, 66.94, 75.44, 43.49], objective: 498.29 },
  { step: 28, stepSize: 0.2, point: [497.76, 39, 66.93, 75.44, 43.47], objective: 498.13 },
  { step: 30, stepSize: 0.2, point: [497.6, 39.04, 66.95, 75.47, 43.49], objective: 497.49 },
  { step: 31, stepSize: 0.2, point: [497.56, 39.06, 66.98, 75.47, 43.47], objective: 497.87 },
  { step: 35, stepSize: 0.2, point: [497.03, 39.24, 67.18, 75.47, 43.39], objective: 497.35 },
  { step: 40, stepSize: 0.2, point: [496.69, 39.24, 67.2, 75.42, 43.42], objective: 497.04 },
  { step: 50, stepSize: 0.2, point: [496.04, 39.25, 67.2, 75.35, 43.42], objective: 496.35 },
  { step: 60, stepSize: 0.2, point: [495.4, 39.22, 67.25, 75.32, 43.35], objective: 495.8 },
  { step: 70, stepSize: 0.2, point: [495.52, 39.08, 71.34, 73.79, 40.44], objective: 496.19 },
  { step: 80, stepSize: 0.2, point: [495.05, 39.18, 71.46, 74, 40.51], objective: 495.66 },
  { step: 90, stepSize: 0.2, point: [494.88, 39.16, 71.5, 74.03, 40.59], objective: 495.59 },
  { step: 100, stepSize: 0.2, point: [494.88, 39.24, 71.48, 74.03, 40.53], objective: 495.6 },
];

/** Quasigradient steps with automatic step sizes. */
export const TABLE_6: readonly PublishedStep[] = [
  { step: 20, stepSize: 5, point: [494.88, 56.32, 56.32, 56.32, 56.32], objective: 524.38 },
  { step: 40, stepSize: 5, point: [494.88, 40.65, 57.32, 61.28, 66.03], objective: 504.56 },
  { step: 60, stepSize: 2.5, point: [494.88, 40.65, 57.32, 61.28, 66.03], objective: 504.56 },
  { step: 80, stepSize: 1.25, point: [494.88, 40.65, 57.32, 61.28, 66.03], objective: 504.56 },
  { step: 100, stepSize: 0.62, point: [498.43, 38.88, 55.55, 94.3, 36.55], objective: 502.24 },
  { step: 140, stepSize: 0.31, point: [494.88, 40.31, 57.67, 86.94, 40.36], objective: 495.7 },
  { step: 200, stepSize: 0.31, point: [494.88, 40.31, 59.67, 86.94, 40.36], objective: 792.7 },
  { step: 220, stepSize: 0.31, point: [497.96, 39.11, 55.78, 72.86, 57.53], objective: 499.34 },
  { step: 260, stepSize: 0.31, point: [494.88, 40.65, 57.32, 86.91, 40.36], objective: 495.48 },
  { step: 400, stepSize: 0.31, point: [494.88, 40.65, 57.32, 86.94, 40.36], objective: 495.78 },
  { step: 460, stepSize: 0.15, point: [496.71, 39.74, 56.41, 87.86, 41.28], objective: 497.64 },
  { step: 480, stepSize: 0.15, point: [495.15, 40.52, 57.19, 87.08, 40.5], objective: 496 },
  { step: 560, stepSize: 0.15, point: [494.88, 38.1, 63.39, 77.38, 46.42], objective: 495.15 },
  { step: 1000, stepSize: 0.15, point: [494.88, 38.1, 63.39, 77.38, 46.42], objective: 495.15 },
];

/** The same on other drawn years. */
export const TABLE_7: readonly PublishedStep[] = [
  { step: 20, stepSize: 5, point: [494.88, 56.32, 56.32, 56.32, 56.32], objective: 524.38 },
  { step: 40, stepSize: 2.5, point: [494.88, 48.99, 48.99, 61.28, 66.03], objective: 513.8 },
  { step: 60, stepSize: 2.5, point: [496, 40.1, 56.77, 61.28, 67.14], objective: 505.75 },
  { step: 80, stepSize: 1.25, point: [497, 39.6, 56.27, 61.28, 68.14], objective: 506.89 },
  { step: 100, stepSize: 1.25, point: [494.88, 40.65, 57.32, 61.28, 66.03], objective: 504.56 },
  { step: 200, stepSize: 1.25, point: [494.88, 40.65, 57.32, 61.28, 66.03], objective: 504.56 },
  { step: 220, stepSize: 1.25, point: [499.5, 38.35, 55.02, 108.49, 23.43], objective: 736.52 },
  { step: 240, stepSize: 0.62, point: [494.88, 40.65, 57.39, 74.81, 52.49], objective: 495.73 },
  { step: 420, stepSize: 0.62, point: [494.88, 40.65, 57.32, 74.81, 52.49], objective: 495.73 },
  { step: 440, stepSize: 0.62, point: [496.87, 39.66, 56.33, 75.8, 53.49], objective: 497.94 },
  { step: 460, stepSize: 0.31, point: [494.88, 40.65, 57.32, 74.81, 52.49], objective: 495.73 },
  { step: 940, stepSize: 0.15, point: [494.88, 40.65, 57.32, 74.81, 52.49], objective: 495.73 },
  { step: 1000, stepSize: 0.15, point: [494.88, 40.65, 57.32, 74.81, 52.49], objective: 495.73 },
];

export const TABLE_9: readonly PublishedAlternative[] = [
  {
    name: 'A',
    model: 'mixed',
    point: [291.6, 107.9, 69.6, 69.8, 35.7],
    supply: 0.979,
    recreation: 0.633,
    missed: ['Recreation'],
  },
  {
    name: 'B',
    model: 'mixed',
    point: [304.1, 109.4, 69.6, 65.1, 38.9],
    supply: 0.987,
    recreation: 0.814,
    missed: ['Freeboard'],
  },
  {
    name: 'C',
    model: 'mixed',
    point: [334, 67.55, 67.55, 37.8, 110.1],
    supply: 0.412,
    recreation: 0.809,
    missed: ['Water supply'],
  },
  {
    name: 'D',
    model: 'mixed',
    point: [494.9, 40.7, 57.3, 74.8, 52.5],
    supply: 0.99,
    recreation: 0.81,
    missed: [],
  },
  {
    name: 'E',
    model: 'chance',
    point: [494.9, 39.8, 66.9, 76.1, 42.5],
    supply: 0.99,
    recreation: 0.79,
    missed: [],
  },
];
