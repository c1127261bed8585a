/** The heat map lies on axes of categories; the contour and the marks lie on hidden axes of values over them. */
import type { EChartsOption, ScatterSeriesOption } from 'echarts';
import {
  axisName,
  baseOption,
  categoryAxis,
  legend,
  tooltip,
  type ChartTheme,
  type Figure,
} from '@/report/charts/theme';
import { targetText } from '@/report/tables/words';
import { STRESSOR_INFO, type StressTest } from './study';
import { changeText, gridTable, reliabilityCell } from './tables';

/** From worst to best: three oranges that miss the target and two blues that meet it, which differ in grey too. */
const SHADES = {
  light: ['#d9823b', '#eeb07a', '#fadcbf', '#e3f0fa', '#b4d6f0'],
  dark: ['#9c4f16', '#74421c', '#4d3622', '#1f3547', '#1d4f78'],
};
/** The edges between the shades, as multiples of the share of years that may fail. */
const FAILURES = [4, 2, 1, 0.2];

function shading(target: number, theme: ChartTheme): EChartsOption['visualMap'] {
  const edges = FAILURES.map((times) => Math.max(0, Number((1 - times * (1 - target)).toPrecision(10))));
  const pieces = SHADES[theme.name === 'dark' ? 'dark' : 'light'].flatMap((color, i) => {
    const [gte, lt] = [edges[i - 1], edges[i]];
    const label = !gte ? `below ${lt}` : lt === undefined ? `${gte} or more` : `${gte} to ${lt}`;
    return lt === 0 ? [] : [{ gte, lt, color, label }];
  });
  return {
    type: 'piecewise',
    seriesIndex: 0,
    dimension: 2,
    pieces,
    selectedMode: false,
    hoverLink: false,
    orient: 'horizontal',
    left: 0,
    top: 22,
    padding: [2, 5],
    itemWidth: 16,
    itemHeight: 10,
    textGap: 5,
    textStyle: { color: theme.muted, fontSize: theme.fontSize },
  };
}

/** From half a cell before the first value to half a cell after the last. */
function edgesOf(values: readonly number[]): { min: number; max: number } {
  const half = (values[1] - values[0]) / 2;
  return { min: values[0] - half, max: values.at(-1)! + half };
}

export function stressFigure(test: StressTest, theme: ChartTheme): Figure {
  const { against, inflowChanges, rows, target, projections } = test;
  const { axis, unit } = STRESSOR_INFO[against];
  const changes = rows.map(({ change }) => change);
  const [across, up] = [edgesOf(inflowChanges), edgesOf(changes)];
  const inside = (inflow: number, change: number): boolean =>
    inflow >= across.min && inflow <= across.max && change >= up.min && change <= up.max;
  const cells = rows.flatMap(({ change, reliabilities }, y) =>
    reliabilities.map((reliability, x) => ({ x, y, inflow: inflowChanges[x], change, reliability })),
  );
  const points = [
    [{ name: 'As it is', inflow: 0, change: 0, reliability: test.present, tag: '' }],
    projections.map((own, i) => ({ ...own, tag: String(i + 1) })),
  ].map((group) => group.filter(({ inflow, change }) => inside(inflow, change)));
  const overlay = { xAxisIndex: 1, yAxisIndex: 1 };
  const marks = points.map((group, i): ScatterSeriesOption => ({
    ...overlay,
    type: 'scatter',
    name: i ? 'Projection' : 'As it is',
    symbol: i ? 'circle' : 'diamond',
    symbolSize: i ? 17 : 13,
    z: 6,
    itemStyle: { color: theme.text, opacity: 1, borderColor: theme.background, borderWidth: 1 },
    label: {
      show: i > 0,
      color: theme.background,
      fontSize: 10,
      fontWeight: 'bold',
      formatter: ({ name }) => name,
    },
    data: group.map(({ inflow, change, tag }) => ({ name: tag, value: [inflow, change] })),
  }));
  const contour = `Target ${targetText(target)}`;
  const outside = projections.length - points[1].length;
  return {
    title: 'Reliability under change',
    caption: `Each cell gives the share of years with no shortage${test.everyUser ? ` for ${test.everyUser.mapped}, which meets` : '. The design meets'} its target to the right of the line.${outside ? ` Projections outside the map (${outside}) are in the table only.` : ''}`,
    table: gridTable(test),
    option: {
      ...baseOption(theme),
      grid: { left: 62, right: 16, top: 50, bottom: 46, outerBoundsMode: 'none' },
      legend: {
        ...legend(theme, [
          contour,
          ...marks.flatMap(({ name }, i) => (points[i].length ? String(name) : [])),
        ]),
        selectedMode: false,
      },
      visualMap: shading(target, theme),
      tooltip: tooltip(theme, 'item', ([{ seriesIndex, dataIndex }]) => {
        const own = [cells, [], ...points][seriesIndex][dataIndex];
        return {
          title: 'name' in own ? own.name : 'Changed climate',
          lines: [
            ['Change in mean inflow', changeText(own.inflow, '%')],
            [axis, changeText(own.change, unit)],
            ['Supply reliability', reliabilityCell(own.reliability, target).text],
          ],
        };
      }),
      xAxis: [
        categoryAxis(
          theme,
          axisName('Change in mean inflow', '%'),
          inflowChanges.map((own) => changeText(Number(own.toPrecision(3)), '')),
        ),
        { type: 'value', show: false, ...across },
      ],
      yAxis: [
        {
          ...categoryAxis(
            theme,
            axisName(axis, unit),
            changes.map((own) => changeText(Number(own.toPrecision(3)), '')),
          ),
          nameGap: 44,
        },
        { type: 'value', show: false, ...up },
      ] as EChartsOption['yAxis'],
      series: [
        {
          type: 'heatmap',
          data: cells.map(({ x, y, reliability }) => [x, y, reliability.value]),
          itemStyle: { borderColor: theme.background, borderWidth: 1 },
          label: {
            show: true,
            position: 'insideTop',
            distance: 6,
            color: theme.text,
            fontSize: 10,
            formatter: ({ dataIndex }) => reliabilityCell(cells[dataIndex].reliability, target).text,
          },
        },
        {
          ...overlay,
          type: 'line',
          name: contour,
          silent: true,
          symbol: 'none',
          z: 4,
          itemStyle: { color: theme.text },
          lineStyle: { color: theme.text, width: 2 },
          data: rows.map(({ change, inflowLimit }) => [
            typeof inflowLimit === 'number' ? inflowLimit : '-',
            change,
          ]),
        },
        ...marks,
      ],
    },
  };
}
