/** Volumes that behave like a stock of water, or a running total, where the file does not say that they are flows. */
import type { Question } from '@/contract/reading';
import { anyWord, FLOW, wordsOf } from '../cells/words';
import type { Evidence } from '../choosing/evidence';
import type { Inquiry } from '../inquiry';
import { countOf } from '../tally';
import { askIfFlows } from '../volumes/suspicions';
import type { Stepped } from '../volumes/time-step';

const USE = anyWord('use usage supply supplied deliver* consum* pump* production spill*');

/** A reservoir's contents change by less than `change` in that `share` of the steps, and remember the step before. */
const STOCK = {
  monthly: { fewest: 24, change: 0.15, share: 0.5, persistence: 0.75 },
  daily: { fewest: 56, change: 0.04, share: 0.9, persistence: 0.9 },
};
/** Of what is left when the seasons are taken out. A demand is as smooth as a stock, but forgets sooner. */
const LASTING_DEPARTURES = 0.6;

const UNNAMED = 'The file does not say that they are flows.';

/** Whether the only doubt is that the values are as smooth as a stock. */
export function doubtsSmoothness({ message }: Question): boolean {
  return message.endsWith(UNNAMED);
}

function namesFlows({ heading, cells, notes }: Evidence): boolean {
  // The headings of the other columns are among the notes.
  const texts = [heading, cells, ...notes.filter((note) => !heading || !note.includes(heading))];
  return texts.map(wordsOf).some((words) => FLOW.test(words) || USE.test(words));
}

/** The correlation of each value with the one before. */
function persistence(values: Float64Array): number {
  let [n, x, y, xx, yy, xy] = [0, 0, 0, 0, 0, 0];
  for (let i = 1; i < values.length; i++) {
    const [a, b] = [values[i - 1], values[i]];
    if (Number.isNaN(a + b)) continue;
    [n, x, y, xx, yy, xy] = [n + 1, x + a, y + b, xx + a * a, yy + b * b, xy + a * b];
  }
  return (n * xy - x * y) / Math.sqrt((n * xx - x * x) * (n * yy - y * y));
}

function departures(months: Float64Array): Float64Array {
  const means = Array.from({ length: 12 }, (_, month) => {
    const own = months.filter((value, i) => i % 12 === month && !Number.isNaN(value));
    return own.reduce((sum, value) => sum + value, 0) / own.length;
  });
  return months.map((value, i) => value - means[i % 12]);
}

export function judgeStock({ monthly, values }: Stepped, evidence: Evidence, inquiry: Inquiry): void {
  if (inquiry.settings.has('asFlow') || values.some((value) => value < 0) || namesFlows(evidence)) return;
  const limits = monthly ? STOCK.monthly : STOCK.daily;
  const step = monthly ? 'month' : 'day';
  const changes = values
    .subarray(1)
    .map((value, i) => (value - values[i]) / Math.max(value, values[i]))
    .filter(Number.isFinite);
  const [rises, falls] = [countOf(changes, (change) => change > 0), changes.filter((change) => change < 0)];
  if (changes.length + 1 < limits.fewest || rises + falls.length < changes.length / 2) return;

  const onlyRestarts =
    falls.length !== 1 &&
    falls.length <= changes.length / (monthly ? 11 : 300) &&
    falls.every((fall) => fall < -0.5);
  if (onlyRestarts) {
    const finding = `The values ${falls.length ? 'only rise and start anew' : 'never fall'}, as running totals do.`;
    return askIfFlows(`${finding} A record needs the volume of each ${step}.`, finding, inquiry);
  }
  // A fixed release does not change at all, and no reservoir empties in a day.
  const small = countOf(changes, (change) => change && Math.abs(change) < limits.change);
  if (!monthly && falls.some((fall) => fall < -0.9 && fall > -1)) return;
  if (small < limits.share * (rises + falls.length) || !(persistence(values) > limits.persistence)) return;
  const finding = `The values change little from ${step} to ${step}, as the contents of a reservoir do.`;
  if (monthly && changes.length > 48 && !(persistence(departures(values)) > LASTING_DEPARTURES))
    return inquiry.warn(`${finding} Check that they are the volumes that flowed or were used.`);
  askIfFlows(`${finding} ${UNNAMED}`, finding, inquiry);
}
