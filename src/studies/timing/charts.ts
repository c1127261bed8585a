/** The timeline of a plan: a user's reliability with and without it, and the storage that each case builds. */
import { sum } from '@/common/arithmetic';
import { formatProbability } from '@/contract/format';
import type { SystemOperation } from '@/contract/system-solution';
import { unitLabel } from '@/contract/units';
import { chartedSeries, type Named } from '@/report/charts/charted-series';
import { legendAbove, lineKey } from '@/report/charts/legend';
import {
  axisName,
  baseOption,
  categoryAxis,
  seriesStyle,
  shorten,
  tooltip,
  valueAxis,
  type ChartTheme,
  type Figure,
} from '@/report/charts/theme';
import { numberColumn, probabilityCell, row, textColumn } from '@/report/tables/table';
import { builtBy } from './future';
import { weakest } from './tables';
import { caseLabel, type Timed } from './words';

const NAME_LENGTH = 16;

function yearLabels({ options: { startYear, horizon } }: Timed): string[] {
  return Array.from({ length: horizon + 1 }, (_, year) => String(startYear + year));
}

/** The user that first calls for a reservoir comes first. */
export function aimedUsers({ timeline, plans }: Timed): string[] {
  const first = plans[0].firstFailure?.users[0] ?? weakest(timeline.map(({ unbuilt }) => unbuilt));
  const all = timeline[0].unbuilt.record.users.flatMap(({ name, target }) => (target === null ? [] : name));
  return [...new Set([first, ...all])];
}

export function reliabilityFigure(timed: Timed, theme: ChartTheme, user = aimedUsers(timed)[0]): Figure {
  const { timeline, plans, years } = timed;
  const [{ builds }] = plans;
  const labels = yearLabels(timed);
  const own = ({ users }: SystemOperation): SystemOperation['users'][number] =>
    users.find(({ name }) => name === user)!;
  const course = (which: 'planned' | 'unbuilt', recorded = false): number[] =>
    timeline.map(
      ({ [which]: { record, synthetic } }) => own((!recorded && synthetic) || record).reliability.value,
    );
  const lines = [
    { name: builds.length ? 'With the plan' : 'As it stands', values: course('planned') },
    ...(builds.length ? [{ name: 'Nothing built', values: course('unbuilt') }] : []),
    ...(years
      ? [
          {
            name: builds.length ? 'The plan, on the record' : 'On the record',
            values: course('planned', true),
          },
        ]
      : []),
  ];
  const target = own(timeline[0].planned.record).target!;
  const title = `Reliability of ${user}`;
  const marks = [...new Set(builds.map(({ year }) => year))].map((year) => ({
    xAxis: year,
    label: {
      formatter: () =>
        shorten(builds.flatMap((build) => (build.year === year ? build.name : [])).join(', '), NAME_LENGTH),
    },
  }));
  return {
    title,
    caption: `The share of years with no shortage, at the demand and inflow of each year.${builds.length ? ' An upright line marks a reservoir that enters service.' : ''}${years ? ' The search never saw these synthetic years, so a line may cross the target a little sooner or later than the plan has it.' : ''}`,
    table: {
      title,
      columns: [textColumn('Year'), ...lines.map(({ name }) => numberColumn(name))],
      rows: timeline.map(({ year }, i) =>
        row(
          labels[year],
          lines.map(({ values }) => probabilityCell(values[i], 1e-3)),
        ),
      ),
    },
    option: {
      ...baseOption(theme),
      ...legendAbove(theme, [...lines.map(({ name }) => name), lineKey('Target')]),
      tooltip: tooltip(theme, 'axis', ([{ dataIndex }]) => ({
        title: labels[timeline[dataIndex].year],
        lines: lines.map(({ name, values }) => [name, formatProbability(values[dataIndex], 1e-3)]),
      })),
      xAxis: categoryAxis(theme, 'Year', labels, true),
      yAxis: valueAxis(theme, 'Reliability', { scale: true }),
      series: [
        ...lines.map(({ name, values }, i) => ({
          type: 'line' as const,
          name,
          data: timeline.map(({ year }, t) => [year, values[t]]),
          ...seriesStyle(theme, i),
          symbolSize: 5,
          showAllSymbol: true,
          z: 3 + lines.length - i,
        })),
        {
          type: 'line',
          name: 'Target',
          data: timeline.map(({ year }) => [year, target]),
          symbol: 'none',
          itemStyle: { color: theme.text },
          lineStyle: { color: theme.text, width: 1.5, type: [7, 3] },
          markLine: {
            silent: true,
            symbol: 'none',
            data: marks,
            label: { position: 'end', distance: 2, color: theme.text },
            lineStyle: { color: theme.muted, type: [2, 2] },
          },
        },
      ],
    },
  };
}

export function storageFigure(timed: Timed, theme: ChartTheme): Figure {
  const labels = yearLabels(timed);
  const unit = unitLabel(timed.system.unit);
  const title = 'New storage in service';
  const lines = timed.plans.map(({ case: name, builds, beyondReach }): Named => [
    caseLabel(timed, name),
    labels.map((_, year) =>
      year >= (beyondReach?.year ?? Infinity)
        ? null
        : sum(builtBy(builds, year).map(({ capacity }) => capacity)),
    ),
  ]);
  const charted = chartedSeries(theme, { title, axis: 'Year', unit }, labels, lines);
  return {
    title,
    caption: `Each step is a reservoir built, in the cheapest plan of that case.${timed.plans.some(({ beyondReach }) => beyondReach) ? ' A line ends where nothing suffices.' : ''}`,
    table: charted.table,
    option: {
      ...baseOption(theme),
      ...legendAbove(
        theme,
        lines.map(([name]) => lineKey(name)),
      ),
      tooltip: charted.tooltip,
      xAxis: categoryAxis(theme, 'Year', labels, true),
      yAxis: valueAxis(theme, axisName('Capacity', unit), { min: 0 }),
      series: lines.map(([name, data], i) => {
        const style = seriesStyle(theme, i);
        const lineStyle = { ...style.lineStyle, width: i ? 1.5 : 3 };
        return { type: 'line', step: 'end', name, data: [...data], ...style, lineStyle, symbol: 'none' };
      }),
    },
  };
}
