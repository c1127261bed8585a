/** A growth study, year by year. */
import type { Growth } from '@/contract/growth';
import { unitLabel } from '@/contract/units';
import {
  largest,
  markedCell,
  numberCell,
  numberColumn,
  probabilityCell,
  row,
  textColumn,
  type Table,
} from '@/report/tables/table';
import { givenText, targetText } from '@/report/tables/words';

export function growthTable({ years, capacity, supplyReliability, ...growth }: Growth): Table {
  const unit = unitLabel(growth.unit);
  const reference = largest([capacity, ...years.map(({ requiredCapacity }) => requiredCapacity)]);
  const flow = largest(years.map(({ inflow }) => inflow));
  return {
    title: 'Year by year',
    columns: [
      textColumn('Year'),
      numberColumn('Mean need', unit),
      numberColumn('Mean inflow', unit),
      { ...numberColumn('Required capacity', unit), detail: `existing ${givenText(capacity)}` },
      { ...numberColumn('Reachable reliability'), detail: `target ${targetText(supplyReliability)}` },
      numberColumn('Every goal'),
    ],
    rows: years.map(({ year, demand, inflow, requiredCapacity, reachableReliability, met }) =>
      row(String(year), [
        numberCell(demand, 4, flow),
        numberCell(inflow, 4, flow),
        requiredCapacity === null
          ? { text: 'None is enough', value: null }
          : numberCell(requiredCapacity, 4, reference),
        reachableReliability === null
          ? { text: 'Storage goals fail', value: null }
          : probabilityCell(reachableReliability, 1e-3),
        markedCell({ text: '', value: null }, met),
      ]),
    ),
  };
}
