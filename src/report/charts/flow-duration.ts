import type { FlowRecord } from '@/contract/record';
import { unitLabel, type VolumeUnit } from '@/contract/units';
import { durationCurve, durationTable } from '../tables/flow-duration';
import { volumeCell } from '../tables/record';
import {
  axisName,
  baseOption,
  seriesColour,
  tooltip,
  valueAxis,
  type ChartTheme,
  type Figure,
} from './theme';

/** The axis is logarithmic, as is the custom, unless the river runs dry or hardly varies. */
export function durationFigure(record: FlowRecord, theme: ChartTheme, unit: VolumeUnit = 'Mm3'): Figure {
  const curve = durationCurve(record, unit);
  const [highest, lowest] = [curve[0]?.[1] ?? 0, curve.at(-1)?.[1] ?? 0];
  const table = durationTable(record, unit);
  const colour = seriesColour(theme, 0);
  return {
    title: table.title,
    table,
    option: {
      ...baseOption(theme),
      tooltip: tooltip(theme, 'axis', ([{ dataIndex }]) => {
        const [percent, volume] = curve[dataIndex];
        return {
          title: `Equalled or exceeded in ${percent.toFixed(1)}% of months`,
          lines: [['Volume', `${volumeCell(volume).text} ${unitLabel(unit)}`]],
        };
      }),
      xAxis: valueAxis(theme, axisName('Months with at least this volume', '%'), { min: 0, max: 100 }),
      yAxis: valueAxis(theme, axisName('Volume', `${unitLabel(unit)}/month`), {
        log: lowest > 0 && highest > 10 * lowest,
      }),
      series: [
        {
          type: 'line',
          name: 'Monthly volume',
          data: curve,
          symbol: 'none',
          itemStyle: { color: colour },
          lineStyle: { color: colour, width: 2 },
        },
      ],
    },
  };
}
