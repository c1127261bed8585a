/**
 * What a study is. Its folder holds three files: `study.ts` declares it, `compute.ts` exports `compute`, and `view.ts`
 * exports `view`. The window loads the first and the last, so those two compute nothing.
 */
import type { z } from 'zod';
import type { Control } from '@/contract/progress';
import type { SubjectKind, Subjects } from '@/contract/study';
import type { System } from '@/contract/system';
import type { ChartTheme, Figure } from '@/report/charts/theme';
import type { Table } from '@/report/tables/table';
import type { Finding } from '@/report/tables/words';

/** A field of the request is a flag of its own name, with its description as the help, unless this says otherwise. */
export interface Flag {
  /** Without the dashes. For a field that is true by default, the flag clears it. */
  readonly name?: string;
  /** What the help calls the flag's value. */
  readonly value?: string;
  /** For a field that is no number, list of numbers, choice or switch. A list's flag is given once for each entry. */
  readonly read?: (text: string) => unknown;
}

export interface Study<
  Kind extends SubjectKind = SubjectKind,
  Request extends z.ZodObject = z.ZodObject,
  Answer = unknown,
> {
  readonly title: string;
  /** What it does, as an order in lower case: the description of its command. */
  readonly purpose: string;
  /** Of which it takes one. Empty if it needs none. */
  readonly subjects: readonly Kind[];
  readonly request: Request;
  readonly answer: z.ZodType<Answer>;
  /** For a study whose computation is `InParts`. */
  readonly parts?: { readonly noun: string; count(request: z.output<Request>): number };
  readonly command?: {
    readonly flags?: { readonly [Field in keyof z.output<Request>]?: Flag };
    /** The request's `inflow` and `demand` are records, read from files. */
    readonly takesRecords?: boolean;
    /** What `--json` prints, if not the whole answer. */
    document?(answer: Answer): unknown;
    /** Names that document, and adds `--out` to write it to a file. */
    readonly writes?: string;
    /** What `--out` writes and `writes` names, if that is not what `--json` prints. */
    file?(answer: Answer, input: Partial<Subjects> & { request: z.output<Request> }): unknown;
    infeasible?(answer: Answer): boolean;
  };
}

export function declareStudy<Request extends z.ZodObject, Answer, Kind extends SubjectKind = never>(
  study: Study<Kind, Request, Answer>,
): Study<Kind, Request, Answer> {
  return study;
}

type Declared = Pick<Study, 'subjects' | 'request' | 'answer'>;
type OneOf<Kind extends SubjectKind> = Kind extends unknown ? Pick<Subjects, Kind> : never;
type SubjectOf<S extends Declared> = [S['subjects'][number]] extends [never]
  ? unknown
  : OneOf<S['subjects'][number]>;

export type RequestOf<S extends Declared> = z.input<S['request']>;
export type AnswerOf<S extends Declared> = z.output<S['answer']>;
/** As a caller gives it, and as it is once validated and given its defaults. */
export type GivenTo<S extends Declared> = SubjectOf<S> & { readonly request?: RequestOf<S> };
export type InputOf<S extends Declared> = SubjectOf<S> & { readonly request: z.output<S['request']> };

export type Compute<S extends Declared> = (
  input: InputOf<S>,
  control: Control,
) => AnswerOf<S> | Promise<AnswerOf<S>>;

/** Parts run on as many workers as there are, so each is plain data that depends on no other. */
export interface InParts<S extends Declared, Part> {
  part(input: InputOf<S>, index: number, control: Control): Part | Promise<Part>;
  gather(input: InputOf<S>, parts: readonly Part[], control: Control): AnswerOf<S> | Promise<AnswerOf<S>>;
  /** With this, a cancelled study is stored with the parts that were done. */
  gatherUnfinished?(input: InputOf<S>, parts: readonly (Part | null)[]): AnswerOf<S>;
}

/** One figure of the answer, formatted. */
export interface Measure {
  readonly label: string;
  readonly value: string;
  readonly unit?: string;
  readonly meaning: string;
}

export interface StudyChart {
  draw(theme: ChartTheme, choice?: string): Figure;
  /** What the window lets one choose between. Without a choice, `draw` takes the one most worth printing. */
  readonly choices?: { readonly label: string; readonly options: readonly string[] };
  /** It needs the page's width, and more than the usual height. */
  readonly large?: boolean;
}

export interface Exhibits {
  readonly measures: readonly Measure[];
  readonly charts: readonly StudyChart[];
  readonly tables: readonly Table[];
}

/** An answer for people: the same in the window, the terminal and the report. */
export interface StudyView extends Exhibits {
  readonly finding: Finding;
  readonly warnings: readonly string[];
  readonly assumptions: readonly string[];
  /** Systems that the answer proposes, which the window can open as alternatives. */
  readonly designs: readonly { readonly label: string; system(): System }[];
  /** The same exhibits in groups, for a window that has no room for all at once. Empty if they need none. */
  readonly tabs: readonly (Exhibits & { readonly label: string })[];
}

/** It gives its exhibits either by themselves or in `tabs`. */
export type View<S extends Declared> = (
  answer: AnswerOf<S>,
  input: InputOf<S>,
) => Pick<StudyView, 'finding'> & Partial<StudyView>;
