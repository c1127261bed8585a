import { z } from 'zod';
import { takes } from '../endpoint';
import { nameSchema } from '../scenario';
import { subjectSchema, type StoredStudy, type StudySummary } from '../study';
import { byId, byProject } from './workspace';

const kind = z.string().max(100);

export const studiesApi = {
  /** Answers when the study is stored. Until then `ticket` names it in `task.progress` and to `tasks.cancel`. */
  'studies.run': takes(
    byProject.extend({
      ticket: z.string().min(1).max(100),
      kind,
      subject: subjectSchema.nullable().default(null),
      request: z.unknown().default({}),
      name: nameSchema.optional(),
    }),
  ).gives<StoredStudy>(),
  /** Newest first. */
  'studies.list': takes(byProject.extend({ kind: kind.optional(), subject: subjectSchema.nullish() })).gives<
    StudySummary[]
  >(),
  'studies.get': takes(byId).gives<StoredStudy>(),
  'studies.rename': takes(byId.extend({ name: nameSchema })).gives<StoredStudy>(),
  'studies.delete': takes(byId).gives<null>(),
  'studies.restore': takes(byId).gives<StoredStudy>(),
};
