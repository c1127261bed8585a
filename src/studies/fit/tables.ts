/** What a fit found in a record. */
import type { QuantityFit } from '@/contract/fit';
import { formatNumber } from '@/contract/format';
import { unitLabel, type VolumeUnit } from '@/contract/units';
import { largest, numberCell, numberColumn, row, textColumn, type Table } from '@/report/tables/table';

export function fittedPeriodsTable({ name, periods }: QuantityFit, unit: VolumeUnit): Table {
  const reference = largest(periods.map(({ mean }) => mean)) || 1;
  const volumes = ['Mean', 'SD', 'Least', 'Greatest'].map((label) => numberColumn(label, unitLabel(unit)));
  return {
    title: `Periods of ${name}`,
    columns: [textColumn('Period'), ...volumes, numberColumn('CV'), numberColumn('Skew')],
    rows: periods.map(({ name, mean, sd, min, max, skew }) =>
      row(name, [
        ...[mean, sd, min, max].map((value) => numberCell(value, 4, reference)),
        numberCell(mean > 0 ? sd / mean : null, 3, 1),
        numberCell(skew, 3, 1),
      ]),
    ),
  };
}

export function fittedCorrelationTable({
  name,
  periods,
  correlation,
  yearEndCorrelation,
}: QuantityFit): Table {
  return {
    title: `Correlations of ${name}`,
    columns: [textColumn('Period'), ...periods.map((period) => numberColumn(period.name))],
    rows: correlation.map((values, k) =>
      row(
        periods[k].name,
        values.map((value) => numberCell(value, 3, 1)),
      ),
    ),
    notes:
      yearEndCorrelation === null
        ? []
        : [
            `Across the year's end, from ${periods.at(-1)!.name} to ${periods[0].name}: ${formatNumber(yearEndCorrelation, 3, 1)}.`,
          ],
  };
}
