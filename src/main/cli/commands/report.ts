import { mkdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Option, type Command } from 'commander';
import { pairingFault } from '@/contract/catalogue';
import { badInput } from '@/contract/errors';
import {
  defaultModels,
  leadingFirst,
  leadingModel,
  PAPER_SIZES,
  REPORT_LIMITS,
  REPORT_SECTIONS,
  reportSettingsSchema,
  today,
  type Report,
  type ReportSettings,
  type TextFile,
} from '@/contract/report';
import { simulationOptionsSchema, type SimulationOptions } from '@/contract/simulation';
import { METHODS, MODELS, solveOptionsSchema, type SolveRequest } from '@/contract/solution';
import { parseWith } from '@/contract/validate';
import {
  loadScenario,
  numberArgument,
  print,
  refuseClashingOutputs,
  terminalControl,
  writeOutput,
} from '../io';
import type { Plan } from '../report-runs';

type Flags = Omit<SolveRequest, 'model'> &
  Partial<ReportSettings> & {
    model?: string[];
    simulate?: number;
    out?: string;
    xlsx?: string;
    csv?: string;
    svg?: string;
    json?: boolean;
  };

const words = (text: string): string[] => [...new Set(text.split(',').map((word) => word.trim()))];

/** Every fault of the input is found here, before anything is solved. */
function planOf(path: string, { model, method, reliability, points, observations, seed }: Flags): Plan {
  const scenario = loadScenario(path);
  const runs = (model ?? defaultModels(scenario)).map((name) =>
    parseWith(
      solveOptionsSchema,
      { model: name, method, reliability, points, observations, seed },
      'The request',
    ),
  );
  const faultOf = (options: Plan['runs'][number]): string | null =>
    pairingFault(scenario, options.model, options.method);
  // Where no model was named, one that the method cannot solve is passed over.
  const usable = runs.filter((options) => !faultOf(options));
  const faulty = runs.find(faultOf);
  if (faulty && (model || !usable.length)) throw badInput(`${path}: ${faultOf(faulty)}`);
  return { scenario, runs: usable };
}

function plansOf(paths: readonly string[], flags: Flags): Plan[] {
  const plans = paths.map((path) => planOf(path, flags));
  if (flags.model) return plans;
  const leading = leadingModel(plans.map(({ runs }) => runs.map(({ model }) => model)));
  return plans.map(({ scenario, runs }) => ({ scenario, runs: leadingFirst(runs, leading) }));
}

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

function simulationOf({ simulate, seed }: Flags): SimulationOptions | null {
  if (simulate === undefined) return null;
  return parseWith(simulationOptionsSchema, { years: simulate, seed }, 'The simulation');
}

async function report(paths: string[], given: Flags): Promise<void> {
  if (paths.length > REPORT_LIMITS.alternatives) {
    throw badInput(`A report holds at most ${REPORT_LIMITS.alternatives} alternatives, not ${paths.length}.`);
  }
  const flags = given.out || given.xlsx || given.csv || given.svg ? given : { ...given, out: 'report.html' };
  const places = [flags.out, flags.xlsx, flags.csv, flags.svg].filter((place): place is string => !!place);
  const plans = plansOf(paths, flags);
  const title = plans.length > 1 ? 'Comparison of reservoir alternatives' : plans[0].scenario.name;
  const settings = parseWith(reportSettingsSchema, { title, date: today(), ...flags }, 'The report');
  refuseClashingOutputs([flags.out, flags.xlsx]);

  const { solveAlternatives } = await import('../report-runs');
  const alternatives = await solveAlternatives(plans, settings, simulationOf(flags), terminalControl());
  const outputs = await outputsOf({ settings, alternatives }, flags);
  const files = outputs.map(({ path }) => path);
  refuseClashingOutputs(files);
  outputs.forEach(write);
  const runs = alternatives.flatMap(({ name, runs: own }) =>
    own.map(({ solution: { model, status } }) => ({ alternative: name, model, status })),
  );
  print(flags.json, { files, runs }, () => [places.map((place) => `Wrote ${place}`).join('\n')]);
}

export function register(program: Command): void {
  program
    .command('report')
    .description('solve scenario files and write a printable report on them')
    .argument('<scenario...>', 'scenario files, one for each alternative; the first is the base case')
    .option('--out <file>', 'the HTML file (default: report.html, unless another output is named)')
    .option('--xlsx <file>', 'write the tables as a workbook')
    .option('--csv <folder>', 'write the tables as CSV files, with the scenario files')
    .option('--svg <folder>', 'write the charts as SVG files')
    .option(
      '--model <list>',
      `of ${MODELS.join(', ')}; the first is the one compared (default: simulated if the scenario carries a record, else the first two that apply)`,
      words,
    )
    .addOption(new Option('--method <name>', 'the method of every run').choices(METHODS))
    .option('--reliability <level>', "replace every scenario's supply reliability", numberArgument)
    .option('--points <count>', 'sample size of the linear programs', numberArgument)
    .option('--observations <count>', 'sample size of the quasigradient methods', numberArgument)
    .option('--seed <number>', 'seed of the sampled methods and the simulations', numberArgument)
    .option(
      '--simulate <years>',
      'simulate each compared design on this many synthetic years',
      numberArgument,
    )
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
