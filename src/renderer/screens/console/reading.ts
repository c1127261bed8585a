/** What an experienced user would make of the latest steps, and do next. */
import { mean } from '@/common/arithmetic';
import {
  STEERING_LIMITS,
  type Command,
  type Intervention,
  type SqgSettings,
  type TracePoint,
} from '@/contract/steering';
import { shortfallAt, volumesOf, type Outline } from '@/report/tables/steered-outline';

export interface Reading {
  readonly title: string;
  readonly tone: 'info' | 'good' | 'warn';
  readonly text: string;
  readonly action?: { readonly label: string; readonly command: Command };
}

const WINDOW = 40;
const FEWEST_STEPS = 12;
/** As shares of the objective: near enough to the optimum, and no change to speak of. */
const NEAR = 5e-4;
const FLAT = 1e-4;
/** Progress is too slow if the optimum is more than this many windows away. */
const PATIENCE = 10;
/** A design that moves between fewer than this share of its points is standing still. */
const MOVING = 0.15;

const HALVE = { label: 'Halve the step size', command: { kind: 'scale-step', factor: 0.5 } } as const;
const DOUBLE = { label: 'Double the step size', command: { kind: 'scale-step', factor: 2 } } as const;
const KEEP = { label: 'Keep this design', command: { kind: 'stop' } } as const;

const READINGS = {
  ready: {
    title: 'Ready',
    tone: 'info',
    text: 'Each step draws some years and moves the design towards a lower cost. Start, and watch the estimate.',
  },
  watching: {
    title: 'Watching',
    tone: 'info',
    text: 'It takes some more steps to see what these settings do.',
  },
  progressing: {
    title: 'Progressing',
    tone: 'good',
    text: 'The estimate is falling. Leave the step size as it is.',
  },
  creeping: {
    title: 'Creeping',
    tone: 'warn',
    text: 'The design moves steadily one way, but gains very little. The steps are too small.',
    action: DOUBLE,
  },
  oscillating: {
    title: 'Oscillating',
    tone: 'warn',
    text: 'The estimate jumps about without falling. The steps are too large to get any closer.',
    action: HALVE,
  },
  still: {
    title: 'Standing still',
    tone: 'warn',
    text: 'Hardly any step moves the design. That is not convergence: a rare dry year may yet move it.',
  },
  settled: {
    title: 'Settled',
    tone: 'info',
    text: 'The estimate has stopped changing. That does not prove an optimum: repeat the run over seeds to be surer.',
    action: KEEP,
  },
  near: {
    title: 'Near the optimum',
    tone: 'good',
    text: "The estimate's interval comes within 0.05% of the true optimum.",
    action: KEEP,
  },
  tuning: {
    title: 'Tuning itself',
    tone: 'info',
    text: 'The steps shrink by themselves. There is nothing to do but let it run.',
  },
  short: {
    title: 'Short of the target',
    tone: 'warn',
    text: 'A reliability is missed, so the price of its failed years is rising. If no capacity grows, none that is allowed may be enough.',
  },
  ample: {
    title: 'More than needed',
    tone: 'info',
    text: 'Every reliability is met with room to spare, so the capacities shrink as far as they may.',
  },
  swinging: {
    title: 'Swinging',
    tone: 'warn',
    text: 'The reliability swings about its target. The steps are too large to settle on it.',
    action: HALVE,
  },
  onTarget: {
    title: 'On target',
    tone: 'good',
    text: 'The weakest reliability is within its interval of the target. That does not prove the design the cheapest.',
    action: KEEP,
  },
} satisfies Record<string, Reading>;

/** The distance between the ends as a share of the path: 1 for a straight line. */
function straightness(outline: Outline, first: TracePoint, last: TracePoint): number {
  const moves = volumesOf(outline).map(({ read }) => read(last.design) - read(first.design));
  return Math.hypot(...moves) / (last.pathLength - first.pathLength);
}

/** Where the aim is a reliability, a falling cost is no sign of progress. */
function readReliability(outline: Outline, points: readonly TracePoint[]): Reading {
  const missed = points.some((point) => shortfallAt(outline, point) > point.supplyReliabilityError);
  const spare = points.some((point) => -shortfallAt(outline, point) > point.supplyReliabilityError);
  if (missed) return spare ? READINGS.swinging : READINGS.short;
  return spare ? READINGS.ample : READINGS.onTarget;
}

function standingStill({ simulated }: Outline, { batch }: SqgSettings): Reading {
  const larger = Math.min(4 * batch, STEERING_LIMITS[simulated ? 'simulatedBatch' : 'batch']);
  if (larger === batch) return { ...READINGS.still, action: KEEP };
  const command = { kind: 'change', change: { batch: larger } } as const;
  return { ...READINGS.still, action: { label: `Raise the batch to ${larger}`, command } };
}

export function readProcess(
  outline: Outline,
  points: readonly TracePoint[],
  interventions: readonly Intervention[],
  settings: SqgSettings,
  optimum: number | null,
): Reading {
  const last = points.at(-1);
  if (!last?.step) return READINGS.ready;
  const changedAt = interventions.findLast(({ step }) => step <= last.step)?.step ?? 0;
  const window = points.slice(-WINDOW).filter(({ step }) => step > changedAt);
  if (window.length < 4 || last.step - changedAt < FEWEST_STEPS) return READINGS.watching;

  const half = Math.floor(window.length / 2);
  if (outline.aim === 'reliability') return readReliability(outline, window.slice(half));
  const estimates = window.map(({ estimate }) => estimate);
  const level = mean(estimates.slice(half));
  const fall = mean(estimates.slice(0, half)) - level;
  const scatter = Math.sqrt(mean(estimates.slice(half).map((estimate) => (estimate - level) ** 2)));
  const falling = fall > 1.5 * scatter;
  const flat = Math.max(Math.abs(fall), scatter) <= FLAT * level;
  const near = optimum !== null && window.slice(half).every(({ low }) => low <= optimum * (1 + NEAR));

  if (near && (flat || !falling)) return READINGS.near;
  if (settings.rule === 'self-tuning') return falling && !flat ? READINGS.progressing : READINGS.tuning;
  const moves = window.filter(({ pathLength }, i) => i > 0 && pathLength > window[i - 1].pathLength).length;
  if (moves < MOVING * window.length) return standingStill(outline, settings);
  const slow = optimum === null ? flat : level - optimum > 2 * PATIENCE * fall;
  if (slow && straightness(outline, window[0], last) > 0.5) return READINGS.creeping;
  if (flat && optimum === null) return window.length < WINDOW ? READINGS.watching : READINGS.settled;
  if (falling) return READINGS.progressing;
  return flat ? READINGS.creeping : READINGS.oscillating;
}
