/** The sign of a whole record. Local inflows are often negative, but not nearly always. */
import type { Inquiry } from '../inquiry';
import { countOf } from '../tally';

const CHOICES = [
  { value: 'reverse', label: 'reverse the sign' },
  { value: 'keep', label: 'keep them as losses' },
];
const FEWEST_VALUES = 6;
const NEARLY_ALL = 0.95;

export function judgeSign(values: Float64Array, inquiry: Inquiry): void {
  const [negative, positive] = [countOf(values, (value) => value < 0), countOf(values, (value) => value > 0)];
  const isSuspect = negative >= FEWEST_VALUES && negative >= NEARLY_ALL * (negative + positive);
  const doubt = `${positive ? 'Nearly all' : 'All'} the values are negative or zero, as where withdrawals are booked with a minus sign.`;
  if (isSuspect && inquiry.answer('sign', doubt, CHOICES) === 'reverse') {
    values.forEach((value, i) => (values[i] = 0 - value));
    inquiry.warn('The sign of every value was reversed, as you chose.');
  }
  if (values.reduce((sum, value) => sum + (value || 0), 0) < 0)
    inquiry.warn(
      'The mean is negative. That can be the local inflow of a reach that loses water, but not the flow of a river.',
    );
}
