/** What is remembered of a run: a trace and checkpoints, whose numbers grow with the logarithm of its length. */
import { extendTrace, type Trace, type TracePoint } from '@/contract/steering';
import type { Checkpoint } from '../methods/sqg/process';
import type { ScriptedRun } from './scripted-run';

/** Raise it when a checkpoint's layout changes: older recordings are then passed over, and replayed instead. */
const FORMAT = 'headpond-steering-cache/1';
const EVERY_STEP_UNTIL = 200;
const FIRST_CHECKPOINT = { plan: 1000, simulation: 20 };
const POINTS_PER_CHECKPOINT = 20;

interface Landmark {
  readonly checkpoint: Checkpoint;
  readonly seconds: number;
}

interface Recording {
  readonly format: string;
  readonly trace: Trace;
  readonly landmarks: readonly Landmark[];
  readonly latest: Landmark;
}

/** A hundredth of the next of 500, 1000, 2000, 5000 and so on, so that recorded steps are round numbers. */
function strideAfter(step: number): number {
  if (step < EVERY_STEP_UNTIL) return 1;
  const decade = 10 ** (String(step).length - 1);
  return ((step < 2 * decade ? 2 : step < 5 * decade ? 5 : 10) * decade) / 100;
}

function readRecording(text: string | null): Recording | null {
  try {
    const recording = JSON.parse(text ?? '') as Recording;
    return recording.format === FORMAT ? recording : null;
  } catch {
    return null;
  }
}

export class Recorder {
  /** Spent in stepping. */
  seconds = 0;
  private trace: Trace = { history: [], recent: [] };
  private landmarks: Landmark[] = [];
  private sentUpTo = -1;
  private nextInHistory = 0;

  /** Takes what `saved` knows of the first `steps` steps, and brings the run as near to there as it can. */
  constructor(
    private readonly run: ScriptedRun,
    saved: string | null,
    steps: number,
  ) {
    const recording = readRecording(saved);
    if (recording) this.restore(recording, steps);
    this.afterStep();
  }

  /** Only the step decides what enters the history, so a replay makes the same one. */
  afterStep(): void {
    const { step } = this.run;
    if (step < this.nextInHistory) return;
    const stride = strideAfter(step);
    this.nextInHistory = step - (step % stride) + stride;
    if (step % stride !== 0) return;
    // A branch has its parent's points already, and judging them again would slow its replay.
    if (step > (this.trace.history.at(-1)?.step ?? -1))
      this.trace = extendTrace(this.trace, { history: [this.run.observe()], recent: [] });
    const first = FIRST_CHECKPOINT[this.run.simulates ? 'simulation' : 'plan'];
    const isNew = step > (this.landmarks.at(-1)?.checkpoint.tally.step ?? first - 1);
    if (isNew && step % (POINTS_PER_CHECKPOINT * stride) === 0) this.landmarks.push(this.landmark());
  }

  /** Adds the present step to the recent points. */
  notePresent(): void {
    const isPresent = ({ step }: TracePoint): boolean => step === this.run.step;
    const { history, recent } = this.trace;
    const present = recent.findLast(isPresent) ?? history.findLast(isPresent) ?? this.run.observe();
    this.trace = extendTrace(this.trace, { history: [], recent: [present] });
  }

  /** The points up to the present step that have not been taken before. */
  takeNews(): Trace {
    const after = this.sentUpTo;
    const isNews = ({ step }: TracePoint): boolean => step > after && step <= this.run.step;
    this.notePresent();
    this.sentUpTo = this.run.step;
    return { history: this.trace.history.filter(isNews), recent: this.trace.recent.filter(isNews) };
  }

  get history(): readonly TracePoint[] {
    return this.trace.history;
  }

  serialise(): string {
    const { trace, landmarks } = this;
    return JSON.stringify({ format: FORMAT, trace, landmarks, latest: this.landmark() } satisfies Recording);
  }

  private landmark(): Landmark {
    return { checkpoint: this.run.save(), seconds: this.seconds };
  }

  private restore({ trace, landmarks, latest }: Recording, steps: number): void {
    const reached = ({ step }: { step: number }): boolean => step <= steps;
    this.trace = { history: trace.history.filter(reached), recent: trace.recent.filter(reached) };
    this.landmarks = landmarks.filter(({ checkpoint }) => reached(checkpoint.tally));
    const nearest = reached(latest.checkpoint.tally) ? latest : this.landmarks.at(-1);
    if (!nearest) return;
    this.run.restore(nearest.checkpoint);
    this.seconds = nearest.seconds;
  }
}
