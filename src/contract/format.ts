/** Numbers for people, the same in the window, the report and the terminal. */

const MISSING = '–';

/** By decimals. Making a format takes far longer than using it. */
const formats: Intl.NumberFormat[] = [];

function fixed(value: number, decimals: number): string {
  formats[decimals] ??= new Intl.NumberFormat('en-US', {
    minimumFractionDigits: decimals,
    maximumFractionDigits: decimals,
  });
  const text = formats[decimals].format(value);
  return /^-[0.]*$/.test(text) ? text.slice(1) : text;
}

/**
 * `digits` significant digits of `reference`, so that a column shares its decimals. In a whole number, digits past
 * both those and the sixth are zeros; with fewer than three `digits` it is a count, and is written in full.
 */
export function formatNumber(value: number | null | undefined, digits = 5, reference = value): string {
  if (value == null || !Number.isFinite(value)) return MISSING;
  const size = Math.abs(reference ?? value);
  if (size === 0) return String(Number(value.toPrecision(digits)));
  if (size < 1e-7) return value.toExponential(Math.min(digits, 3) - 1);
  const wholeDigits = Math.floor(Math.log10(size)) + 1;
  const step = digits < 3 ? 1 : 10 ** (wholeDigits - Math.max(digits, 6));
  return fixed(step > 1 ? Math.round(value / step) * step : value, Math.max(0, digits - wholeDigits));
}

/** A figure that somebody typed, or is to type: at most `digits` digits, and no padding zeros. */
export function formatTyped(value: number, digits: number): string {
  return formatNumber(value, digits).replace(/\.0*$|(\.\d*[1-9])0+$/, '$1');
}

/** To so many significant digits, upward: a capacity that is read off and built must still be enough. */
export function roundedUp(value: number, digits: number): number {
  if (value <= 0) return value;
  const step = 10 ** (Math.floor(Math.log10(value)) + 1 - digits);
  return Number((Math.ceil(value / step - 1e-9) * step).toPrecision(digits + 1));
}

/** A probability with the decimals that its error bound earns. It never rounds up to certainty. */
export function formatProbability(value: number | null | undefined, error = 0): string {
  if (value == null || !Number.isFinite(value)) return MISSING;
  const earned = error > 0 ? Math.ceil(-Math.log10(2 * error)) : 4;
  const decimals = Math.min(4, Math.max(2, earned));
  const step = 10 ** -decimals;
  if (value < 1 && value >= 1 - step / 2) return `>${fixed(1 - step, decimals)}`;
  if (value > 0 && value < step / 2) return `<${fixed(step, decimals)}`;
  return fixed(value, decimals);
}

export function formatSeconds(seconds: number): string {
  return seconds < 1
    ? `${fixed(seconds * 1000, seconds < 0.01 ? 1 : 0)} ms`
    : `${formatNumber(seconds, 3)} s`;
}

/** "a", "a and b", "a, b and c". */
export function formatList(items: readonly string[], joiner: 'and' | 'or' = 'and'): string {
  return items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} ${joiner} ${items.at(-1)}`;
}

/** As `formatList`, but a long list ends "and 7 more" after its `first` items. */
export function formatSome(items: readonly string[], first: number): string {
  const more = items.length - first;
  return formatList(more > 1 ? [...items.slice(0, first), `${more} more`] : items);
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
