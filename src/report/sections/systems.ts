/** Systems of reservoirs: each drawn, and run on its record and on synthetic years. */
import { inUnit } from '@/common/system-scale';
import { formatList } from '@/contract/format';
import type { ReportSystem } from '@/contract/report';
import type { System } from '@/contract/system';
import { choiceName, choicesOf, withChoices } from '@/contract/system-choices';
import { monthNumber, monthText, nodesOf } from '@/contract/system-parts';
import type { SystemSimulation } from '@/contract/system-simulation';
import { SYSTEM_MODEL_LABELS } from '@/contract/system-solution';
import type { VolumeUnit } from '@/contract/units';
import { simulateSystem } from '@/simulation/system/simulate';
import { explainMonth } from '@/simulation/system/why';
import { schematicSvg } from '../charts/schematic/svg';
import { shortageComparisonFigure, storageComparisonFigure } from '../charts/system/comparison';
import { worstMonth } from '../charts/system/calendar';
import {
  storageBandsFigure,
  systemDroughtFigure,
  systemStorageFigure,
  yearlyEnergyFigure,
  yearlyShortageFigure,
} from '../charts/system/results';
import { ruleCurveFigure, ruleCurvesOf } from '../charts/system/rule-curves';
import { PRINT } from '../charts/theme';
import {
  caution,
  figureBlock,
  heading,
  lead,
  list,
  paragraph,
  subheading,
  tableBlock,
  type Block,
} from '../document/content';
import { TEXT_WIDTH } from '../document/styles';
import { droughtTable, supplyTable, systemBalanceTable, systemFinding, systemTables } from '../tables/system';
import { comparisonCautions, systemComparisonFinding, systemComparisonTable } from '../tables/system-comparison';
import { systemDifferencesTable, systemInputsTable } from '../tables/system-differences';
import { trustFinding } from '../tables/trust';
import { trustIn } from './record';
import { remembered } from './remembered';
import { figureOf, tableOf } from './subjects';

const SCHEMATIC_ROOM = { width: TEXT_WIDTH, height: 780 };
/** Of the reservoirs with charts of their own, and of the users whose worst month is explained. */
const MOST_DETAILED = 4;

export const simulationOf = remembered((system: System) => simulateSystem(system, { series: true }));

export interface Network extends ReportSystem {
  /** With every figure chosen, in the unit of the first system. */
  readonly design: System;
  /** Where the figures that were to be chosen come from. */
  readonly origin: Block[];
}

function networkOf(own: ReportSystem, unit: VolumeUnit): Network {
  const { name, system, runs } = own;
  const choices = choicesOf(system);
  const solution = runs.find((run) => run.solution.system)?.solution;
  const chosen = (choices.length && solution?.system) || withChoices(system, ({ min }) => min);
  const open = choices.length > MOST_DETAILED ? `${choices.length} figures` : formatList(choices.map(choiceName));
  const origin = solution
    ? paragraph(`For ${open}, it has what the model “${SYSTEM_MODEL_LABELS[solution.model]}” chose.`)
    : caution(`No run has chosen ${open}, so these results are for the least allowed.`);
  return { ...own, design: { ...inUnit(chosen, unit), name }, origin: choices.length ? [origin] : [] };
}

export function networksOf(systems: readonly ReportSystem[]): Network[] {
  return systems.map((own) => networkOf(own, systems[0].system.unit));
}

export function simulationsOf(networks: readonly Network[]): SystemSimulation[] {
  return networks.map(({ design }) => simulationOf(design));
}

function whyBlocks(design: System, { record }: SystemSimulation): Block[] {
  const sentences = record.users
    .filter(({ shortage }) => shortage > 0)
    .slice(0, MOST_DETAILED)
    .map(({ name }) => {
      const month = monthText(monthNumber(record.first) + worstMonth(record, name)!);
      const { headline, reasons } = explainMonth(design, name, month);
      return [headline, ...reasons.map(({ sentence }) => sentence)].join(' ');
    });
  return sentences.length ? [subheading('Why, in the worst months of the record'), list(sentences)] : [];
}

function reservoirBlocks(design: System, simulation: SystemSimulation): Block[] {
  const { name } = design;
  const reservoirs = nodesOf(design, 'reservoir')
    .filter(({ capacity }) => capacity)
    .toSorted((a, b) => Number(b.capacity) - Number(a.capacity));
  if (!reservoirs.length) return [];
  return [
    ...figureOf(name, systemStorageFigure(simulation, PRINT)),
    ...reservoirs.flatMap((reservoir, place) => {
      if (ruleCurvesOf(design, reservoir.name).length) return figureOf(name, ruleCurveFigure(design, reservoir, PRINT));
      return place < MOST_DETAILED && simulation.synthetic
        ? figureOf(name, storageBandsFigure(simulation, PRINT, reservoir.name, 'synthetic'))
        : [];
    }),
  ];
}

function resultBlocks(design: System): Block[] {
  const { name } = design;
  const simulation = simulationOf(design);
  const { record, synthetic, warnings } = simulation;
  const { headline, details } = systemFinding(simulation);
  const trust = synthetic && trustFinding(trustIn(design)!);
  const recorded = synthetic ? [supplyTable, droughtTable].map((build) => build(simulation, 'record')) : [];
  const [supply, ...others] = systemTables(simulation, synthetic ? 'synthetic' : 'record');
  return [
    lead(headline),
    list(details),
    ...(warnings.length ? [caution(warnings.join(' '))] : []),
    ...(trust ? [(trust.tone === 'good' ? paragraph : caution)([trust.headline, ...trust.details].join(' '))] : []),
    ...[supply, ...recorded].flatMap((table) => tableOf(name, table)),
    ...(record.droughts.length
      ? [yearlyShortageFigure, systemDroughtFigure].flatMap((draw) => figureOf(name, draw(simulation, PRINT)))
      : []),
    ...whyBlocks(design, simulation),
    ...reservoirBlocks(design, simulation),
    ...(record.energy ? figureOf(name, yearlyEnergyFigure(simulation, PRINT)) : []),
    ...[...others, systemBalanceTable(simulation)].flatMap((table) => tableOf(name, table)),
  ];
}

function networkBlocks({ name, system, design, origin }: Network): Block[] {
  const svg = schematicSvg(design, PRINT, SCHEMATIC_ROOM);
  return [
    heading(name),
    ...(system.notes?.trim() ? [paragraph(system.notes.trim())] : []),
    { kind: 'drawing', drawing: { title: `Schematic – ${name}`, svg } },
    ...origin,
    ...resultBlocks(design),
  ];
}

function comparisonBlocks(networks: readonly Network[]): Block[] {
  const simulations = simulationsOf(networks);
  if (simulations.length < 2) return [];
  const { headline, details } = systemComparisonFinding(simulations, 'synthetic');
  const differences = systemDifferencesTable(networks.map(({ design }) => design));
  return [
    heading('Side by side'),
    lead(headline),
    list(details),
    ...comparisonCautions(simulations, 'synthetic').map(caution),
    tableBlock(systemComparisonTable(simulations, 'synthetic')),
    figureBlock(shortageComparisonFigure(simulations, PRINT, 'synthetic')),
    figureBlock(storageComparisonFigure(simulations, PRINT)),
    ...(differences.rows.length ? [tableBlock(differences)] : []),
  ];
}

export function systemsSection(networks: readonly Network[]): Block[] {
  return [...comparisonBlocks(networks), ...networks.flatMap(networkBlocks)];
}

export function systemAssumptions(networks: readonly Network[]): Block[] {
  const sentences = new Set(simulationsOf(networks).flatMap(({ assumptions }) => assumptions));
  return sentences.size ? [heading('The simulation of a system'), list([...sentences])] : [];
}

export function systemInputs({ name, design }: Network): Block[] {
  return tableOf(name, systemInputsTable(design));
}
