/** The storage of one or two capacities through the whole record, with the years in which each runs short. */
import type { LineSeriesOption, ScatterSeriesOption } from 'echarts';
import { formatList, formatNumber } from '@/contract/format';
import type { RecordStorage } from '@/contract/operated';
import { unitLabel } from '@/contract/units';
import { numberCell, numberColumn, row, textColumn } from '../tables/table';
import { sizedText, yearsText } from '../tables/words';
import { legendAbove, lineKey } from './legend';
import { axisName, baseOption, seriesStyle, tooltip, valueAxis, type ChartTheme, type Figure } from './theme';

const MOST_YEARS_NAMED = 8;
const SHORTAGE = 'Shortage';
const DEAD = 'Dead storage';

function failureSentence({ failedYears, years }: RecordStorage, name: string): string {
  if (!failedYears.length) return `${name} is never short.`;
  const which = failedYears.length > MOST_YEARS_NAMED ? '' : `: ${formatList(failedYears.map(String))}`;
  return `${name} is short in ${failedYears.length} of ${yearsText(years.length)}${which}.`;
}

/** `runs` are of one scenario. The first is drawn on top. */
export function recordStorageFigure(runs: readonly RecordStorage[], theme: ChartTheme): Figure {
  const [{ years, periods, deadStorage, inflow }] = runs;
  const unit = unitLabel(runs[0].unit);
  const names = runs.map(({ capacity }) => `${sizedText(capacity)} ${unit}`);
  const reference = Math.max(...runs.map(({ capacity }) => capacity)) || undefined;
  const labels = years.flatMap((year) => periods.map((period) => `${year} ${period}`));
  const times = years.flatMap((year) => periods.map((_, k) => year + (k + 1) / periods.length));
  const [start, end] = [years[0], years.at(-1)! + 1];
  const gapAfter = (t: number): boolean => times[t + 1] - times[t] > 1 + 1e-9;
  const lines = runs.map(({ storage }, i): LineSeriesOption => {
    const style = seriesStyle(theme, i);
    return {
      ...style,
      type: 'line',
      name: names[i],
      data: storage.flatMap((held, t) => [
        [times[t], held],
        ...(gapAfter(t) ? [[times[t] + 0.5, null]] : []),
      ]),
      lineStyle: { color: style.itemStyle.color, width: i ? 1 : 1.5 },
      showSymbol: false,
      z: 4 - i,
    };
  });
  const short = times.filter((_, t) => runs.some(({ shortage }) => shortage[t] > 0));
  const marks: ScatterSeriesOption = {
    type: 'scatter',
    name: SHORTAGE,
    data: short.map((time) => [time, deadStorage]),
    symbol: 'triangle',
    symbolSize: 8,
    itemStyle: { color: theme.bad, opacity: 1 },
    z: 5,
  };
  const dead: LineSeriesOption = {
    type: 'line',
    name: DEAD,
    data: [start, end].map((time) => [time, deadStorage]),
    symbol: 'none',
    itemStyle: { color: theme.text },
    lineStyle: { color: theme.text, type: [1, 4], width: 1.5 },
  };
  const columns = [
    ['Inflow', inflow] as const,
    ...runs.flatMap(({ storage, shortage }, i) => [
      [`Storage, of ${names[i]}`, storage] as const,
      [`Shortage, with ${names[i]}`, shortage] as const,
    ]),
  ];
  const title = 'Storage through the record';
  const skipped = end - start - years.length;
  return {
    title,
    caption: [
      `${runs[0].name}, starting full.`,
      ...runs.map((run, i) => failureSentence(run, `A capacity of ${names[i]}`)),
      ...(skipped ? [`Left out for gaps: ${yearsText(skipped)}; storage is carried across.`] : []),
    ].join(' '),
    option: {
      ...baseOption(theme),
      ...legendAbove(theme, [
        ...[...names, ...(deadStorage ? [DEAD] : [])].map(lineKey),
        ...(short.length ? [SHORTAGE] : []),
      ]),
      tooltip: tooltip(theme, 'axis', ([{ value }]) => {
        const t = Math.max(
          0,
          times.findLastIndex((time) => time <= (value as number[])[0]),
        );
        return {
          title: labels[t],
          lines: columns.map(([name, values]) => [name, `${formatNumber(values[t], 4, reference)} ${unit}`]),
        };
      }),
      xAxis: valueAxis(theme, 'Hydrological year', { min: start, max: end, minInterval: 1, format: String }),
      yAxis: valueAxis(theme, axisName('Storage', unit)),
      series: [...lines, ...(deadStorage ? [dead] : []), ...(short.length ? [marks] : [])],
    },
    table: {
      title,
      columns: [textColumn('Year and period'), ...columns.map(([name]) => numberColumn(name, unit))],
      rows: labels.map((label, t) =>
        row(
          label,
          columns.map(([, values]) => numberCell(values[t], 4, reference)),
        ),
      ),
    },
  };
}
