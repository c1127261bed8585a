import { range } from '../tally';
import { fold } from './words';

export const MONTH_NAMES =
  'January February March April May June July August September October November December'.split(' ');

const LANGUAGES = 'de de-AT fr es pt it nl sv nb da fi cs sk pl sl hu ro tr ru'.split(' ');
const ROMAN = 'i ii iii iv v vi vii viii ix x xi xii'.split(' ');

const ENGLISH = new Map<string, number>([
  ...MONTH_NAMES.flatMap((name, i) => [name, name.slice(0, 3)].map((form) => [fold(form), i + 1] as const)),
  ...ROMAN.map((numeral, i) => [numeral, i + 1] as const),
  ['sept', 9],
]);

let foreign: Map<string, number> | undefined;

/** A name that means different months in different languages maps to 0. */
function foreignNames(): Map<string, number> {
  const names = new Map(Object.entries({ mrz: 3, maerz: 3, fev: 2, avr: 4, aou: 8, setiembre: 9 }));
  for (const language of LANGUAGES) {
    for (const month of ['long', 'short'] as const) {
      // Slavic languages decline the name after a day.
      for (const day of [undefined, 'numeric'] as const) {
        const format = new Intl.DateTimeFormat(language, { month, day, timeZone: 'UTC' });
        for (const number of range(12, 1)) {
          const part = format.formatToParts(Date.UTC(2001, number - 1)).find(({ type }) => type === 'month');
          const name = fold(part?.value ?? '').replace('.', '');
          if (/^\p{L}{3,}$/u.test(name)) names.set(name, (names.get(name) ?? number) === number ? number : 0);
        }
      }
    }
  }
  return names;
}

/** 1 to 12 for a month's name, short name or Roman numeral; otherwise 0. */
export function monthByName(text: string): number {
  if (!/^[\p{L}\p{M}]{1,12}\.?$/u.test(text)) return 0;
  const name = fold(text).replace('.', '');
  return ENGLISH.get(name) ?? (name.length < 3 ? 0 : ((foreign ??= foreignNames()).get(name) ?? 0));
}

/** The same, for a number too. */
export function monthOf(text: string): number {
  if (!/^\d\d?(\.0+|月)?$/.test(text)) return monthByName(text);
  return parseInt(text) <= 12 ? parseInt(text) : 0;
}
