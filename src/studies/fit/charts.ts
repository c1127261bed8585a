/** A fit: its quantile plots, and the years behind it. */
import type { QuantilePlot, QuantityFit } from '@/contract/fit';
import { capitalised, formatNumber } from '@/contract/format';
import { FLOW_FAMILIES } from '@/contract/simulation';
import { unitLabel, type VolumeUnit } from '@/contract/units';
import { largest, numberCell, numberColumn, row, textColumn } from '@/report/tables/table';
import {
  axisName,
  baseOption,
  categoryAxis,
  legend,
  plotArea,
  seriesStyle,
  valueAxis,
  valuesTooltip,
  type ChartTheme,
  type Figure,
} from '@/report/charts/theme';

/** `quantity` is what was plotted, as in "Cumulative inflow". */
export function quantileFigure(
  plot: QuantilePlot,
  quantity: string,
  volumeUnit: VolumeUnit,
  theme: ChartTheme,
): Figure {
  const { scores, observed, fitted } = plot;
  const unit = unitLabel(volumeUnit);
  const reference = largest(observed);
  const families = FLOW_FAMILIES.filter((family) => fitted[family]);
  const points = (values: readonly number[] = []): number[][] => values.map((value, i) => [scores[i], value]);
  const title = 'Quantile plot';
  return {
    title,
    caption: `Each point is a year, in rising order; a family fits where its line follows them. Normal values would lie on a straight line. The skew here is ${formatNumber(plot.skew, 3, 1)}.`,
    option: {
      ...baseOption(theme),
      legend: legend(theme),
      tooltip: valuesTooltip(
        theme,
        (value) => `${formatNumber(value, 4, reference)} ${unit}`,
        (score) => `Score ${score.toFixed(2)}`,
      ),
      xAxis: valueAxis(theme, 'Standard normal score', { scale: true }),
      yAxis: valueAxis(theme, axisName(quantity, unit), { scale: true }),
      series: [
        {
          type: 'scatter',
          name: 'Record',
          data: points(observed),
          symbolSize: 5,
          z: 3,
          itemStyle: { color: theme.text },
        },
        ...families.map((family, i) => ({
          type: 'line' as const,
          name: capitalised(family),
          data: points(fitted[family]),
          ...seriesStyle(theme, i),
          showSymbol: false,
        })),
      ],
    },
    table: {
      title: `${title}: ${quantity.toLowerCase()}, ${plot.period}`,
      columns: [
        numberColumn('Score'),
        ...['record', ...families].map((name) => numberColumn(capitalised(name), unit)),
      ],
      rows: scores.map((score, i) => ({
        cells: [
          numberCell(score, 3, 1),
          ...[observed, ...families.map((family) => fitted[family])].map((values) =>
            numberCell(values?.[i], 4, reference),
          ),
        ],
      })),
    },
  };
}

export function yearsUsedFigure(
  { years, annualTotals, skippedYears }: QuantityFit,
  volumeUnit: VolumeUnit,
  theme: ChartTheme,
): Figure {
  const unit = unitLabel(volumeUnit);
  const reference = largest(annualTotals);
  const totals = new Map(years.map((year, i) => [year, annualTotals[i]]));
  const span = [...years, ...skippedYears].sort((a, b) => a - b);
  const title = 'Years used';
  return {
    title,
    caption: `A hydrological year is named after the calendar year in which it ends.${skippedYears.length ? ' A year without a bar has a gap, and is left out.' : ''}`,
    option: {
      ...baseOption(theme),
      grid: plotArea(0),
      tooltip: valuesTooltip(theme, (value) => `${formatNumber(value, 4, reference)} ${unit}`),
      xAxis: categoryAxis(theme, 'Hydrological year', span.map(String)),
      yAxis: valueAxis(theme, axisName('Total', unit)),
      series: [{ type: 'bar', name: 'Total', data: span.map((year) => totals.get(year) ?? null) }],
    },
    table: {
      title,
      columns: [textColumn('Hydrological year'), numberColumn('Total', unit)],
      rows: span.map((year) => row(String(year), [numberCell(totals.get(year), 4, reference)])),
    },
  };
}
