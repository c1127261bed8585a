/** For each run, the files and the command that give its numbers again. */
import type { Design } from '@/contract/check';
import type { ReportRun, TextFile } from '@/contract/report';
import type { Simulation } from '@/contract/simulation';
import type { SteeringScript } from '@/contract/steering';
import { describeChange } from '@/contract/steering-words';
import { unitLabel } from '@/contract/units';
import { VERSION } from '@/contract/version';
import { factList, heading, paragraph, type Block } from '../document/content';
import { fileStems } from '../export/names';
import { checkCommand, RECORD_FILE, runCommand, simulationCommand, systemCommand } from '../tables/commands';
import { operationText } from '../tables/simulation';
import { changesTable } from '../tables/steering';
import { givenText } from '../tables/words';
import { tableOf, type Subject, type Version } from './subjects';
import type { Network } from './systems';

const command = (caption: string, text: string): Block => ({ kind: 'command', caption, text });

function jsonFile(stem: string, value: unknown): TextFile {
  return { name: `${stem}.json`, text: `${JSON.stringify(value, null, 2)}\n` };
}

async function checksum(text: string): Promise<string> {
  const digest = await crypto.subtle.digest('SHA-256', new TextEncoder().encode(text));
  return [...new Uint8Array(digest)].map((byte) => byte.toString(16).padStart(2, '0')).join('');
}

/** A steered run is given again by its script, which the project holds and the console replays. */
function steeredBlocks(
  { label, scenario, solution }: ReportRun,
  script: SteeringScript<Design>,
  file: string,
): Block[] {
  const { seed, start, settings, interventions, steps } = script;
  const unit = unitLabel(scenario.unit);
  const changes = interventions.filter(({ step }) => step < steps);
  const caption = 'This checks the design that it ended on:';
  return [
    paragraph(
      `${label}, by Headpond ${solution.engineVersion}, was steered in the console, which replays it from the project.`,
    ),
    factList([
      ['Seed', String(seed)],
      ['Steps', givenText(steps)],
      [
        start.releases.length ? 'Start: capacity, releases' : 'Start: capacity',
        `${[start.capacity, ...start.releases].join(', ')} ${unit}`,
      ],
      ['Settings at the start', describeChange(settings, unit)],
    ]),
    ...(changes.length ? tableOf(label, changesTable(changes, steps, unit)) : []),
    ...(solution.design ? [command(caption, checkCommand(solution.design, file))] : []),
  ];
}

function simulationBlock(label: string, simulation: Simulation, file: string): Block {
  const { record, engineVersion } = simulation;
  const onRecord = record
    ? ` For ${RECORD_FILE}, put the file of ${record.name}, with any reading options and demand record that were used.`
    : '';
  return command(
    `Simulation of ${label} (${operationText(simulation).toLowerCase()}), by Headpond ${engineVersion}.${onRecord}`,
    simulationCommand(simulation, file),
  );
}

function runBlocks(run: ReportRun, file: string): Block[] {
  const { label, solution, steering, simulations } = run;
  const stopped =
    solution.status === 'stopped' ? ' It was stopped early, whereas this command runs on to the end.' : '';
  return [
    ...(steering
      ? steeredBlocks(run, steering, file)
      : [command(`${label}, by Headpond ${solution.engineVersion}.${stopped}`, runCommand(solution, file))]),
    ...simulations.map((simulation) => simulationBlock(label, simulation, file)),
  ];
}

async function fileBlocks(name: string, label: string, file: TextFile): Promise<Block[]> {
  return [
    heading(name),
    factList([
      [label, file.name],
      ['SHA-256 of the file', await checksum(file.text)],
    ]),
    { kind: 'attachment', file },
  ];
}

async function versionBlocks({ name, scenario, runs }: Version, stem: string): Promise<Block[]> {
  const file = jsonFile(stem, scenario);
  return [
    ...(await fileBlocks(name, 'Scenario file', file)),
    ...runs.flatMap((run) => runBlocks(run, file.name)),
  ];
}

/** The models read the file with its ranges, and the simulation the one with the design filled in. */
async function networkBlocks({ name, system, runs, design, years }: Network, stem: string): Promise<Block[]> {
  const file = jsonFile(stem, design);
  const posed = jsonFile(`${stem}.posed`, system);
  return [
    ...(await fileBlocks(name, 'System file', file)),
    command(`The simulation, by Headpond ${VERSION}.`, systemCommand('simulate', file.name, years)),
    ...(runs.length ? (await fileBlocks(name, 'As posed to the models', posed)).slice(1) : []),
    ...runs.map(({ label, solution }) =>
      command(
        `${label}, by Headpond ${solution.engineVersion}.`,
        systemCommand('solve', posed.name, solution.options),
      ),
    ),
  ];
}

export async function reproductionSection(
  subjects: readonly Subject[],
  networks: readonly Network[],
): Promise<Block[]> {
  const versions = subjects.flatMap((subject) => subject.versions);
  const stems = fileStems([...versions, ...networks].map(({ name }) => name));
  const blocks = await Promise.all([
    ...versions.map((version, i) => versionBlocks(version, stems[i])),
    ...networks.map((network, i) => networkBlocks(network, stems[versions.length + i])),
  ]);
  if (!blocks.length) return [];
  return [
    paragraph(
      "Each command gives its run's numbers again, with the version of Headpond that is named. The files that it reads can be saved from the HTML form of this report, and come with its CSV tables.",
    ),
    ...blocks.flat(),
  ];
}
