/** The yearly totals of the record that a scenario carries. */
import { mean, sum } from '@/common/arithmetic';
import { formatList } from '@/contract/format';
import type { Scenario } from '@/contract/scenario';
import { unitLabel } from '@/contract/units';
import { nextYearCorrelation, skew, standardDeviation } from '@/hydrology/statistics';
import { recordYears } from '@/hydrology/years';
import { volumeCell } from '../tables/record';
import { numberCell, numberColumn, row, textColumn, type Cell, type Table } from '../tables/table';

export function yearlyTable(scenario: Scenario): Table | null {
  const table = recordYears(scenario);
  if (!table) return null;
  const { years, rows, skippedYears } = table;
  const totals = rows.map(sum);
  const unit = unitLabel(scenario.unit);
  const [average, spread] = [mean(totals), standardDeviation(totals)];
  const [driest, wettest] = [Math.min(...totals), Math.max(...totals)];
  const ratio = (value: number | null): Cell => numberCell(value, 3, 1);
  const gaps = skippedYears.length ? ` Gaps rule out ${formatList(skippedYears.map(String))}.` : '';
  return {
    title: 'Yearly inflow',
    columns: [textColumn('Statistic'), numberColumn('Value')],
    rows: [
      row('Mean', [volumeCell(average)], unit),
      row('Standard deviation', [volumeCell(spread, average)], unit),
      row(`Driest year, ${years[totals.indexOf(driest)]}`, [volumeCell(driest, average)], unit),
      row(`Wettest year, ${years[totals.indexOf(wettest)]}`, [volumeCell(wettest, average)], unit),
      row('Coefficient of variation', [ratio(average > 0 ? spread / average : null)]),
      row('Skew', [ratio(skew(totals))]),
      row('Correlation with the year before', [ratio(nextYearCorrelation(years, totals, totals))]),
    ],
    notes: [
      `Of ${years.length} complete years from ${scenario.periods[0].name}, each named after the calendar year in which it ends.${gaps}`,
    ],
  };
}
