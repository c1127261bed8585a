/** One cell as a date or a time, in any common spelling. What the cell leaves open stays open. */
import type { CalendarDate } from './calendar';
import { monthByName } from './month-names';

export interface WrittenDate extends CalendarDate {
  /** What may have been written in another order: the fields then hold the reading as day, month, year. */
  readonly open?: 'day-month' | 'all';
  readonly shortYear?: boolean;
  readonly utc?: boolean;
}

const CLOCK = String.raw`(\d\d?):(\d\d)(?::\d\d(?:[.,]\d+)?)?\s?([ap]\.?m\.?)?\s?(z|[a-z]{3,4}|[+-]\d\d(?::?\d\d)?)?`;
const TIME = new RegExp(`^${CLOCK}$`, 'i');
const TRAILING_TIME = new RegExp(`(?:T|,?\\s+|[_:])${CLOCK}$`, 'i');
const LEADING_TIME = /^(\d\d?:\d\d(?::\d\d)?)[ _](?=\d)/;
/** From one time to another, of which the first counts. */
const INTERVAL = /^(\d[\d./-]{7,9}[ T]\d\d:\d\d(?::\d\d)?) ?[-–/] ?\d[\d./-]{7,9}[ T]\d\d:[\d:]+$/;
const THREE_NUMBERS = /^(\d{1,4})[-./](\d\d?)[-./](\d{1,4})$/;
/** What loggers write, and so what most of the longest files hold. */
const LOGGED = /^\d{4}-\d\d-\d\d[T ]\d\d:\d\d(?::\d\d)?$/;
const COMPACT = /^(\d{8})(?:[ T/]?(\d\d)(\d\d)?(?:\d\d)?Z?)?$/;
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,?\s+/i;

function minuteOf([, hour, minute, half]: RegExpExecArray): number {
  const hours = half ? (Number(hour) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hour);
  return 60 * hours + Number(minute);
}

export function parseTime(cell: string): number | null {
  const match = TIME.exec(cell);
  return match && minuteOf(match);
}

/** "0900" or "2400", as HEC-DSS and CDEC write a time. Odd minutes are left out: they are more often a flow. */
export function parseBareTime(cell: string): number | null {
  if (!/^(([01]\d|2[0-3])([0-5][05]|59)|2400)$/.test(cell)) return null;
  return 60 * Number(cell.slice(0, 2)) + Number(cell.slice(2));
}

function withBareTime(cell: string): WrittenDate | null {
  const match = /^(.{6,}?)(?:,? +|[T_:])(\d{4})(?: ?(?:hrs?|h|[A-Z]{1,2}[SD]T))?$/.exec(cell);
  const minute = match && parseBareTime(match[2]);
  const date = minute === null ? null : dayPart(match![1]);
  return date?.day ? { ...date, minute: minute! } : null;
}

/** Years that digits alone, with no heading or date separator, may be taken for. */
export function isLikelyYear(year: number): boolean {
  return year >= 1600 && year < 2300;
}

function dated(year: string, month: number, day: number, open?: WrittenDate['open']): WrittenDate | null {
  if (year.length !== 4 && year.length !== 2) return null;
  if (!(month >= 1 && month <= (open ? 31 : 12) && day <= (open === 'all' ? 99 : 31))) return null;
  if (open === 'day-month' && (day < 1 || Math.min(day, month) > 12)) return null;
  return { year: Number(year), month, day, minute: 0, open, shortYear: year.length === 2, utc: false };
}

function compactDate(text: string): WrittenDate | null {
  const part = (from: number, to: number): number => Number(text.slice(from, to));
  if (isLikelyYear(part(0, 4)) && part(4, 6) <= 12 && (text.length === 6 || part(6, 8) > 0))
    return dated(text.slice(0, 4), part(4, 6), part(6, 8));
  if (text.length === 6 || !isLikelyYear(part(4, 8))) return null;
  return dated(text.slice(4), part(2, 4), part(0, 2), 'day-month');
}

function numericDate(text: string, a: string, b: string, c?: string): WrittenDate | null {
  if (c === undefined) {
    const [year, month] = a.length === 4 ? [a, b] : [b, a];
    // "1990.05" may as well be a number, and "1,1990" is one.
    if (/[.,\s]/.test(text) && (text.includes(',') || month.length < 2 || !isLikelyYear(Number(year))))
      return null;
    return year.length === 4 && month.length <= 2 ? dated(year, Number(month), 0) : null;
  }
  if (b.length > 2 || text.includes(',')) return null;
  if (a.length === 4)
    return c === '00' || (c.length <= 2 && Number(c) > 0) ? dated(a, Number(b), Number(c)) : null;
  return a.length > 2 ? null : dated(c, Number(b), Number(a), c.length === 4 ? 'day-month' : 'all');
}

function namedDate(numbers: readonly string[], month: number): WrittenDate | null {
  if (numbers.length === 1) return dated(numbers[0].padStart(2, '0'), month, 0);
  const [year, day] = numbers[0].length === 4 ? numbers : numbers.toReversed();
  return Number(day) > 0 ? dated(year, month, Number(day)) : null;
}

function dayPart(text: string): WrittenDate | null {
  const common = THREE_NUMBERS.exec(text);
  if (common) return numericDate(text, common[1], common[2], common[3]);
  if (/^(\d{6}|\d{8})$/.test(text)) return compactDate(text);
  if (/^[-+]|[^\p{L}\p{M}\d\s.,/_'’‐-―-]/u.test(text)) return null;
  const parts = text.replace(WEEKDAY, '').match(/\d+|[\p{L}\p{M}]+/gu) ?? [];
  const numbers = parts.filter((part) => /^\d/.test(part));
  const words = parts.filter((part) => !/^(\d+|st|nd|rd|th|er|de|of|m|年|月|日)$/i.test(part));
  if (words.length === 0)
    return numbers.length === 2 || numbers.length === 3
      ? numericDate(text, numbers[0], numbers[1], numbers[2])
      : null;
  if (words.length > 1 || numbers.length < 1 || numbers.length > 2) return null;
  // A Roman numeral beside one short number is more often a code, such as "X1".
  if (words[0].length < 3 && !numbers.some((number) => number.length === 4)) return null;
  const month = monthByName(words[0]);
  return month ? namedDate(numbers, month) : null;
}

function loggedDate(cell: string): WrittenDate | null {
  const pair = (at: number): number => 10 * (cell.charCodeAt(at) - 48) + cell.charCodeAt(at + 1) - 48;
  const [year, month, day] = [100 * pair(0) + pair(2), pair(5), pair(8)];
  if (month < 1 || month > 12 || day > 31) return null;
  return {
    year,
    month,
    day,
    minute: 60 * pair(11) + pair(14),
    open: undefined,
    shortYear: false,
    utc: false,
  };
}

export function parseDate(cell: string): WrittenDate | null {
  if (cell.length < 5 || cell.length > 48) return null;
  if (LOGGED.test(cell)) return loggedDate(cell);
  if (THREE_NUMBERS.test(cell)) return dayPart(cell);
  const compact = COMPACT.exec(cell);
  if (compact) {
    const date = compactDate(compact[1]);
    return date && { ...date, minute: 60 * Number(compact[2] ?? 0) + Number(compact[3] ?? 0) };
  }
  const leading = LEADING_TIME.exec(cell);
  if (leading) {
    const date = dayPart(cell.slice(leading[0].length));
    return date && { ...date, minute: parseTime(leading[1])! };
  }
  const interval = INTERVAL.exec(cell);
  if (interval) return parseDate(interval[1]);
  const time = TRAILING_TIME.exec(cell);
  if (!time) return dayPart(cell.replace(/(?<=\d)(Z| UTC|\*)$/, '')) ?? withBareTime(cell);
  const date = dayPart(cell.slice(0, time.index));
  return date && { ...date, minute: minuteOf(time), utc: /^(z|utc|\+00:?(00)?)$/i.test(time[4] ?? '') };
}

/** A spreadsheet's count of days, in which 1 March 1900 is day 61. */
export function parseSerialDate(cell: string): WrittenDate | null {
  if (!/^\d{2,5}([.,]\d+)?$/.test(cell)) return null;
  const serial = Number(cell.replace(',', '.'));
  if (serial < 61) return null;
  const date = new Date(Date.UTC(1899, 11, 30) + Math.round(serial * 1440) * 60_000);
  return {
    year: date.getUTCFullYear(),
    month: date.getUTCMonth() + 1,
    day: date.getUTCDate(),
    minute: 60 * date.getUTCHours() + date.getUTCMinutes(),
  };
}

export interface YearLabel {
  readonly year: number;
  /** As "1990/91", whose `year` is the first. */
  readonly spans: boolean;
}

export function parseYear(cell: string): YearLabel | null {
  const match = /^(?:WY ?|X)?(\d{1,4})(?:\.0+)?(?: ?[-–/] ?(\d{4}|\d\d))? ?[*a-z年]?$/i.exec(cell);
  if (!match) return null;
  const year = Number(match[1]);
  if (match[2] && Number(match[2]) !== (year + 1) % 10 ** match[2].length) return null;
  return { year, spans: match[2] !== undefined };
}
