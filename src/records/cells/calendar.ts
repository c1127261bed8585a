/** The proleptic Gregorian calendar in whole numbers, so that no time zone has a say. */

export const MINUTES_A_DAY = 1440;

export interface CalendarDate {
  readonly year: number;
  readonly month: number;
  /** 0 where the file names only the month. */
  readonly day: number;
  /** Of the day, as written. */
  readonly minute: number;
}

const DAYS_BEFORE = [0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334, 365];

function isLeap(year: number): boolean {
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
}

export function daysInMonth(year: number, month: number): number {
  return DAYS_BEFORE[month] - DAYS_BEFORE[month - 1] + (month === 2 && isLeap(year) ? 1 : 0);
}

/** Days since the end of the year 0. Multiples of 7 are Sundays. */
export function dayNumber({ year, month, day }: Omit<CalendarDate, 'minute'>): number {
  const past = year - 1;
  const leapDays = Math.floor(past / 4) - Math.floor(past / 100) + Math.floor(past / 400);
  return 365 * past + leapDays + DAYS_BEFORE[month - 1] + (month > 2 && isLeap(year) ? 1 : 0) + day;
}

/** Past the year's end, the day runs on in December, where it is no valid date. */
export function fromDayOfYear(year: number, dayOfYear: number): { month: number; day: number } {
  let [month, day] = [1, dayOfYear];
  while (month < 12 && day > daysInMonth(year, month)) day -= daysInMonth(year, month++);
  return { month, day };
}

export function monthNumber({ year, month }: Pick<CalendarDate, 'year' | 'month'>): number {
  return 12 * year + month - 1;
}

export function fromMonthNumber(number: number): { year: number; month: number } {
  return { year: Math.floor(number / 12), month: (number % 12) + 1 };
}

export function fromDayNumber(number: number): Omit<CalendarDate, 'minute'> {
  let year = Math.floor(number / 365.2425) + 2;
  while (dayNumber({ year, month: 1, day: 1 }) > number) year--;
  return { year, ...fromDayOfYear(year, number - dayNumber({ year, month: 1, day: 0 })) };
}

/** So many days on, or months on from a date that names no day. */
export function addSteps(date: Omit<CalendarDate, 'minute'>, steps: number): Omit<CalendarDate, 'minute'> {
  return date.day
    ? fromDayNumber(dayNumber(date) + steps)
    : { ...fromMonthNumber(monthNumber(date) + steps), day: 0 };
}

/** As in "1972-02-29", or "1972-02" with no day. */
export function dateLabel({ year, month, day }: { year: number; month: number; day?: number }): string {
  const two = (value: number): string => String(value).padStart(2, '0');
  return `${String(year).padStart(4, '0')}-${two(month)}${day ? `-${two(day)}` : ''}`;
}
