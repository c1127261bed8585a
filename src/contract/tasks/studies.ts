import { z } from 'zod';
import { takes } from '../endpoint';
import type { Frontier } from '../report';
import { scenarioSchema } from '../scenario-file';

const study = z.object({ kind: z.string().max(100), input: z.unknown() });

const fields = z.looseObject({});
const ofScenario = z.object({ scenario: scenarioSchema });
const ofRecord = z.looseObject({ record: fields });

export const studiesTasks = {
  /** A study's answer, which is not stored. */
  study: takes(study).gives<unknown>(),
  /** The service spreads a study that has parts over the workers with these two. */
  studyPart: takes(study.extend({ index: z.int().min(0) })).gives<unknown>(),
  studyGather: takes(study.extend({ parts: z.array(z.unknown()) })).gives<unknown>(),

  // Released names of single studies, which validate their own requests. A new study needs none.
  yield: takes(ofRecord).gives<unknown>(),
  yieldCurves: takes(ofRecord).gives<unknown>(),
  fit: takes(ofScenario.extend({ request: fields })).gives<unknown>(),
  bootstrap: takes(ofScenario.extend({ request: fields, options: fields })).gives<unknown>(),
  growth: takes(ofScenario.extend({ options: fields })).gives<unknown>(),
  frontier: takes(ofScenario).gives<Frontier>(),
  priceOfReliability: takes(ofScenario).gives<unknown>(),
  rerunPaper: takes(fields).gives<unknown>(),
};
