/** Numbers that no river made: gap markers that the file does not declare. */
import { listSome, quote, type Inquiry } from '../inquiry';
import type { Lazy } from '../lazy';
import { countOf } from '../tally';
import type { Entry } from '../volumes/entries';

const CHOICES = [
  { value: 'gaps', label: 'take them as gaps' },
  { value: 'keep', label: 'keep them as water' },
];

const FEWEST_VALUES = 12;
/** So many times the size of every other value is beyond any flood or loss. */
const OUT_OF_REACH = 20;
/** True losses, as in local inflows, come in all sizes. A marker is so many times the next. */
const APART = 3;
/** A file may have a marker for each kind of gap. */
const MOST_MARKERS = 3;

/** The first few distinct values from one end of a sorted list, each with its count. */
function outermost(sorted: Float64Array): { value: number; count: number }[] {
  const found: { value: number; count: number }[] = [];
  for (const value of sorted) {
    if (found.at(-1)?.value === value) found.at(-1)!.count++;
    else if (found.push({ value, count: 1 }) > MOST_MARKERS + 1) break;
  }
  return found;
}

function oddValues(values: Float64Array): number[] {
  const sorted = values.slice().sort().subarray(0, countOf(values, Number.isFinite));
  if (sorted.length < FEWEST_VALUES) return [];
  const low = outermost(sorted);
  const [top, next] = outermost(sorted.reverse());
  const isHigh = top.count > 1 && next?.value > 0 && top.value > OUT_OF_REACH * next.value;
  const flood = Math.max(0, isHigh ? next.value : top.value);

  const negative = low.filter(({ value }) => value < 0);
  const last = negative.slice(0, MOST_MARKERS).findLastIndex((_, i) => {
    const loss = -(negative[i + 1]?.value ?? 0);
    return negative.slice(0, i + 1).every(({ value, count }) => {
      if (flood > 0 && -value > OUT_OF_REACH * Math.max(flood, loss)) return true;
      if (count < 2 || -value < APART * loss) return false;
      // A small one must be the only negative, and round: -0.01 is only a gauge that reads low.
      return (
        (flood > 0 && -value > flood) ||
        (!loss && value <= -1 && /^-(10*|9+(\.9+)?|(\d)\3+)$/.test(String(value)))
      );
    });
  });
  return [...negative.slice(0, last + 1), ...(isHigh ? [top] : [])].map(({ value }) => value);
}

/** Turns them into gaps, if the user says so. */
export function judgeOddValues(values: Float64Array, entries: Lazy<Entry>, inquiry: Inquiry): void {
  const odd = oddValues(values);
  if (!odd.length) return;
  const isOdd = (value: number): boolean => odd.includes(value);
  const count = countOf(values, isOdd);
  const { line } = entries.get(values.findIndex(isOdd));
  const cells = listSome(odd.map((value) => quote(entries.get(values.indexOf(value)).cell)));
  const finding =
    count === 1
      ? `The value ${cells} in line ${line} is unlike any other`
      : `${count} values are ${cells}, the first in line ${line}, unlike any others`;
  if (inquiry.answer('oddValues', `${finding}. Such a number often marks a gap.`, CHOICES) === 'keep') return;
  values.forEach((value, i) => isOdd(value) && (values[i] = NaN));
  inquiry.warn(`Taken as gaps, as you chose: ${cells}.`);
}
