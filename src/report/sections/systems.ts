/** Systems of reservoirs: each drawn, and run on its record and on synthetic years. */
import { inUnit } from '@/common/system-scale';
import { monthNumber, monthText } from '@/contract/months';
import type { ReportSystem } from '@/contract/report';
import { DEFAULT_SEED } from '@/contract/solution';
import type { System } from '@/contract/system';
import { withChoices } from '@/contract/system-choices';
import { filledIn } from '@/contract/system-design';
import { nodesOf } from '@/contract/system-parts';
import { SYSTEM_YEARS, type SystemSimulation } from '@/contract/system-simulation';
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
import {
  comparisonCautions,
  systemComparisonFinding,
  systemComparisonTable,
} from '../tables/system-comparison';
import { systemDifferencesTable, systemInputsTable } from '../tables/system-differences';
import { scoringYears } from '../tables/system-models';
import { advisedDesign } from '../tables/system-solution';
import { trustFinding } from '../tables/trust';
import { trustIn } from './record';
import { remembered } from './remembered';
import { figureOf, tableOf } from './subjects';
import { modelBlocks, originBlocks, standingRun } from './system-models';

const SCHEMATIC_ROOM = { width: TEXT_WIDTH, height: 780 };
/** Of the reservoirs with charts of their own, and of the users whose worst month is explained. */
const MOST_DETAILED = 4;

type Years = ReturnType<typeof scoringYears>;

const simulated = remembered((system: System, years: Years) =>
  simulateSystem(system, { ...years, series: true }),
);

export interface Network extends ReportSystem {
  /** With every figure chosen, in the unit of the first system. */
  readonly design: System;
  /** Where the figures that were to be chosen come from. */
  readonly origin: Block[];
  /** The same for every system of the report. */
  readonly years: Years;
}

function designOf(own: ReportSystem): System {
  const solution = standingRun(own);
  return solution
    ? filledIn(own.system, advisedDesign(solution)!)
    : withChoices(own.system, ({ min }) => min);
}

/** A design that just meets its targets is shown on the years that checked it: on others, chance would decide. */
export function networksOf(systems: readonly ReportSystem[]): Network[] {
  const solutions = systems.flatMap((own) => standingRun(own) ?? []);
  const checked = solutions.length ? scoringYears(solutions) : null;
  const years = checked?.years ? checked : { years: SYSTEM_YEARS.usual, seed: DEFAULT_SEED };
  return systems.map((own) => ({
    ...own,
    design: { ...inUnit(designOf(own), systems[0].system.unit), name: own.name },
    origin: originBlocks(own),
    years,
  }));
}

export function simulationOf({ design, years }: Network): SystemSimulation {
  return simulated(design, years);
}

export function simulationsOf(networks: readonly Network[]): SystemSimulation[] {
  return networks.map(simulationOf);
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
      if (ruleCurvesOf(design, reservoir.name).length)
        return figureOf(name, ruleCurveFigure(design, reservoir, PRINT));
      return place < MOST_DETAILED && simulation.synthetic
        ? figureOf(name, storageBandsFigure(simulation, PRINT, reservoir.name, 'synthetic'))
        : [];
    }),
  ];
}

function resultBlocks(network: Network): Block[] {
  const { design } = network;
  const { name } = design;
  const simulation = simulationOf(network);
  const { record, synthetic, warnings } = simulation;
  const { headline, details } = systemFinding(simulation);
  const trust = synthetic && trustFinding(trustIn(design)!);
  const recorded = synthetic ? [supplyTable, droughtTable].map((build) => build(simulation, 'record')) : [];
  const [supply, ...others] = systemTables(simulation, synthetic ? 'synthetic' : 'record');
  return [
    lead(headline),
    list(details),
    ...(warnings.length ? [caution(warnings.join(' '))] : []),
    ...(trust
      ? [(trust.tone === 'good' ? paragraph : caution)([trust.headline, ...trust.details].join(' '))]
      : []),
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

async function networkBlocks(network: Network): Promise<Block[]> {
  const { name, system, design, origin, runs } = network;
  const svg = schematicSvg(design, PRINT, SCHEMATIC_ROOM);
  return [
    heading(name),
    ...(system.notes?.trim() ? [paragraph(system.notes.trim())] : []),
    { kind: 'drawing', drawing: { title: `Schematic – ${name}`, svg } },
    ...(await modelBlocks(network)),
    ...(runs.length ? [subheading('The design in operation')] : []),
    ...origin,
    ...resultBlocks(network),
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

export async function systemsSection(networks: readonly Network[]): Promise<Block[]> {
  return [...comparisonBlocks(networks), ...(await Promise.all(networks.map(networkBlocks))).flat()];
}

export function systemAssumptions(networks: readonly Network[]): Block[] {
  const sentences = new Set(simulationsOf(networks).flatMap(({ assumptions }) => assumptions));
  return sentences.size ? [heading('The simulation of a system'), list([...sentences])] : [];
}

export function systemInputs({ name, design }: Network): Block[] {
  return tableOf(name, systemInputsTable(design));
}
