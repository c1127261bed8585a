/** Units of flow and volume, in the spellings that files use. */
import { CUBIC_METRES, unitLabel } from '@/contract/units';
import { fold } from './words';

export interface FlowUnit {
  /** A spelling that reads back as this unit. */
  readonly name: string;
  /** Of one unit; for a unit `perArea`, on each km² of catchment. */
  readonly cubicMetres: number;
  /** The time that a rate is counted over; null for a volume. */
  readonly per: keyof typeof SECONDS | 'month' | null;
  readonly perArea: boolean;
}

export const SECONDS = { s: 1, min: 60, h: 3600, day: 86_400 } as const;

const CUBIC_FOOT = 0.028316846592;
const US_GALLON = 0.003785411784;
/** "3", or what a wrong code page makes of "³". */
const CUBED = String.raw`(?:\^|\*\*|a|<sup>)?(?:[3?\ufffdłі]|i¿1⁄2)(?:</sup>)?`;

type Amount = readonly [name: string, cubicMetres: number, spellings: string, per?: FlowUnit['per']];
const AMOUNTS: readonly Amount[] = [
  ['m3', 1, 'cumecs?|cms|cbm/s|mc/s(?:ec)?|m\\?s', 's'],
  ['ft3', CUBIC_FOOT, 'cfs|cusecs?|second[- ]feet', 's'],
  ['1000 ft3', 1e3 * CUBIC_FOOT, 'kcfs', 's'],
  ['l', 1e-3, 'lps', 's'],
  ['ML', 1e3, 'mld', 'day'],
  ['million US gal', 1e6 * US_GALLON, 'us[ -]?mgd', 'day'],
  ['million imperial gal', 4546.09, 'imp(?:erial)?[ -]?mgd', 'day'],
  ['US gal', US_GALLON, 'us gal(?:lon)?s?'],
  ['imperial gal', 0.00454609, 'imperial gal(?:lon)?s?'],
  ['km3', 1e9, `km${CUBED}|bcm|cubic kilomet(?:re|er)s?`],
  ['Mm3', 1e6, `[mh]m${CUBED}|m m3|mcm|cubic hectomet(?:re|er)s?|hectometros cubicos`],
  ['1000 m3', 1e3, `dam${CUBED}|cubic de[ck]amet(?:re|er)s?`],
  ['l', 1e-3, `dm${CUBED}|lit(?:re|er|ro)s?|l(?=[ ._]?/|[ ._]s)`],
  [
    'm3',
    1,
    `[mм]${CUBED}|cu(?:bic|\\.)? ?m(?:et(?:re|er)s?)?|met(?:re|ro)s cub(?:e|ico)s|kubikmeter|куб\\.? ?м`,
  ],
  ['ft3', CUBIC_FOOT, `ft${CUBED}|cu(?:bic|\\.)? ?f(?:ee|oo)?t`],
  ['kaf', CUBIC_METRES.kaf, '[kt]af|kac(?:re)?-?ft'],
  ['million acre-ft', 1e3 * CUBIC_METRES.kaf, 'maf'],
  ['acre-ft', CUBIC_METRES['acre-ft'], 'ac(?:re)?[-. ]{0,2}f(?:ee|oo)?t|af'],
  ['ML', 1e3, 'ml|mega ?lit(?:re|er)s?'],
  ['GL', 1e6, 'gl|giga ?lit(?:re|er)s?'],
  ['mm', 1e3, String.raw`mm(?![-/.\s](?:dd|yy))(?<!(?:yy|dd|hh)[-/.:]{1,2}mm)(?<!(?:^|\s)(?:yyyy|year)\smm)`],
];
const MULTIPLIERS: readonly (readonly [factor: number, word: string, spellings: string])[] = [
  [1e9, 'billion', String.raw`billions?|10(?:\^|\*\*)9|1e\+?0?9`],
  [1e6, 'million', String.raw`mill?i?on(?:s|es|en)?|mio|mill|mln|10(?:\^|\*\*)6|1e\+?0?6|1[, ]?000[, ]?000`],
  [
    1e3,
    '1000',
    String.raw`thousands?|tausend|tsd|tis|tys|miles|10(?:\^|\*\*)3|1e\+?0?3|1[, ]?000'?s?|'000s?|000s`,
  ],
];
const TIMES: readonly (readonly [FlowUnit['per'], string])[] = [
  ['s', 's|se[ckg]|seconds?|seconde|segundo|sekunde|с|сек'],
  ['min', 'min|minute'],
  ['h', 'h|hr|hour'],
  ['day', 'd|day|j|jour|dia|tag|den'],
  ['month', 'mo|mon|mth|month|mes|mois|monat'],
];

const groups = (spellings: readonly string[]): string =>
  spellings.map((spelling) => `(${spelling})`).join('|');
const UNIT = new RegExp(
  String.raw`(?<![\p{L}\d])(?:(?:${groups(MULTIPLIERS.map((entry) => entry[2]))})\.? ?(?:of |de |x )?)?` +
    `(?:${groups(AMOUNTS.map((entry) => entry[2]))})` +
    String.raw`(?:(?: ?/ ?| per | pro | por | par |[ .·*p]?)(?:${groups(TIMES.map((entry) => entry[1]))})(?:[ .]?\^?\(?-?1\)?)?)?` +
    String.raw`( ?[/. ] ?km\^?-?2|-days?| days)?(?![\p{L}\d])`,
  'gu',
);
/** What, beside a unit, may change its size. */
const LOOSE_MULTIPLIER =
  /(?<!\p{L})(thousands?|millions?|hundreds?|mil|mio|tsd|tausend)(?!\p{L})|(?<!\p{L})[x×*/] ?10+(?!\d)|10\^|'000|\(1?,?000s?\)/u;
const UNREAD_BEFORE = /(?<![\d.,])(10+|10[369]|0[.,]0*1|(?<!\p{L})[km])[ .]?$/u;
const UNREAD_AFTER = /^( ?\/ ?| per )\p{L}|^ (a|y|yr|ha)-1/u;

const SHORT_NAMES: Readonly<Record<string, string>> = {
  'ft3/s': 'cfs',
  '1000 ft3/s': 'kcfs',
  'million US gal/day': 'US mgd',
  'million imperial gal/day': 'imperial mgd',
  'million m3': 'Mm3',
  '1000 acre-ft': 'kaf',
};

function unitOf(match: RegExpExecArray): FlowUnit {
  let group = 1;
  const matched = <T>(table: readonly T[]): T | undefined => {
    const start = group;
    group += table.length;
    return table.find((_, i) => match[start + i] !== undefined);
  };
  const [factor, word] = matched(MULTIPLIERS) ?? [1, ''];
  const [amount, cubicMetres, , ownTime] = matched(AMOUNTS)!;
  const time = matched(TIMES)?.[0];
  const per = ownTime ?? time ?? null;
  const suffix = match[group] ?? '';
  const spelt = `${word && `${word} `}${amount}${per ? `/${per}` : ''}`;
  const name = SHORT_NAMES[spelt] ?? spelt;
  if (per === 's' && suffix.includes('day'))
    return {
      name: `${name}-days`,
      cubicMetres: factor * cubicMetres * SECONDS.day,
      per: null,
      perArea: false,
    };
  const specific = suffix.includes('km');
  return {
    name: specific ? `${name}/km2` : name,
    cubicMetres: factor * cubicMetres,
    per,
    perArea: specific || amount === 'mm',
  };
}

export interface Mention {
  readonly unit: FlowUnit;
  readonly before: string;
  readonly after: string;
  /** Something beside it, such as "/year" or "x 100", was not understood. */
  readonly unsure: boolean;
}

function folded(text: string): string {
  return fold(text.replace(/10([³⁶⁹])/g, '10^$1 ').replace(/_|(?<=UNIT)(?=[a-z])/g, ' '))
    .replaceAll('−', '-')
    .replace(/\bper[- ](aver|cum)\b/g, '') // HEC-DSS names its means and totals so.
    .replace(/(?<=cubic|\bper|millions?|thousands?|mega|giga)-|-(?=per\b)/g, ' ')
    .replace(/ +/g, ' ');
}

export function unitsIn(original: string): Mention[] {
  const text = folded(original);
  return [...text.matchAll(UNIT)].map((match) => {
    const [before, after] = [text.slice(0, match.index), text.slice(match.index + match[0].length)];
    const unsure =
      UNREAD_BEFORE.test(before) || UNREAD_AFTER.test(after) || LOOSE_MULTIPLIER.test(`${before} ${after}`);
    return { unit: unitOf(match), before, after, unsure };
  });
}

/** The unit that is the whole of the text. */
export function parseUnit(text: string): FlowUnit | null {
  const [mention] = unitsIn(text.trim());
  return mention && !mention.before && !mention.after ? mention.unit : null;
}

/** The arithmetic from the unit to Mm³ a month, in words. */
export function describeConversion(unit: FlowUnit, step: string, area: number): string {
  const label = unitLabel(unit.name);
  const perDay = unit.per && unit.per !== 'month' ? SECONDS.day / SECONDS[unit.per] : 0;
  const size = Number(((unit.cubicMetres * area * (perDay || 1)) / 1e6).toPrecision(6));
  const equation = `1 ${label}${unit.perArea ? ` on ${area} km²` : ''}${perDay ? ' for a day' : ''} = ${size} Mm³`;
  if (step === 'monthly')
    return perDay
      ? `${equation}, times the days in each month`
      : `${equation}; each value is a month's volume`;
  return `${equation}, summed over each month`;
}
