import { takes } from '../endpoint';
import { reportSchema, type TextFile } from '../report';

export const reportTasks = {
  reportHtml: takes(reportSchema).gives<string>(),
  reportWorkbook: takes(reportSchema).gives<{ base64: string }>(),
  reportCsvFiles: takes(reportSchema).gives<TextFile[]>(),
  /** As SVG. */
  reportCharts: takes(reportSchema).gives<TextFile[]>(),
};
