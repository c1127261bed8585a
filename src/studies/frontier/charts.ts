import type { EChartsOption, ScatterSeriesOption } from 'echarts';
import { formatNumber, formatProbability } from '@/contract/format';
import type { Frontier } from '@/contract/report';
import type { Scenario } from '@/contract/scenario';
import { compare, type Entry } from '@/report/tables/comparison';
import { largest, numberCell, numberColumn, probabilityCell, row, textColumn } from '@/report/tables/table';
import { targetText } from '@/report/tables/words';
import { legendAbove } from '@/report/charts/legend';
import {
  axisName,
  baseOption,
  seriesStyle,
  tooltip,
  valueAxis,
  type ChartTheme,
  type Figure,
} from '@/report/charts/theme';

const TICKS = [0, 0.5, 0.7, 0.8, 0.9, 0.95, 0.98, 0.99, 0.995, 0.998, 0.999, 0.9999, 0.99999, 0.999999];

/** The number of nines: 0.9 is 1 and 0.99 is 2. Frontiers bend where a linear axis has no room left. */
const nines = (reliability: number): number =>
  -Math.log10(1 - Math.min(reliability, TICKS[TICKS.length - 1]));

function reliabilityAxis(theme: ChartTheme, reliabilities: readonly number[]): EChartsOption['xAxis'] {
  const low = TICKS.findLast((tick) => tick < Math.min(...reliabilities)) ?? 0;
  const high =
    TICKS.find((tick) => nines(tick) > nines(Math.max(...reliabilities)) - 1e-3) ?? TICKS[TICKS.length - 1];
  const customValues = TICKS.filter((tick) => tick >= low && tick <= high).map(nines);
  const axis = valueAxis(theme, 'Supply reliability (stretched towards 1)', {
    min: nines(low),
    max: Math.max(nines(high), nines(Math.max(...reliabilities))),
    format: (value) => String(Number((1 - 10 ** -value).toFixed(6))),
  });
  return {
    ...axis,
    axisTick: { customValues },
    axisLabel: { ...axis.axisLabel, customValues },
  } as EChartsOption['xAxis'];
}

/** The least capacity for each supply reliability, with the entries' designs. Null if the storage goals conflict. */
export function frontierFigure(
  scenario: Scenario,
  frontier: Frontier,
  entries: readonly Entry[],
  theme: ChartTheme,
): Figure | null {
  if (!frontier.points.length) return null;
  const { items, unit } = compare(entries, scenario.unit);
  const designs = items.flatMap(({ name, design, check }, index) =>
    design && check
      ? [
          {
            name,
            index,
            capacity: design.capacity,
            reliability: check.supplyReliability,
            error: check.supplyReliabilityError,
          },
        ]
      : [],
  );
  const target = scenario.supplyReliability;
  const all = [...frontier.points, ...designs];
  const reliabilities = [target, ...all.map(({ reliability }) => reliability)];
  // Below its first point the frontier is level: supply does not size the reservoir there.
  const level = { reliability: Math.min(...reliabilities), capacity: frontier.points[0].capacity };
  const point = ({ reliability, capacity }: typeof level): number[] => [
    nines(reliability),
    capacity,
    reliability,
  ];
  const size = largest(all.map(({ capacity }) => capacity));
  const flat = size - Math.min(...all.map(({ capacity }) => capacity)) < 1e-3 * size;
  const marks = designs.map((design, i): ScatterSeriesOption => ({
    type: 'scatter',
    name: design.name,
    data: [point(design)],
    symbol: seriesStyle(theme, design.index % 4).symbol,
    // Designs often coincide: each is drawn smaller than the one beneath it.
    symbolSize: Math.max(9, 20 - 6 * i),
    z: 5 + i,
    itemStyle: { ...seriesStyle(theme, design.index).itemStyle, opacity: 1, borderColor: theme.background },
  }));
  const title = 'Capacity against supply reliability';
  return {
    title,
    caption: frontier.message,
    option: {
      ...baseOption(theme),
      ...legendAbove(theme, ['Least capacity', ...designs.map(({ name }) => name)]),
      tooltip: tooltip(theme, 'item', ([{ seriesName, value }]) => {
        const [, capacity, reliability] = Array.isArray(value) ? (value as number[]) : [];
        return {
          title: seriesName,
          lines: [
            ['Supply reliability', formatProbability(reliability)],
            ['Capacity', `${formatNumber(capacity)} ${unit}`],
          ],
        };
      }),
      xAxis: reliabilityAxis(theme, reliabilities),
      yAxis: {
        ...valueAxis(theme, axisName('Capacity', unit), { scale: !flat }),
        boundaryGap: ['8%', '8%'],
      } as EChartsOption['yAxis'],
      series: [
        {
          type: 'line',
          name: 'Least capacity',
          data: [level, ...frontier.points].map(point),
          symbolSize: 4,
          itemStyle: { color: theme.muted },
          lineStyle: { color: theme.muted, width: 2 },
          markLine: {
            silent: true,
            symbol: 'none',
            precision: 8,
            lineStyle: { color: theme.text, type: 'dashed' },
            label: {
              color: theme.text,
              formatter: () => `Target ${targetText(target)}`,
              position: 'end',
              distance: 2,
              align: 'left',
            },
            data: [{ xAxis: nines(target) }],
          },
        },
        ...marks,
      ],
    },
    table: {
      title,
      columns: [textColumn('Design'), numberColumn('Supply reliability'), numberColumn('Capacity', unit)],
      rows: [
        ...designs.map(({ name, reliability, error, capacity }) =>
          row(name, [probabilityCell(reliability, error), numberCell(capacity, 5, size)]),
        ),
        ...frontier.points.map(({ reliability, capacity }) =>
          row('Least capacity', [probabilityCell(reliability), numberCell(capacity, 5, size)]),
        ),
      ],
    },
  };
}
