/** Calendar months, and months as files write them: "1951-01". */

export const MONTH_NAMES = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');

/** Months since January of the year 0. The remainder by 12 is the calendar month, from 0. */
export function monthNumber(month: string): number {
  return 12 * Number(month.slice(0, -3)) + Number(month.slice(-2)) - 1;
}

export function monthText(number: number): string {
  return `${String(Math.floor(number / 12)).padStart(4, '0')}-${String((number % 12) + 1).padStart(2, '0')}`;
}
