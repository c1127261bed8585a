import { z } from 'zod';
import { takes } from '../endpoint';

const study = z.object({ kind: z.string().max(100), input: z.unknown() });

export const studiesTasks = {
  /** A study's answer, which is not stored. */
  study: takes(study).gives<unknown>(),
  /** The service spreads a study that has parts over the workers with these two. */
  studyPart: takes(study.extend({ index: z.int().min(0) })).gives<unknown>(),
  studyGather: takes(study.extend({ parts: z.array(z.unknown()) })).gives<unknown>(),
};
