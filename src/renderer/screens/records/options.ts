/** The read options as fields. */
import type { ReadOptions } from '@/contract/record';

export type OptionName = keyof ReadOptions;

export const OPTION_LABELS: Readonly<Record<OptionName, string>> = {
  sheet: 'Sheet',
  series: 'Station or parameter',
  column: 'Column',
  unit: 'Unit',
  area: 'Catchment area',
  dateOrder: 'Order of the dates',
  decimal: 'Decimal mark',
  firstYear: 'First year',
  firstMonth: 'Years begin in',
  waterYear: 'Water years are named by',
  lateDates: 'Late times belong to',
  duplicates: 'Of duplicated dates',
  missing: 'Further gap markers',
  encoding: 'Encoding',
  asFlow: 'Quantity',
  fill: 'Gaps',
  monthNumbers: 'Numbers of the months',
  oddValues: 'Odd values',
  strayDates: 'Stray dates',
  sign: 'Negative values',
  jump: 'Jump in level',
  partial: 'Incomplete download',
  separator: 'Split by',
  widths: 'Field widths',
  rows: 'Lines',
  dateColumns: 'Date columns',
  valueColumns: 'Value columns',
  step: 'Time step',
  start: 'First date',
};

/** For the options that are typed as a number. */
export const NUMBER_FIELDS: Partial<Record<OptionName, object>> = {
  area: { unit: 'km²', min: 1e-6, max: 1e7 },
  firstYear: { integer: true, min: 1, max: 9999 },
};

/** The reader offers every choice as text. */
export function optionValue(option: OptionName, choice: string): ReadOptions[OptionName] {
  if (option === 'asFlow' || option === 'partial') return true;
  return option === 'firstMonth' || option in NUMBER_FIELDS ? Number(choice) : choice;
}
