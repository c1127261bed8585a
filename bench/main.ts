/** Runs each case beside its peers, one process at a time, and prints ratio, error and peak memory. */
import { cpus } from 'node:os';
import { Command } from 'commander';
import { formatNumber, formatSeconds } from '@/contract/format';
import { table } from '@/main/cli/io';
import type { Case, Options } from './group';
import { measure, type Measured } from './measure';
import { GROUPS } from './registry';

const command = new Command('npm run bench --')
  .argument(
    '[words...]',
    `groups to run (${[...GROUPS.keys()].join(', ')}); any other word picks cases by name`,
  )
  .option('--slow', 'also run the peers that take minutes')
  .option('--record <file>', 'use this record where a case can (default: the synthetic river)')
  .parse();
const options = command.opts<Options & { slow?: boolean }>();
const asked = command.args.map((word) => word.toLowerCase());
const groups = asked.filter((word) => GROUPS.has(word));
const words = asked.filter((word) => !GROUPS.has(word));

const COLUMNS = ['Work', 'Program', 'Time', 'Error', 'Peak MB', 'Ratio', 'Target'];
type Result = readonly [label: string, measured: Measured | string];

const chosen = ({ name }: Case): boolean =>
  !words.length || words.some((word) => name.toLowerCase().includes(word));
const verdict = (met: boolean): string => (met ? 'met' : 'MISSED');

function errorOf({ reference }: Case, { value }: Measured): number | undefined {
  return reference && Math.abs(value - reference.value) / (reference.relative ? reference.value : 1);
}

function figures(one: Case, [label, measured]: Result): string[] {
  if (typeof measured === 'string') return [`${label} (${measured})`, '', '', ''];
  const { seconds, years, peakMb } = measured;
  const time = formatSeconds(seconds) + (years ? `, ${formatNumber(years, 1)} years` : '');
  return [label, time, errorOf(one, measured)?.toExponential(1) ?? '–', formatNumber(peakMb, 1)];
}

/** The ratio is to the fastest peer. A target is judged only if every peer ran. */
function judgement(one: Case, [, own]: Result, peers: readonly Result[]): string[] {
  if (typeof own === 'string') return ['', ''];
  const { target, seconds, reference } = one;
  const effort = one.byYears ? 'years' : 'seconds';
  const times = peers.flatMap(([, peer]) => (typeof peer === 'string' ? [] : peer[effort]!));
  const ratio = Math.min(...times) / own[effort]!;
  const aims = [
    ...(target
      ? [`${target}×, ${times.length === peers.length ? verdict(ratio >= target) : 'not judged'}`]
      : []),
    ...(seconds ? [`${formatSeconds(seconds)}, ${verdict(own.seconds <= seconds)}`] : []),
    ...(reference?.within
      ? [`error ${reference.within}, ${verdict(errorOf(one, own)! <= reference.within)}`]
      : []),
  ];
  return [times.length ? `${formatNumber(ratio, 3)}×` : '', aims.join('; ')];
}

async function rowsOf(group: string, one: Case): Promise<string[][]> {
  console.error(`${one.name}…`);
  const ours: Result[] = [];
  for (const { label, job } of [{ label: 'Headpond', job: one.job }, ...(one.variants ?? [])])
    ours.push([label, await measure(group, job)]);
  if (ours.some(([, own]) => typeof own === 'string' && own.startsWith('failed'))) process.exitCode = 1;
  const peers: Result[] = [];
  for (const { label, program, slow } of one.peers ?? [])
    peers.push([label, slow && !options.slow ? 'on request: --slow' : await measure(group, program)]);
  return [
    ...ours.map((own, i) => [i ? '' : one.name, ...figures(one, own), ...judgement(one, own, peers)]),
    ...peers.map((peer) => ['', ...figures(one, peer), '', '']),
  ];
}

let ran = false;
for (const [name, load] of GROUPS) {
  if (groups.length && !groups.includes(name)) continue;
  const rows: string[][] = [];
  for (const one of (await (await load()).cases(options)).filter(chosen))
    rows.push(...(await rowsOf(name, one)));
  if (rows.length) console.log(`${name}\n${table(COLUMNS, rows, 2)}`);
  ran ||= rows.length > 0;
}
if (!ran) command.error(`No case has ${words.join(' or ')} in its name.`);
console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.version}`);
