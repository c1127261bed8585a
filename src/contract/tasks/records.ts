import { z } from 'zod';
import { takes } from '../endpoint';
import { MANY_BY, type NamedOutcome, type Reading } from '../reading';
import { MOST_AT_ONCE, readOptionsSchema, RECORD_LIMITS } from '../record';

/** `content` is the file's bytes in base64. */
const ofFile = z.object({
  file: z.string().max(1000),
  content: z.string().max(4 * Math.ceil(RECORD_LIMITS.fileBytes / 3)),
  options: readOptionsSchema,
});

export const recordsTasks = {
  readRecord: takes(ofFile).gives<Reading>(),
  /** Each of these columns or series as a record of its own. */
  readRecords: takes(
    ofFile.extend({
      by: z.enum(MANY_BY),
      choices: z.array(z.string().min(1).max(500)).min(1).max(MOST_AT_ONCE),
    }),
  ).gives<NamedOutcome[]>(),
};
