import { createHash } from 'node:crypto';
import { strFromU8, unzipSync } from 'fflate';
import Papa from 'papaparse';
import readXlsxFile from 'read-excel-file/node';
import { describe, expect, test } from 'vitest';
import { readScenario } from '@/contract/scenario-file';
import { simulate } from '@/simulation/reservoir/simulate';
import { reportCharts, reportCsvFiles, reportHtml, reportWorkbook } from '@/report/files';
import { example } from '../support/scenarios';
import { HOSTILE_NAMES, reportOf, runOf } from './support';

/** Bodrog A, with the name in every field that takes the user's words. */
async function hostileRun(name) {
  const text = JSON.stringify(example('bodrog-a'))
    .replaceAll('"Jul-Aug"', JSON.stringify(name))
    .replaceAll('"Recreation"', JSON.stringify(name));
  const scenario = { ...JSON.parse(text), name, notes: name };
  const run = await runOf(scenario, {}, { label: name });
  return { ...run, simulations: [simulate(scenario, run.solution.design, { years: 100 })] };
}

const all = HOSTILE_NAMES.join(' ');
const settings = Object.fromEntries(
  ['title', 'project', 'client', 'reference', 'author', 'checker', 'remarks'].map((key) => [key, all]),
);
const report = reportOf(
  (await Promise.all(HOSTILE_NAMES.map(hostileRun))).map((run) => [run]),
  settings,
);

const ENTITIES = { amp: '&', lt: '<', gt: '>', quot: '"', '#39': "'" };
const shownText = (markup) =>
  markup.replace(/<[^>]*>/g, '\n').replace(/&(amp|lt|gt|quot|#39);/g, (_, name) => ENTITIES[name]);
const SAFE_NAME = /^[\p{L}\p{N}][\p{L}\p{N}-]*\.(csv|svg|json|txt)$/u;

describe('hostile names stay text', () => {
  test('in the document', async () => {
    const html = await reportHtml(report);
    expect(html).not.toMatch(/<img|<script/);
    expect(html.match(/<\/style>/g)).toHaveLength(1);
    for (const name of HOSTILE_NAMES) expect(shownText(html)).toContain(`\nNotes on ${name}\n`);
  });

  test('in the charts and their file names', async () => {
    const charts = await reportCharts(report);
    for (const { name, text } of charts) {
      expect(name).toMatch(SAFE_NAME);
      expect(text).not.toMatch(/<img|<script|<\/style|&(?!amp;|lt;|gt;|quot;|#39;)/);
    }
    const releases = charts.find(({ name }) => name.includes('releases'));
    for (const name of HOSTILE_NAMES) expect(shownText(releases.text)).toContain(name);
  });

  test('in the workbook, which has no formula and keeps numbers unrounded', async () => {
    const bytes = await reportWorkbook(report);
    for (const part of Object.values(unzipSync(bytes))) expect(strFromU8(part)).not.toMatch(/<f[ >]/);
    const sheets = await readXlsxFile(Buffer.from(bytes));
    const [, head, ...rows] = sheets.find(({ sheet }) => sheet.startsWith('Table 2 ')).data;
    expect(head).toEqual(expect.arrayContaining(HOSTILE_NAMES));
    const capacity = rows.find((row) => row.includes('Capacity'))[head.indexOf('=1+1')];
    expect(capacity).toBe(report.alternatives[1].runs[0].solution.design.capacity);
    const listed = sheets[0].data.map(([name]) => name);
    for (const { sheet } of sheets.slice(1)) expect(listed).toContain(sheet);
  });

  test('in the CSV files, where no cell begins as a formula', async () => {
    const files = await reportCsvFiles(report);
    expect(new Set(files.map(({ name }) => name)).size).toBe(files.length);
    for (const { name } of files) expect(name).toMatch(SAFE_NAME);
    const cells = files
      .filter(({ name }) => name.endsWith('.csv'))
      .flatMap(({ text }) => Papa.parse(text).data.flat());
    expect(cells.filter((cell) => /^[=+\-@]/.test(cell) && Number.isNaN(Number(cell)))).toEqual([]);
    expect(cells).toEqual(expect.arrayContaining(HOSTILE_NAMES.map((name) => name.replace(/^=/, "'="))));
  });
});

test('the scenario files are those of the runs, with the printed checksums', async () => {
  const own = { ...report, settings: { ...report.settings, sections: ['reproduction'] } };
  const html = await reportHtml(own);
  const files = (await reportCsvFiles(own)).filter(({ name }) => name.endsWith('.json'));
  expect(files.map(({ text }) => readScenario(Buffer.from(text)))).toEqual(
    report.alternatives.map(({ runs }) => runs[0].scenario),
  );
  for (const { text } of files) expect(html).toContain(createHash('sha256').update(text).digest('hex'));
});

test('characters that XML forbids do not spoil a chart or a workbook', async () => {
  const run = await hostileRun('bell\u0007 tab\u000b end\uffff');
  const odd = reportOf([[run]], { sections: ['designs'] });
  const parts = Object.values(unzipSync(await reportWorkbook(odd))).map((part) => strFromU8(part));
  for (const text of [...parts, ...(await reportCharts(odd)).map((chart) => chart.text)]) {
    expect(text).not.toMatch(/(?![\t\n\r])[\p{Cc}\uffff]/u);
  }
});
