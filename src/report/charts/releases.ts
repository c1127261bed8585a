import type { BarSeriesOption, LineSeriesOption } from 'echarts';
import { compare, inPeriod, type Compared, type Entry } from '../tables/comparison';
import { periodDemands } from '../tables/moments';
import { numberColumn, row, textColumn } from '../tables/table';
import { legendAbove } from './legend';
import {
  axisName,
  baseOption,
  categoryAxis,
  seriesColour,
  seriesStyle,
  valueAxis,
  valuesTooltip,
  type ChartTheme,
  type Figure,
} from './theme';

/** Past this many bars, lines are easier to read. */
const MOST_BARS = 40;
const HATCH_ANGLES = [Math.PI / 4, -Math.PI / 4, 0, Math.PI / 2];

interface Curve {
  readonly name: string;
  readonly data: (number | null)[];
}

function demandCurves(item: Compared, periods: readonly string[]): Curve[] {
  const demands = periodDemands(item.scenario);
  const curve = (name: string, deviations: number): Curve => ({
    name,
    data: periods.map((period) => {
      const demand = inPeriod(item, period, demands);
      return demand ? Number((demand.mean + deviations * demand.sd).toPrecision(12)) : null;
    }),
  });
  return item.scenario.demand ? [curve('Mean demand', 0), curve('Mean + 2 sd', 2)] : [curve('Demand', 0)];
}

function bars(curve: Curve, theme: ChartTheme, index: number): BarSeriesOption {
  const hatch = {
    color: theme.background,
    dashArrayX: [1, 0],
    dashArrayY: [1, 3],
    rotation: HATCH_ANGLES[index % 4],
  };
  return {
    type: 'bar',
    ...curve,
    barMaxWidth: 36,
    barGap: '8%',
    itemStyle: {
      color: seriesColour(theme, index),
      opacity: 0.85,
      ...(theme.name === 'print' && index > 0 && { decal: hatch }),
    },
  };
}

/** Planned releases, and the demand if all designs face the same one. Null if no entry has a design. */
export function releasesFigure(entries: readonly Entry[], theme: ChartTheme): Figure | null {
  const { items, unit, periods, volumeCell, volumeText } = compare(entries);
  const designed = items.filter(({ design }) => design);
  if (!designed.length) return null;
  const releases = designed.map((item) => ({
    name: item.name,
    data: periods.map((period) => inPeriod(item, period, item.design?.releases) ?? null),
  }));
  const allDemands = designed.map((item) => demandCurves(item, periods));
  const shared = allDemands.every((own) => JSON.stringify(own) === JSON.stringify(allDemands[0]));
  const demands = shared ? allDemands[0] : [];
  const planned = designed.filter(({ model }) => model !== 'simulated');
  const asBars = designed.length * periods.length <= MOST_BARS;
  const releaseSeries = releases.map((curve, i): BarSeriesOption | LineSeriesOption => {
    const index = items.indexOf(designed[i]);
    return asBars
      ? bars(curve, theme, index)
      : { type: 'line', ...curve, ...seriesStyle(theme, index), showSymbol: periods.length < 16 };
  });
  const demandSeries = demands.map((curve, i): LineSeriesOption => ({
    type: 'line',
    ...curve,
    symbol: i ? 'emptyTriangle' : 'emptyCircle',
    symbolSize: 7,
    showSymbol: periods.length < 16,
    itemStyle: { color: theme.text },
    lineStyle: { color: theme.text, width: 1, type: i ? 'dashed' : 'solid' },
  }));
  const curves = [...releases, ...demands];
  const title = shared ? 'Releases against demand' : 'Releases';
  return {
    title,
    caption: [
      !shared && 'Demand is not drawn, because these designs face different demands.',
      demands.length > 1 && 'Demand is the fixed part and the random part together.',
      shared && planned.length && 'A period falls short when its demand passes the planned release.',
      planned.length < designed.length &&
        "The simulated model's releases follow the need, and these are their means.",
    ]
      .filter(Boolean)
      .join(' '),
    option: {
      ...baseOption(theme),
      ...legendAbove(
        theme,
        curves.map(({ name }) => name),
      ),
      tooltip: valuesTooltip(theme, volumeText),
      xAxis: categoryAxis(theme, 'Period', periods),
      yAxis: valueAxis(theme, axisName('Volume in the period', unit)),
      series: [...releaseSeries, ...demandSeries],
    },
    table: {
      title,
      columns: [textColumn('Period'), ...curves.map(({ name }) => numberColumn(name, unit))],
      rows: periods.map((period, i) =>
        row(
          period,
          curves.map(({ data }) => volumeCell(data[i])),
        ),
      ),
    },
  };
}
