/**
 * A group of cases is one file in `groups/`, found by its name. It exports `cases`, and the `works` that they
 * time. Every work runs in a process of its own, so its input is JSON.
 */
export interface Timing {
  readonly seconds: number;
  /** The answer, from which the error follows. */
  readonly value: number;
  /** The years that a search simulated. */
  readonly years?: number;
}

export type Works = Readonly<Record<string, (input: never) => Promise<Timing>>>;

export interface Job {
  readonly work: string;
  readonly input: unknown;
}

/** One of the group's works, or a `.py` or `.R` file in `peers/` that prints a `Timing`. */
export type Program = Job | { readonly script: string; readonly input: object };

export interface Peer {
  readonly label: string;
  readonly program: Program;
  /** Takes minutes, so it runs only with `--slow`. */
  readonly slow?: boolean;
}

export interface Case {
  readonly name: string;
  readonly job: Job;
  /** Other ways to run ours, shown beside it and held to the same target. */
  readonly variants?: readonly { readonly label: string; readonly job: Job }[];
  /** `within` is the largest error that meets the target. */
  readonly reference?: { readonly value: number; readonly relative?: boolean; readonly within?: number };
  readonly peers?: readonly Peer[];
  /** The least ratio of the fastest peer's time to ours. */
  readonly target?: number;
  /** The ratio is of simulated years, and not of times. */
  readonly byYears?: boolean;
  /** The most that a case without peers may take. */
  readonly seconds?: number;
}

export interface Options {
  /** A record of the user's, for the cases that can use one. */
  readonly record?: string;
}

export interface Group {
  readonly works: Works;
  cases(options: Options): Case[] | Promise<Case[]>;
}

/** Makes jobs whose input is checked against the work that they name. */
export type JobMaker<W extends Works> = <Name extends keyof W & string>(
  work: Name,
  input: Parameters<W[Name]>[0],
) => Job;

export function jobOf(work: string, input: unknown): Job {
  return { work, input };
}
