import { MODEL_INFO } from '@/contract/catalogue';
import { unitLabel } from '@/contract/units';
import { largest, numberCell, numberColumn, probabilityCell, type Table } from '@/report/tables/table';
import { PLAN_COVERS, sizedText } from '@/report/tables/words';
import type { View } from '../study';
import { ONE_YEAR_MODEL, sizedCell } from '../words';
import { frontierFigure } from './charts';
import type { frontierStudy } from './study';

export const view: View<typeof frontierStudy> = (frontier, { scenario, request }) => {
  const { points, operated, onRecord, message } = frontier;
  if (!points.length) return { finding: { tone: 'bad', headline: message, details: [] } };
  const { reliability: supplyReliability = scenario.supplyReliability, model } = request;
  const size = largest(points.map(({ capacity }) => capacity));
  const unit = unitLabel(scenario.unit);
  const own = points.findIndex(({ reliability }) => reliability === supplyReliability);
  const recorded = onRecord?.[own];
  const harsher = recorded && recorded > points[own].capacity;
  const record = harsher ? ` At the target the record needs more, ${sizedText(recorded)} ${unit}.` : '';
  const table: Table = {
    title: 'Least capacity for each reliability',
    columns: [
      numberColumn('Capacity', unit),
      numberColumn(model === 'chance' ? PLAN_COVERS : 'Supply reliability'),
      ...(operated ? [numberColumn('In operation')] : []),
      ...(onRecord ? [numberColumn('Capacity on the record', unit)] : []),
    ],
    rows: points.map(({ capacity, reliability }, i) => ({
      cells: [
        model === 'chance' ? numberCell(capacity, 5, size) : sizedCell(capacity),
        probabilityCell(reliability, model === 'chance' ? 0 : 1e-3),
        ...(operated ? [probabilityCell(operated[i].reliability, operated[i].error)] : []),
        ...(onRecord ? [sizedCell(onRecord[i])] : []),
      ],
    })),
    notes: [`Model: ${MODEL_INFO[model].label}.`],
  };
  return {
    finding: { tone: harsher ? 'warning' : 'neutral', headline: message + record, details: [] },
    charts: [{ draw: (theme) => frontierFigure({ ...scenario, supplyReliability }, frontier, [], theme)! }],
    tables: [table],
    assumptions: [
      model === 'chance'
        ? `${ONE_YEAR_MODEL} "In operation" is the same capacity run year after year on synthetic flows.`
        : "Every level is sized on the same synthetic years, without the scenario's limits on the capacity. Sampling leaves each capacity uncertain by a few percent, and a record may hold a longer drought than such years do.",
    ],
  };
};
