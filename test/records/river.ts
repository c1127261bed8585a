/** An invented river, and the means to write it as a file and read it back. Its volumes are worked out with Date. */
import { expect } from 'vitest';
import { inspectRecord } from '@/records/read';

const two = (value) => String(value).padStart(2, '0');
export const NAMES = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');

function dated(time, i) {
  const date = new Date(time);
  const [y, m, d] = [date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate()];
  const q = ((i * 37) % 101) + 1.25;
  return {
    i,
    y,
    m,
    d,
    mm: two(m),
    dd: two(d),
    yy: two(y % 100),
    mon: NAMES[m - 1],
    iso: `${y}-${two(m)}-${two(d)}`,
    q,
    qc: String(q).replace('.', ','),
  };
}

/** By default December 1999 to March 2000, with its leap day. */
export function days(from = '1999-12-01', count = 122) {
  return Array.from({ length: count }, (_, i) => dated(Date.parse(from) + i * 86_400_000, i));
}

export function months(year = 1999, month = 1, count = 36) {
  return Array.from({ length: count }, (_, i) => dated(Date.UTC(year, month - 1 + i), i));
}

export const DAYS = days();
export const MONTHS = months();

export function chunks(items, size = 12) {
  return Object.values(Object.groupBy(items, (_, i) => Math.floor(i / size)));
}

export function volumesOf(steps, factor) {
  const volumes = {};
  for (const step of steps) {
    const key = `${step.y}-${step.mm}`;
    volumes[key] = (volumes[key] ?? 0) + step.q * (typeof factor === 'function' ? factor(step) : factor);
  }
  return volumes;
}

/** Mm³ from 1 m³/s for a day, and for a month; from 1 cfs for a day; and from an acre-foot. */
export const CUMEC_DAY = 0.0864;
export const cumecMonth = ({ y, m }) => CUMEC_DAY * new Date(Date.UTC(y, m, 0)).getUTCDate();
export const CFS_DAY = CUMEC_DAY * 0.3048 ** 3;
export const ACRE_FOOT = (43_560 * 0.3048 ** 3) / 1e6;

export const file = (head, steps, line, foot = '') =>
  [head, ...steps.map(line), foot].filter(Boolean).join('\n');

export function inspect(content, options = {}) {
  return inspectRecord(
    typeof content === 'string' ? new TextEncoder().encode(content) : content,
    'river.csv',
    options,
  );
}

export async function read(content, options = {}) {
  const { record, question, refusal } = await inspect(content, options);
  expect(question?.message ?? refusal).toBeNull();
  return record;
}

export async function expectVolumes(content, volumes, options = {}) {
  const record = await read(content, options);
  const found = record.months.filter(({ volume }) => volume !== null);
  expect(found.map(({ month }) => month)).toEqual(Object.keys(volumes));
  for (const { month, volume } of found)
    expect(Math.abs(volume - volumes[month])).toBeLessThanOrEqual(1e-10 * Math.abs(volume));
  return record;
}

export async function expectQuestion(content, option, options = {}) {
  const { question, refusal } = await inspect(content, options);
  expect(question?.option ?? refusal).toBe(option);
  return question;
}

export async function expectRefusal(content, cause, options = {}) {
  const { question, refusal } = await inspect(content, options);
  expect(refusal ?? question ?? 'a record').toMatch(cause);
}

export function except(volumes, ...gaps) {
  return Object.fromEntries(Object.entries(volumes).filter(([month]) => !gaps.includes(month)));
}

export const CUMECS = volumesOf(DAYS, CUMEC_DAY);
export const M3S = { unit: 'm3/s' };
export const MM3 = { unit: 'Mm3' };
export const daily = (head, cell = (s) => s.q, steps = DAYS) =>
  file(head, steps, (s) => `${s.iso},${cell(s)}`);
