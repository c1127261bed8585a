import type { studiesTasks } from '@/contract/tasks/studies';
import { gatherParts, runPart, runStudy, studies } from '@/studies/run';
import type { YieldAnalysis } from '@/studies/yield/study';
import type { TaskRunners } from './runner';

const runYield = (record: unknown, request: object): Promise<YieldAnalysis> =>
  runStudy('yield', { record, request }) as Promise<YieldAnalysis>;

export const studiesRunners: TaskRunners<typeof studiesTasks> = {
  study: ({ kind, input }, control) => runStudy(kind, input, control),
  studyPart: ({ kind, input, index }, control) => runPart(kind, input, index, control),
  studyGather: ({ kind, input, parts }, control) => gatherParts(kind, input, parts, control),

  async yield({ record, ...request }) {
    const { trace, needs, ...analysis } = await runYield(record, request);
    return { analysis, trace, needs };
  },
  yieldCurves: async ({ record }) =>
    (await runYield(record, { capacity: 0, target: 0, curves: true })).curves,
  fit: (input) => runStudy('fit', input),
  bootstrap: ({ scenario, request, options }, control) =>
    runStudy('bootstrap', { scenario, request: { ...request, ...options } }, control),
  growth: ({ scenario, options }, control) => runStudy('growth', { scenario, request: options }, control),
  frontier: ({ scenario }, control) => studies.frontier({ scenario }, control),
  priceOfReliability: (input, control) => runStudy('price', input, control),
  rerunPaper: ({ seed }, control) => runStudy('paper', { request: { seed } }, control),
};
