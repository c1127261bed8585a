import { capacitiesFigure } from '../charts/capacities';
import { frontierFigure } from '@/studies/frontier/charts';
import { releasesFigure } from '../charts/releases';
import { ruleCurvesFigure } from '../charts/storage';
import { PRINT } from '../charts/theme';
import { figureBlock, paragraph, tableBlock, type Block } from '../document/content';
import type { Entry } from '../tables/comparison';
import { designsTable } from '../tables/designs';
import { reliabilitiesTable } from '../tables/goals';
import { planTable } from '../tables/plan';
import { figureOf, runEntry, type Subject } from './subjects';

/** More designs than this cannot be told apart in one chart, least of all in grey. */
const MOST_DRAWN = 6;

export function capacityBlocks(subjects: readonly Subject[]): Block[] {
  const figure =
    subjects.length > 1
      ? capacitiesFigure(
          subjects.map(({ entry }) => entry),
          PRINT,
        )
      : null;
  return figure ? [figureBlock(figure)] : [];
}

const hasDesign = ({ solution }: Entry): boolean => solution?.status !== 'infeasible' && !!solution?.design;

function operationFigures(entries: readonly Entry[]): Block[] {
  const charts = Math.ceil(entries.length / MOST_DRAWN);
  const size = Math.ceil(entries.length / charts);
  return Array.from({ length: charts }, (_, k) => entries.slice(k * size, (k + 1) * size)).flatMap(
    (batch, k) => {
      const rules = entries.length > 1 ? ruleCurvesFigure(batch, PRINT) : null;
      const figures = batch.some(hasDesign) ? [releasesFigure(batch, PRINT), rules] : [];
      return figures
        .filter((figure) => figure !== null)
        .flatMap((figure) =>
          charts > 1
            ? figureOf(`alternatives ${k * size + 1} to ${k * size + batch.length}`, figure)
            : figureBlock(figure),
        );
    },
  );
}

/** `withCapacities` is for a report in which no summary draws them. */
export function designsSection(subjects: readonly Subject[], withCapacities: boolean): Block[] {
  const entries = subjects.map(({ entry }) => entry);
  if (!entries.some(hasDesign)) return [paragraph('No design was found, so there is none to show.')];
  const plan = entries.length === 1 ? planTable(entries[0]) : null;
  return [
    ...(withCapacities ? capacityBlocks(subjects) : []),
    ...operationFigures(entries),
    ...(plan ? [plan] : [designsTable(entries), reliabilitiesTable(entries)]).map(tableBlock),
  ];
}

export function frontiersSection(subjects: readonly Subject[]): Block[] {
  return subjects.flatMap(({ frontier, versions: [version] }) => {
    if (!frontier) return [];
    const entries = version.runs.map((run) => runEntry(run));
    const figure = frontierFigure(version.scenario, frontier, entries, PRINT);
    return figure ? figureOf(version.name, figure) : [paragraph(`${version.name}: ${frontier.message}`)];
  });
}
