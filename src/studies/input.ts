/** From a kind and an input of any origin to a study and what it may rely on. */
import { badInput } from '@/contract/errors';
import { formatList } from '@/contract/format';
import { flowRecordSchema } from '@/contract/record';
import { parseScenario } from '@/contract/scenario-file';
import { subjectKindSchema, type StudyInput, type SubjectKind, type Subjects } from '@/contract/study';
import { parseSystem } from '@/contract/system-file';
import { parseWith } from '@/contract/validate';
import { STUDIES, STUDY_KINDS, type Studies, type StudyKind } from './list';
import type { InputOf, Study } from './study';

const PARSERS: { readonly [Kind in SubjectKind]: (document: unknown) => Subjects[Kind] } = {
  scenario: parseScenario,
  system: parseSystem,
  record: (document) => parseWith(flowRecordSchema, document, 'The record'),
};

export function studyOf(kind: string): Study {
  if (Object.hasOwn(STUDIES, kind)) return STUDIES[kind as StudyKind] as Study;
  throw badInput(
    `There is no study named "${kind}". This version of Headpond has ${formatList(STUDY_KINDS)}.`,
  );
}

export function parseInput<Kind extends StudyKind>(kind: Kind, given: unknown): InputOf<Studies[Kind]>;
export function parseInput(kind: string, given: unknown): StudyInput;
export function parseInput(kind: string, given: unknown): StudyInput {
  const { subjects, request } = studyOf(kind);
  const fields = (given ?? {}) as Partial<StudyInput>;
  const present = subjectKindSchema.options.filter((key) => fields[key] !== undefined);
  const [subject] = present;
  if (present.length !== Math.min(1, subjects.length) || (subject && !subjects.includes(subject))) {
    const wanted = subjects.length ? `one ${formatList(subjects, 'or')}` : 'no scenario, system or record';
    throw badInput(`The ${kind} study takes ${wanted}.`);
  }
  return {
    ...(subject && { [subject]: PARSERS[subject](fields[subject]) }),
    request: parseWith(request, fields.request ?? {}, 'The request'),
  };
}
