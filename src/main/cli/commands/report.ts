import { mkdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Option, type Command } from 'commander';
import { badInput } from '@/contract/errors';
import { PAPER_SIZES, REPORT_SECTIONS, type Report, type TextFile } from '@/contract/report';
import { METHODS, MODELS } from '@/contract/solution';
import { SYSTEM_MODELS } from '@/contract/system-solution';
import type { ReportRequest } from '@/report/make';
import {
  loadAlternative,
  numberArgument,
  print,
  refuseClashingOutputs,
  terminalControl,
  warnIfNamedPdf,
  writeOutput,
} from '../io';

type Flags = ReportRequest & { out?: string; xlsx?: string; csv?: string; svg?: string; json?: boolean };

const words = (text: string): string[] => [...new Set(text.split(',').map((word) => word.trim()))];

interface Output {
  readonly path: string;
  readonly content: string | Uint8Array;
}

const inFolder = (folder: string, files: readonly TextFile[]): Output[] =>
  files.map(({ name, text }) => ({ path: join(folder, name), content: text }));

async function outputsOf(made: Report, { out, xlsx, csv, svg }: Flags): Promise<Output[]> {
  const files = await import('@/report/files');
  return [
    ...(out ? [{ path: out, content: await files.reportHtml(made) }] : []),
    ...(xlsx ? [{ path: xlsx, content: await files.reportWorkbook(made) }] : []),
    ...(csv ? inFolder(csv, await files.reportCsvFiles(made)) : []),
    ...(svg ? inFolder(svg, await files.reportCharts(made)) : []),
  ];
}

function write({ path, content }: Output): void {
  try {
    mkdirSync(dirname(path), { recursive: true });
  } catch (error) {
    throw badInput(`Cannot make the folder ${dirname(path)}: ${(error as Error).message}.`);
  }
  writeOutput(path, content);
}

async function report(paths: string[], given: Flags): Promise<void> {
  const flags = given.out || given.xlsx || given.csv || given.svg ? given : { ...given, out: 'report.html' };
  const places = [flags.out, flags.xlsx, flags.csv, flags.svg].filter((place): place is string => !!place);
  const named = paths.map((source) => ({ source, alternative: loadAlternative(source) }));
  refuseClashingOutputs([flags.out, flags.xlsx]);

  const made = await (await import('@/report/make')).makeReport(named, flags, terminalControl());
  const outputs = await outputsOf(made, flags);
  const files = outputs.map(({ path }) => path);
  refuseClashingOutputs(files);
  outputs.forEach(write);
  warnIfNamedPdf(flags.out);
  const runs = [...made.alternatives, ...made.systems].flatMap(({ name, runs: own }) =>
    own.map(({ solution: { model, status } }) => ({ alternative: name, model, status })),
  );
  print(flags.json, { files, runs }, () => [places.map((place) => `Wrote ${place}`).join('\n')]);
}

export function register(program: Command): void {
  program
    .command('report')
    .description('solve scenarios or systems, and write a printable report on them')
    .argument(
      '<scenario...>',
      'scenario or system files, one for each alternative; the first is the base case',
    )
    .option('--out <file>', 'the HTML file (default: report.html, unless another output is named)')
    .option('--xlsx <file>', 'write the tables as a workbook')
    .option('--csv <folder>', 'write the tables as CSV files, with the scenario files')
    .option('--svg <folder>', 'write the charts as SVG files')
    .option(
      '--model <list>',
      `of ${MODELS.join(', ')}; the first is the one compared (default: simulated if the scenario carries a record, else the first two that apply). For a system, of ${SYSTEM_MODELS.join(', ')} (default: all that apply, if it has figures to be chosen)`,
      words,
    )
    .addOption(new Option('--method <name>', 'the method of every run').choices(METHODS))
    .option('--reliability <level>', "replace every scenario's supply reliability", numberArgument)
    .option('--points <count>', 'sample size of the linear programs', numberArgument)
    .option('--observations <count>', 'sample size of the quasigradient methods', numberArgument)
    .option(
      '--years <count>',
      'synthetic years on which a system is solved; 0 for the record alone',
      numberArgument,
    )
    .option('--seed <number>', 'seed of the sampled methods and the simulations', numberArgument)
    .option(
      '--simulate <years>',
      'simulate each compared design on this many synthetic years',
      numberArgument,
    )
    .option('--study <list>', 'studies to make of the first alternative and print, such as stress', words)
    .option('--sections <list>', `of ${REPORT_SECTIONS.join(', ')} (default: all but frontiers)`, words)
    .addOption(new Option('--paper <size>', 'paper size').choices(PAPER_SIZES).default('a4'))
    .option('--title <text>', "the report's title")
    .option('--project <text>', 'for the title block')
    .option('--client <text>', 'for the title block')
    .option('--reference <text>', 'job or document number, for the title block and the foot of each page')
    .option('--author <text>', 'who prepared it')
    .option('--checker <text>', 'who checked it')
    .option('--date <yyyy-mm-dd>', 'date of issue (default: today)')
    .option('--remarks <text>', 'your own words, ahead of the summary')
    .option('--json', 'print the files written and the status of each run as JSON')
    .action(report);
}
