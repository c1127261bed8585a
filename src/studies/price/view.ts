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
import type { View } from '../study';
import { ONE_YEAR_MODEL } from '../words';
import type { priceStudy } from './study';

export const view: View<typeof priceStudy> = ({ price, design, reliability, message }, { scenario }) => {
  const unit = unitLabel(scenario.unit);
  const table: Table = {
    title: price === null ? 'At the highest penalty tried' : `At a penalty of ${formatNumber(price, 3)}`,
    columns: [textColumn('Figure'), numberColumn('Value')],
    rows: [
      row('Capacity', [numberCell(design?.capacity)], unit),
      row('Supply reliability', [probabilityCell(reliability)]),
    ],
  };
  return {
    finding: { tone: price === null ? 'warning' : 'neutral', headline: message, details: [] },
    tables: design ? [table] : [],
    assumptions: [ONE_YEAR_MODEL],
  };
};
