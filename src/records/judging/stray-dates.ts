/** Dates far from the rest of the record, as a mistyped year is. A gauge that was shut for decades is none. */
import { dateLabel, monthNumber } from '../cells/calendar';
import { listSome, type Inquiry } from '../inquiry';
import type { Lazy } from '../lazy';
import { bestBy, sortedDistinct } from '../tally';
import type { Entry } from '../volumes/entries';

const CHOICES = [
  { value: 'drop', label: 'leave those lines out' },
  { value: 'keep', label: 'keep the dates as written' },
];

/** In months: a break that parts a record, one that is worth a warning, and one that no gauge has had. */
const [BREAK, LONG_BREAK, IMPOSSIBLE_BREAK] = [12, 12 * 20, 12 * 150];
const SMALL_SHARE = 0.2;
const MOST_STRETCHES = 200;

interface Stretch {
  readonly first: number;
  last: number;
  months: number;
}

function stretchesOf(months: Float64Array): Stretch[] {
  const stretches: Stretch[] = [];
  for (const month of sortedDistinct(months.slice())) {
    const open = stretches.at(-1);
    if (open && month - open.last <= BREAK) Object.assign(open, { last: month, months: open.months + 1 });
    else stretches.push({ first: month, last: month, months: 1 });
  }
  return stretches;
}

const holds = ({ first, last }: Stretch, month: number): boolean => month >= first && month <= last;

/** Whether its rows stand in the file just where the rows around them leave a hole. */
function fillsHole(stretch: Stretch, months: Float64Array): boolean {
  const from = months.findIndex((month) => holds(stretch, month));
  const to = months.findLastIndex((month) => holds(stretch, month));
  const isOneRun = months.subarray(from, to).every((month) => holds(stretch, month));
  const [before, after] = [months[from - 1], months[to + 1]];
  const inOrder = [months[from - 2] - before, months[to + 2] - after].every((step) => !(Math.abs(step) > 1));
  return isOneRun && inOrder && Math.abs(after - before) <= stretch.months + 1;
}

/** The entries that are to be read. */
export function judgeStrayDates(entries: Lazy<Entry>, inquiry: Inquiry): Lazy<Entry> {
  const months = entries.numbers(monthNumber);
  const stretches = stretchesOf(months);
  if (stretches.length < 2 || stretches.length > MOST_STRETCHES) return entries;
  const sizes = new Map(
    stretches.map((one) => [one, months.reduce((sum, month) => sum + Number(holds(one, month)), 0)]),
  );
  const main = bestBy(stretches, (stretch) => sizes.get(stretch)!)!;
  // A yearly table has no main stretch, and is refused for its step.
  if (sizes.get(main)! < 3) return entries;
  const apart = (stretch: Stretch): number => {
    const at = stretches.indexOf(stretch);
    return stretch.first > main.last
      ? stretch.first - stretches[at - 1].last
      : stretches[at + 1].first - stretch.last;
  };
  const today = 12 * new Date().getUTCFullYear() + 11;
  const isSmall = (stretch: Stretch): boolean =>
    stretch.months <= 12 && sizes.get(stretch)! <= SMALL_SHARE * months.length;
  const others = stretches.filter((stretch) => stretch !== main);
  const isImpossible = (stretch: Stretch): boolean =>
    others.some(
      (step) =>
        apart(step) > IMPOSSIBLE_BREAK &&
        (step.first > main.last ? stretch.first >= step.first : stretch.first <= step.first),
    );
  const strays = others.filter(
    (stretch) =>
      isImpossible(stretch) ||
      (isSmall(stretch) && ((stretch.first > today && main.last <= today) || fillsHole(stretch, months))),
  );
  const finding = (some: readonly Stretch[]): string => {
    const found = entries.filter((_, i) => some.some((stretch) => holds(stretch, months[i])));
    const lines = listSome([...new Set(found.map(({ line }) => String(line)))]);
    const years = [...new Set([main.first, main.last].map((month) => Math.floor(month / 12)))].join(' to ');
    return `The date ${dateLabel(found.first)} (line ${lines}) lies far from most others, which are of ${years}.`;
  };
  const lone = others.filter(
    (stretch) => !strays.includes(stretch) && isSmall(stretch) && apart(stretch) > LONG_BREAK,
  );
  if (lone.length) inquiry.warn(`${finding(lone)} Check its year.`);
  if (!strays.length) return entries;
  const drop =
    inquiry.answer('strayDates', `${finding(strays)} Its year may be mistyped.`, CHOICES) === 'drop';
  inquiry.warn(`${finding(strays)} Such lines were ${drop ? 'left out' : 'kept'}, as you chose.`);
  return drop ? entries.filter((_, i) => !strays.some((stretch) => holds(stretch, months[i]))) : entries;
}
