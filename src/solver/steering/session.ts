/** One steered run on its worker thread. It steps in short slices, and hears commands between them. */
import { HeadpondError, toFailure } from '@/contract/errors';
import {
  STEERING_LIMITS,
  type Command,
  type Ending,
  type Speed,
  type SteeringScript,
  type SteeringStatus,
} from '@/contract/steering';
import type { Ended, Report, Request, SessionStart } from './protocol';
import { Recorder } from './recorder';
import { ScriptedRun } from './scripted-run';
import type { Subject } from './subject';

const SLICE_MS = 20;
const FRAME_MS = 100;
const SCRIPT_MS = 1000;
/** The recording is large, so it is stored only once it would spare this many seconds of replay. */
const WORTH_RECORDING = { running: 5, resting: 0.2 };
/** Up to this speed, every step is among the recent points. */
const WATCHABLE_SPEED = 100;

export class Session {
  private readonly run: ScriptedRun;
  private readonly recorder: Recorder;
  private phase: SteeringStatus['phase'] = 'restoring';
  private ending: Ending | null = null;
  private speed: Speed = null;
  /** The step at which to pause, and the steps that the speed has allowed but that are not yet taken. */
  private target: number;
  private credit = 0;
  private timer?: NodeJS.Timeout;
  private readonly last = { slice: 0, frame: -Infinity, script: 0, recordedSeconds: 0 };
  private shown?: SteeringScript;
  /** Commands that came while the run was being restored. */
  private readonly waiting: Request[] = [];
  private checking?: Promise<void>;

  constructor(
    private readonly start: SessionStart,
    subject: Subject,
    private readonly keep: (ended: Ended) => Promise<Report['solution']>,
    private readonly post: (report: Report) => void,
  ) {
    const { script, recording, borrowed } = start;
    this.run = new ScriptedRun(subject, script);
    this.recorder = new Recorder(this.run, recording, script.steps);
    this.last.recordedSeconds = borrowed ? 0 : this.recorder.seconds;
    this.target = script.steps;
    this.slice();
  }

  receive({ id, command }: Request): void {
    if (this.phase === 'restoring') return void this.waiting.push({ id, command });
    try {
      this.obey(command);
    } catch (error) {
      if (error instanceof HeadpondError) return this.post({ answer: { id, failure: toFailure(error) } });
      throw error;
    }
    const answer = (): void => this.report({ store: true, answer: { id } });
    if (this.phase === 'checking') void this.checking?.then(answer);
    else answer();
  }

  private obey(command: Command): void {
    if (this.ending) {
      if (command.kind === 'pause' || command.kind === 'stop' || command.kind === 'speed') return;
      throw new HeadpondError('conflict', 'This run has ended. Branch from it to go on.');
    }
    switch (command.kind) {
      case 'run':
        this.speed = command.speed;
        this.target = this.run.step + (command.steps ?? Infinity);
        this.phase = 'running';
        this.credit = 1;
        this.last.slice = performance.now();
        return this.slice();
      case 'speed':
        this.speed = command.speed;
        return;
      case 'change':
        return this.run.intervene(command.change);
      case 'scale-step': {
        const { smallest, largest } = STEERING_LIMITS;
        const stepSize = Math.min(Math.max(this.run.settings.stepSize * command.factor, smallest), largest);
        return this.run.intervene({ stepSize });
      }
      case 'stop':
        return this.conclude('user');
      case 'pause':
        clearTimeout(this.timer);
        this.phase = 'paused';
    }
  }

  private slice(): void {
    const { run, recorder, speed, last } = this;
    clearTimeout(this.timer);
    const began = performance.now();
    // Steps that a busy machine has missed are not made up in a burst.
    const elapsed = Math.min(began - last.slice, 2 * FRAME_MS) / 1000;
    this.credit = speed === null ? Infinity : Math.min(this.credit, 1) + elapsed * speed;
    last.slice = began;
    const watchable = speed !== null && speed <= WATCHABLE_SPEED;
    while (this.credit >= 1 && run.step < this.target && !run.ending) {
      run.advance();
      recorder.afterStep();
      if (watchable) recorder.notePresent();
      this.credit--;
      if (performance.now() - began > SLICE_MS) break;
    }
    recorder.seconds += (performance.now() - began) / 1000;

    if (run.step >= this.target || run.ending) return this.arrive();
    if (began - last.frame >= FRAME_MS) {
      this.report({ store: this.phase === 'running' && began - last.script >= SCRIPT_MS });
    }
    this.timer = setTimeout(() => this.slice(), this.credit >= 1 ? 0 : SLICE_MS);
  }

  private arrive(): void {
    const { script, finished } = this.start;
    const restoring = this.phase === 'restoring';
    const ending = restoring ? script.ending : this.run.ending;
    this.phase = finished ? 'ended' : 'paused';
    if (finished) this.ending = ending ?? 'user';
    if (ending && !finished) this.conclude(ending);
    else this.report(restoring ? { store: false, ...this.dueRecording() } : { store: true });
    for (const request of this.waiting.splice(0)) this.receive(request);
  }

  private conclude(ending: Ending): void {
    clearTimeout(this.timer);
    this.ending = ending;
    this.phase = 'checking';
    this.report({ store: true });
    this.checking = this.check(ending);
  }

  /** A failure here is left unhandled: it ends the thread, and the service tells of it. */
  private async check(ending: Ending): Promise<void> {
    const { run, recorder } = this;
    const { history, seconds } = recorder;
    const script = run.script(ending);
    const solution = await this.keep({
      script,
      ending,
      design: run.design(),
      last: run.observe(),
      history,
      seconds,
    });
    this.phase = 'ended';
    this.report({ store: false, solution, recording: recorder.serialise() });
  }

  private report({ store, ...rest }: Omit<Report, 'script' | 'frame'> & { store: boolean }): void {
    const { run, recorder, phase, speed, ending, last } = this;
    const script = phase === 'restoring' ? this.start.script : run.script(ending);
    const frame = {
      status: { phase, step: run.step, settings: run.settings, speed, ending, years: run.subject.years },
      ...recorder.takeNews(),
      ...(script.interventions !== this.shown?.interventions && { script }),
    };
    this.shown = script;
    last.frame = performance.now();
    if (!store || phase === 'ended') return this.post({ frame, ...rest });

    last.script = last.frame;
    this.post({ frame, script, ...this.dueRecording(), ...rest });
  }

  private dueRecording(): Pick<Report, 'recording'> {
    const { recorder, last } = this;
    const worth = WORTH_RECORDING[this.phase === 'running' ? 'running' : 'resting'];
    if (recorder.seconds - last.recordedSeconds < worth) return {};
    last.recordedSeconds = recorder.seconds;
    return { recording: recorder.serialise() };
  }
}
