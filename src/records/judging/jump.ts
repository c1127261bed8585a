/**
 * A lasting change of level, such as a change of unit makes: the shift in the mean logarithm of the values between
 * windows on either side of each step, set against their spread. Zeros are passed over, so a dry spell is no jump.
 */
import { dateLabel, fromDayNumber, fromMonthNumber } from '../cells/calendar';
import type { Inquiry } from '../inquiry';
import { indexesTo } from '../lazy';
import type { Stepped } from '../volumes/time-step';

/** The least factor that is asked about, and the least that is warned of. A dam or a diversion can make the second. */
const [IMPLAUSIBLE, NOTABLE] = [300, 15];

interface Test {
  /** Years of values on each side, at most and at least. */
  readonly window: number;
  readonly least: number;
  /** The shift, in standard deviations of the more variable side. */
  readonly spreads: number;
  /** The factor from one value to the next. */
  readonly sudden: number;
}

/** The shorter the change lasts, the sharper it must be, or a wet season or the end of a drought would pass for one. */
const LASTING: Test = { window: 5, least: 3, spreads: 2, sudden: 1 };
const SHARP: Test = { window: 1, least: 0, spreads: 4.5, sudden: 20 };
const CLEAR: Test = { window: 2, least: 1, spreads: 3, sudden: 3 };

interface Jump {
  /** The first step at the new level. */
  readonly at: number;
  readonly factor: number;
}

function jumpFinder({ monthly, values }: Stepped): (test: Test, factor: number) => Jump | undefined {
  const steps = indexesTo(values.length).where((i) => values[i]);
  const logs = Float64Array.from(steps, (i) => Math.log(Math.abs(values[i])));
  const [sums, squares] = [new Float64Array(logs.length + 1), new Float64Array(logs.length + 1)];
  logs.forEach((log, i) => {
    sums[i + 1] = sums[i] + log;
    squares[i + 1] = squares[i] + log * log;
  });
  const mean = (from: number, to: number): number => (sums[to] - sums[from]) / (to - from);
  const variance = (from: number, to: number): number =>
    (squares[to] - squares[from]) / (to - from) - mean(from, to) ** 2;
  const year = monthly ? 12 : 365;

  return ({ window, least, spreads, sudden }, factor) => {
    const fewest = Math.max(monthly ? 3 : 28, least * year);
    let best: { at: number; shift: number; score: number } | undefined;
    for (let i = fewest; i <= logs.length - fewest; i++) {
      const [from, to] = [Math.max(0, i - window * year), Math.min(logs.length, i + window * year)];
      const shift = mean(i, to) - mean(from, i);
      const leap = Math.sign(shift) * (logs[i] - logs[i - 1]);
      if (Math.abs(shift) < Math.log(factor) || leap < Math.log(sudden)) continue;
      if (shift ** 2 < spreads ** 2 * Math.max(variance(from, i), variance(i, to))) continue;
      // Among neighbours that all pass, the true step is the one with the leap.
      const score = Math.abs(shift) + leap;
      if (!best || score > best.score) best = { at: steps[i], shift, score };
    }
    return best && { at: best.at, factor: Math.exp(best.shift) };
  };
}

function dateOf({ monthly, first }: Stepped, { at }: Jump): string {
  return dateLabel(monthly ? fromMonthNumber(first + at) : fromDayNumber(first + at));
}

function finding(stepped: Stepped, jump: Jump): string {
  const times = Number(Math.max(jump.factor, 1 / jump.factor).toPrecision(2)).toLocaleString('en-US');
  return `From ${dateOf(stepped, jump)} the values are about ${times} times ${jump.factor > 1 ? 'larger' : 'smaller'} than before.`;
}

/** The part of the record that is to be read. */
export function judgeJump(stepped: Stepped, inquiry: Inquiry): Stepped {
  const find = jumpFinder(stepped);
  const jump = find(SHARP, IMPLAUSIBLE) ?? find(LASTING, IMPLAUSIBLE);
  if (!jump) {
    const notable = find(CLEAR, NOTABLE) ?? find(LASTING, NOTABLE) ?? find(SHARP, NOTABLE);
    if (notable)
      inquiry.warn(
        `${finding(stepped, notable)} A dam or a diversion can do that, and so can a change of unit.`,
      );
    return stepped;
  }
  const date = dateOf(stepped, jump);
  const part = inquiry.answer('jump', `${finding(stepped, jump)} The unit may change there.`, [
    { value: 'before', label: `read only the part before ${date}` },
    { value: 'after', label: `read only the part from ${date}` },
    { value: 'keep', label: 'the change is real: read all' },
  ]);
  const read = { before: 'Only the part before was', after: 'Only the part from then was', keep: 'All were' }[
    part
  ];
  inquiry.warn(
    `${finding(stepped, jump)} ${read} read, as you chose.${part === 'keep' ? '' : ' Check that the unit is that of this part.'}`,
  );
  if (part === 'keep') return stepped;
  // The level may change back, so the part is judged in its turn.
  const [from, to] = part === 'before' ? [0, jump.at] : [jump.at, undefined];
  return judgeJump(
    { ...stepped, first: stepped.first + from, values: stepped.values.subarray(from, to) },
    inquiry,
  );
}
