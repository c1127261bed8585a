/** Systems side by side, as charts. */
import type { SystemSimulation } from '@/contract/system-simulation';
import { unitLabel } from '@/contract/units';
import type { Basis } from '@/report/tables/system';
import { comparedOutcomes, matched, type ComparedSystems } from '@/report/tables/system-comparison';
import { legendAbove } from '../legend';
import { alongMonths } from '../months';
import { chartedSeries, type Named } from '../charted-series';
import {
  axisName,
  baseOption,
  categoryAxis,
  legend,
  seriesColour,
  seriesStyle,
  valueAxis,
  type ChartTheme,
  type Figure,
} from '../theme';
import { monthsOf, totalOf } from './calendar';

/** With more users, those that go short most often are drawn; the table has all. */
const MOST_USERS = 12;

export function shortageComparisonFigure(systems: ComparedSystems, theme: ChartTheme, basis: Basis): Figure {
  const { outcomes, years } = comparedOutcomes(systems, basis);
  const users = matched(outcomes.map((own) => own.users))
    .map(([name, all]) => ({
      name,
      short: all.map((own) => (own ? 100 * (1 - own.annualReliability.value) : null)),
    }))
    .sort((a, b) => Math.max(...b.short.map(Number)) - Math.max(...a.short.map(Number)));
  const title = `Who goes short, ${years}`;
  const series = systems.map(({ name }, i): Named => [name, users.map(({ short }) => short[i])]);
  const names = users.map(({ name }) => name);
  const { table, tooltip } = chartedSeries(theme, { title, axis: 'User', unit: '% of years' }, names, series);
  return {
    title,
    caption:
      users.length > MOST_USERS
        ? `The ${MOST_USERS} of ${users.length} users that go short most often.`
        : undefined,
    table,
    option: {
      ...baseOption(theme),
      ...legendAbove(
        theme,
        systems.map(({ name }) => name),
      ),
      tooltip,
      xAxis: valueAxis(theme, 'Years with a shortage (%)'),
      yAxis: { ...categoryAxis(theme, '', names.slice(0, MOST_USERS)), inverse: true },
      series: series.map(([name, values], i) => ({
        type: 'bar',
        name,
        data: values.slice(0, MOST_USERS),
        barMaxWidth: 16,
        itemStyle: { color: seriesColour(theme, i) },
      })),
    },
  };
}

/** Of one reservoir, or without its name of all together. It needs the record's series. */
export function storageComparisonFigure(
  systems: ComparedSystems,
  theme: ChartTheme,
  reservoir?: string,
): Figure {
  const months = [...new Set(systems.flatMap(({ record }) => monthsOf(record)))].sort();
  const storageOf = ({ record }: SystemSimulation): (number | null)[] => {
    const own = reservoir === undefined ? totalOf(record, 'storage') : record.series?.[reservoir]?.storage;
    const start = months.indexOf(record.first);
    return months.map((_, t) => own?.[t - start] ?? null);
  };
  const [title, unit] = [`Storage of ${reservoir ?? 'all reservoirs'}`, unitLabel(systems[0].unit)];
  const series = systems.map((own): Named => [own.name, storageOf(own)]);
  const { table, tooltip } = chartedSeries(theme, { title, axis: 'Month', unit }, months, series);
  return {
    title,
    caption: "On the record, at each month's end.",
    table,
    option: {
      ...baseOption(theme),
      ...alongMonths(theme, months),
      ...(theme.name === 'print'
        ? legendAbove(
            theme,
            series.map(([name]) => name),
          )
        : { legend: legend(theme) }),
      tooltip,
      yAxis: valueAxis(theme, axisName('Storage', unit)),
      series: series.map(([name, values], i) => {
        const style = seriesStyle(theme, i);
        return {
          type: 'line',
          name,
          data: [...values],
          ...style,
          lineStyle: { ...style.lineStyle, width: 1.25 },
          showSymbol: false,
        };
      }),
    },
  };
}
