/** Every study, under the name of its folder and its command. A stored study is known by this name, so it stays. */
import { bootstrapStudy } from './bootstrap/study';
import { fitStudy } from './fit/study';
import { frontierStudy } from './frontier/study';
import { growthStudy } from './growth/study';
import { hedgingStudy } from './hedging/study';
import { paperStudy } from './paper/study';
import { priceStudy } from './price/study';
import { stressStudy } from './stress/study';
import { sweepStudy } from './sweep/study';
import { timingStudy } from './timing/study';
import { tradeoffStudy } from './tradeoff/study';
import { yieldStudy } from './yield/study';

export const STUDIES = {
  yield: yieldStudy,
  fit: fitStudy,
  bootstrap: bootstrapStudy,
  frontier: frontierStudy,
  price: priceStudy,
  sweep: sweepStudy,
  stress: stressStudy,
  tradeoff: tradeoffStudy,
  growth: growthStudy,
  timing: timingStudy,
  hedging: hedgingStudy,
  paper: paperStudy,
};

export type Studies = typeof STUDIES;
export type StudyKind = keyof Studies;
export const STUDY_KINDS = Object.keys(STUDIES) as StudyKind[];
