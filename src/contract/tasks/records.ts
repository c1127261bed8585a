import { z } from 'zod';
import { takes } from '../endpoint';
import type { Reading } from '../reading';
import { readOptionsSchema, RECORD_LIMITS } from '../record';

export const recordsTasks = {
  /** `content` is the file's bytes in base64. */
  readRecord: takes(
    z.object({
      file: z.string().max(1000),
      content: z.string().max(4 * Math.ceil(RECORD_LIMITS.fileBytes / 3)),
      options: readOptionsSchema,
    }),
  ).gives<Reading>(),
};
