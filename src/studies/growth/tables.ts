import { unitLabel } from '@/contract/units';
import {
  EMPTY_CELL,
  largest,
  markedCell,
  numberCell,
  numberColumn,
  probabilityCell,
  row,
  textColumn,
  type Table,
} from '@/report/tables/table';
import { recordCell } from '@/report/tables/goals';
import { givenText, targetText } from '@/report/tables/words';
import { sizedCell } from '../words';
import type { Growth } from './study';

export function growthTable({ years, capacity, supplyReliability, options, ...growth }: Growth): Table {
  const unit = unitLabel(growth.unit);
  const flow = largest(years.map(({ inflow }) => inflow));
  const silting = options.sediment > 0;
  const oneYear = options.model === 'chance';
  const hasRecord = years.some(({ operated }) => operated?.record);
  const target = `target ${targetText(supplyReliability)}`;
  return {
    title: 'Year by year',
    columns: [
      textColumn('Year'),
      numberColumn('Mean need', unit),
      numberColumn('Mean inflow', unit),
      { ...numberColumn('Required capacity', unit), detail: `existing ${givenText(capacity)}` },
      ...(silting ? [numberColumn('Capacity left', unit)] : []),
      ...(oneYear ? [{ ...numberColumn('Reachable reliability'), detail: target }] : []),
      { ...numberColumn('In operation'), detail: target },
      ...(hasRecord ? [{ ...numberColumn('On the record'), detail: 'years supplied' }] : []),
      numberColumn('Every goal'),
    ],
    rows: years.map(({ year, demand, inflow, requiredCapacity, reachableReliability, operated, ...own }) => {
      const reachable =
        reachableReliability === null
          ? { text: 'Storage goals fail', value: null }
          : probabilityCell(reachableReliability, 1e-3);
      return row(String(year), [
        numberCell(demand, 4, flow),
        numberCell(inflow, 4, flow),
        oneYear && requiredCapacity !== null
          ? numberCell(requiredCapacity, 4, capacity || requiredCapacity)
          : sizedCell(requiredCapacity),
        ...(silting ? [numberCell(own.capacity, 4, capacity)] : []),
        ...(oneYear ? [reachable] : []),
        operated ? probabilityCell(operated.supplyReliability, operated.supplyReliabilityError) : EMPTY_CELL,
        ...(hasRecord ? [{ ...recordCell(operated), detail: undefined }] : []),
        markedCell({ text: '', value: null }, own.met),
      ]);
    }),
  };
}
