import { z } from 'zod';
import { takes } from '../endpoint';
import type { PaperResults } from '@/studies/paper/study';
import { reportSchema, type TextFile } from '../report';
import { seedSchema } from '../solution';

export const reportTasks = {
  reportHtml: takes(reportSchema).gives<string>(),
  reportWorkbook: takes(reportSchema).gives<{ base64: string }>(),
  reportCsvFiles: takes(reportSchema).gives<TextFile[]>(),
  /** As SVG. */
  reportCharts: takes(reportSchema).gives<TextFile[]>(),
  rerunPaper: takes(z.object({ seed: seedSchema })).gives<PaperResults>(),
};
