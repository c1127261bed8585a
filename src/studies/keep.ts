/** What is checked and worked out before a study is stored, whether it was just computed or comes from a file. */
import { badInput, HeadpondError } from '@/contract/errors';
import type { AnsweredStudy } from '@/contract/study';
import { parseWith } from '@/contract/validate';
import { parseInput, studyOf } from './input';
import type { StudyView } from './study';
import { viewOf } from './view';

/** Refuses an answer that could not be shown, so that no stored study breaks a screen or a report. */
export function parseStudy({ kind, input, answer }: AnsweredStudy): AnsweredStudy & { headline: string } {
  const study = {
    kind,
    input: parseInput(kind, input),
    answer: parseWith(studyOf(kind).answer, answer, `The answer of the ${kind} study`),
  };
  try {
    return { ...study, headline: viewOf(study).finding.headline };
  } catch (error) {
    if (error instanceof HeadpondError) throw error;
    throw badInput(`The answer of the ${kind} study does not fit its input (${(error as Error).message}).`);
  }
}

/** The finding, tables and charts of an answer, from the input as it was given. */
export function viewStudy(kind: string, given: unknown, answer: unknown): StudyView {
  return viewOf(parseStudy({ kind, input: given as AnsweredStudy['input'], answer }));
}
