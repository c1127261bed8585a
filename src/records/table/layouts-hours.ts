/** A row for each day, and a column for each hour or other part of it. */
import { MINUTES_A_DAY } from '../cells/calendar';
import { parseBareTime, parseTime } from '../cells/date-cell';
import { differences } from '../tally';
import type { HeadingRow, Layout, Spread } from './layout';

const FEWEST_READINGS = 4;
const HOUR = /^(?:h|he|hr|hour|hour ending|hora|heure|stunde)? ?(\d\d?) ?(?:h|uhr|時|时)?$/;

function timesOfDay({ cells, words }: HeadingRow, after: number): Spread['columns'] | undefined {
  const hourAt = (column: number): number | null => {
    const match = HOUR.exec(words[column]);
    return match && 60 * Number(match[1]);
  };
  const spellings: ((column: number) => number | null)[] = [
    (column) => parseTime(cells[column]),
    (column) => parseBareTime(cells[column].padStart(4, '0')),
    hourAt,
  ];
  return spellings
    .map((minuteAt) =>
      cells.flatMap((cell, column) => {
        const number = column > after && cell ? minuteAt(column) : null;
        return number === null ? [] : [{ column, number }];
      }),
    )
    .map((columns) =>
      // Midnight after 23:00 closes the day.
      columns.at(-1)?.number === 0
        ? columns.with(-1, { ...columns.at(-1)!, number: MINUTES_A_DAY })
        : columns,
    )
    .find(
      (columns) =>
        columns.length >= FEWEST_READINGS &&
        columns.at(-1)!.number <= MINUTES_A_DAY &&
        differences(columns.map(({ number }) => number)).every(
          (minutes) => minutes === MINUTES_A_DAY / columns.length,
        ),
    );
}

export function withHoursAcross(layout: Layout, headings: readonly HeadingRow[]): Layout {
  if (layout.spread) return layout;
  for (const heading of headings) {
    const columns = timesOfDay(heading, Math.max(...layout.dateColumns));
    if (columns && !layout.dateOf(heading.cells, heading.index))
      return {
        ...layout,
        description: 'A row for each day and a column for each time of day',
        spread: { of: 'minute', columns, named: true },
        headingRow: heading.index,
      };
  }
  return layout;
}
