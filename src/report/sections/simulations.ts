import { formatNumber } from '@/contract/format';
import type { Simulation } from '@/contract/simulation';
import { unitLabel } from '@/contract/units';
import { droughtFigure, storageFanFigure } from '../charts/simulation';
import { PRINT } from '../charts/theme';
import { caution, heading, list, paragraph, subheading, tableBlock, type Block } from '../document/content';
import {
  balanceTable,
  causesTable,
  flowsTable,
  operationText,
  performanceTable,
  promiseTable,
  simulatedAlternativesTable,
  simulationFinding,
} from '../tables/simulation';
import { figureOf, runName, tableOf, titled, type Subject } from './subjects';

interface Simulated {
  readonly name: string;
  readonly simulation: Simulation;
}

function simulatedOf(subjects: readonly Subject[]): Simulated[] {
  return subjects.flatMap((subject) =>
    subject.runs.flatMap((run) =>
      run.simulations.map((simulation, i) => ({
        name: `${runName(subject, run)}${run.simulations.length > 1 ? `, simulation ${i + 1}` : ''}`,
        simulation,
      })),
    ),
  );
}

/** A simulation can overturn the model's verdict, so the summary quotes each, and boxes one that misses a goal. */
export function simulationHeadlines(subjects: readonly Subject[]): Block[] {
  const simulated = simulatedOf(subjects);
  const obvious = subjects.length === 1 && simulated.length === 1 && subjects[0].runs[0].simulations.length;
  return simulated.map(({ name, simulation }) => {
    const { tone, headline } = simulationFinding(simulation);
    const text = `${obvious ? '' : `${name}. `}${headline} Capacity: ${formatNumber(simulation.design.capacity, 4)} ${unitLabel(simulation.unit)}. Operation: ${operationText(simulation).toLowerCase()}.`;
    return tone === 'bad' ? caution(text) : paragraph(text);
  });
}

function simulationBlocks({ name, simulation }: Simulated): Block[] {
  const { headline, details } = simulationFinding(simulation);
  return [
    heading(name),
    paragraph(headline),
    ...simulation.warnings.map(caution),
    ...tableOf(name, promiseTable(simulation)),
    ...(details.length ? [list(details)] : []),
    ...tableOf(name, causesTable(simulation)),
    ...tableOf(name, performanceTable(simulation)),
    ...figureOf(name, storageFanFigure(simulation, PRINT)),
    ...(simulation.record ? figureOf(name, droughtFigure(simulation, PRINT, 'record')) : []),
    ...figureOf(name, droughtFigure(simulation, PRINT, 'synthetic')),
    ...tableOf(name, balanceTable(simulation)),
    subheading('What the simulation assumes'),
    list(simulation.assumptions),
    { kind: 'data', table: titled(name, flowsTable(simulation)) },
  ];
}

export function simulationsSection(subjects: readonly Subject[]): Block[] {
  const simulated = simulatedOf(subjects);
  const together = simulated.length > 1 ? simulatedAlternativesTable(simulated) : null;
  return [...(together ? [tableBlock(together)] : []), ...simulated.flatMap(simulationBlocks)];
}
