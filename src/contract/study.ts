/** A study as it is stored. What each kind asks and answers is declared in its own folder of `studies`. */
import { z } from 'zod';
import type { FlowRecord } from './record';
import type { Alternatives, Id } from './workspace';

export interface Subjects extends Alternatives {
  readonly record: FlowRecord;
}

export const subjectKindSchema = z.enum(['scenario', 'system', 'record']);
export type SubjectKind = keyof Subjects;

export const subjectSchema = z.object({ kind: subjectKindSchema, id: z.int().positive() });
export type Subject = z.infer<typeof subjectSchema>;

/** All that decides an answer: the subject, under the name of its kind, and the request, which holds any seed. */
export type StudyInput = Partial<Subjects> & { readonly request: unknown };

export interface AnsweredStudy {
  readonly kind: string;
  readonly input: StudyInput;
  readonly answer: unknown;
}

export interface StudySummary {
  readonly id: Id;
  readonly projectId: Id;
  readonly kind: string;
  readonly name: string;
  readonly subject: (Subject & { readonly name: string }) | null;
  readonly headline: string;
  /** The subject's figures have changed since; a new name or note does not count. */
  readonly stale: boolean;
  readonly createdAt: string;
}

/** `input` was frozen when the study began. */
export interface StoredStudy extends StudySummary, AnsweredStudy {
  readonly engineVersion: string;
}
