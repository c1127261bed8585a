import { formatNumber } from '@/contract/format';
import { unitLabel } from '@/contract/units';
import {
  numberCell,
  numberColumn,
  probabilityCell,
  row,
  textColumn,
  type Table,
} from '@/report/tables/table';
import { operatedCell } from '@/report/tables/goals';
import { PLAN_COVERS } from '@/report/tables/words';
import type { View } from '../study';
import { ONE_YEAR_MODEL, operatedWords } from '../words';
import type { priceStudy } from './study';

export const view: View<typeof priceStudy> = (
  { price, design, reliability, message, operated },
  { scenario },
) => {
  const unit = unitLabel(scenario.unit);
  const table: Table = {
    title: price === null ? 'At the highest penalty tried' : `At a penalty of ${formatNumber(price, 3)}`,
    columns: [textColumn('Figure'), numberColumn('Value')],
    rows: [
      row('Capacity', [numberCell(design?.capacity)], unit),
      row(PLAN_COVERS, [probabilityCell(reliability)]),
      row('Supply reliability in operation', [operatedCell({ operated })]),
    ],
  };
  return {
    finding: {
      tone: price === null || operated?.goals[0].met === false ? 'warning' : 'neutral',
      headline: message,
      details: operated ? [`Operated year after year, that capacity ${operatedWords(operated)}.`] : [],
    },
    tables: design ? [table] : [],
    assumptions: [ONE_YEAR_MODEL],
  };
};
