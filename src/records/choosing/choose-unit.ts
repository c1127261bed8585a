/** The unit of the values: the user's, or the one that the file states beyond doubt. */
import { unitLabel, VOLUME_UNITS } from '@/contract/units';
import type { Evidence } from './evidence';
import { quote, type Inquiry } from '../inquiry';
import { parseUnit, unitsIn, type FlowUnit, type Mention } from '../cells/units';
import { anyWord, FLOW, UNIT, VALUE, wordsOf } from '../cells/words';

const OFFERED = [
  'm3/s',
  'l/s',
  'cfs',
  'ML/day',
  'm3/day',
  'US mgd',
  'imperial mgd',
  ...VOLUME_UNITS,
  '1000 m3',
  'mm',
  'l/s/km2',
];
const OTHER_SUBJECT = anyWord('capacity storage area rainfall precipitation');
const SCALED =
  /\b(in|of) (thousands|millions|hundreds|1,?000'?s)\b|\b(multipl\w+|divided?|scaled) by (a |one )?(\d|ten|hundred|thousand|million|factor)|(?<!\p{L})[x×] ?1,?00+\b/iu;
/** A unit in a heading that `unitsIn` does not read, and that a unit in the notes must not stand in for. */
const FOREIGN_UNIT = /(?<!\p{L})(mgd|gpm|gal(lon)?s?|tmc|mcft)(?!\p{L})/iu;

const DAILY_MEAN = /(mean|average) daily|daily (mean|average)/i;

/** A note declares a unit if it names it as one, and not as part of a figure such as "peak of 300 cfs". */
function declaredIn(note: string): Mention[] {
  const words = wordsOf(note);
  const aboutFlow = FLOW.test(words) || UNIT.test(words);
  if (!aboutFlow && OTHER_SUBJECT.test(words)) return [];
  return unitsIn(note).filter(({ unit, before, after, unsure }) => {
    // StateMod names its unit after the last month of the record.
    if (/\d ?$/.test(before) && !/\d\/\d{4} $/.test(before) && !unsure) return false;
    if (unit.perArea && !aboutFlow) return false;
    const setOff =
      /([([]| in |^in )$/.test(before) ||
      (/(^|[\t#,] ?)$/.test(before) &&
        /^(\t|$)/.test(after) &&
        unit.name.length > 2 &&
        unit.name !== 'acre-ft');
    return aboutFlow || setOff || unit.per !== null || VALUE.test(words) || /acre|acft/i.test(note);
  });
}

interface Stated {
  readonly unit: FlowUnit | null;
  readonly doubt: string;
}

function statedUnit({ heading, cells, notes }: Evidence, monthly: boolean): Stated {
  const inNotes = notes.flatMap(declaredIn);
  const keyed = notes.filter((note) => UNIT.test(wordsOf(note))).flatMap(declaredIn);
  const near = [...unitsIn(heading), ...unitsIn(cells)];
  const foreign = FOREIGN_UNIT.exec(`${heading} ${cells}`);
  if (foreign && !near.length)
    return { unit: null, doubt: `The unit ${quote(foreign[0])} has more than one size.` };
  const mentions = [near, keyed, inNotes].find((tier) => tier.length) ?? [];
  if (!mentions.length) return { unit: null, doubt: 'The file does not state the unit of its values.' };
  const [{ unit }] = mentions;
  // "ML" over monthly means of "ML/day" would be 30 times too little.
  const rates =
    monthly && !unit.per
      ? inNotes.filter((other) => other.unit.cubicMetres === unit.cubicMetres && other.unit.per !== 'month')
      : [];
  const names = [
    ...new Set([...mentions, ...rates].map((mention) => unitLabel(mention.unit.name.replace('/month', '')))),
  ];
  if (names.length > 1)
    return { unit: null, doubt: `The file names more than one unit: ${names.join(', ')}.` };
  const said = [heading, ...mentions.map(({ before, after }) => `${before} ${after}`)];
  if (monthly && !unit.per && said.some((text) => DAILY_MEAN.test(text)))
    return {
      unit: null,
      doubt: `The values seem to be daily means, so the unit may be ${names[0]} a day or a month.`,
    };
  const unsure =
    mentions.some((mention) => mention.unsure) ||
    notes.some(
      (note) =>
        SCALED.test(note) && !unitsIn(note).some((other) => !other.unsure && other.unit.name === unit.name),
    );
  return unsure
    ? {
        unit: null,
        doubt: `The unit seems to be ${names[0]}, but with a multiplier or a time that is not clear.`,
      }
    : { unit, doubt: '' };
}

export interface ChosenUnit {
  readonly unit: FlowUnit;
  readonly from: 'file' | 'user';
  /** The catchment's area for a unit that needs one, and otherwise 1. */
  readonly area: number;
}

/** Whether the values are in US units, whose water years bear the number of the year in which they end. */
export function isAmerican(evidence: Evidence, inquiry: Inquiry): boolean {
  const unit = parseUnit(inquiry.options.unit ?? '') ?? statedUnit(evidence, false).unit;
  return /acre|kaf|cfs|US/.test(unit?.name ?? '');
}

export function chooseUnit(evidence: Evidence, monthly: boolean, inquiry: Inquiry): ChosenUnit {
  const { unit: given, area } = inquiry.options;
  const stated = statedUnit(evidence, monthly);
  const unit = given ? parseUnit(given) : stated.unit;
  const names = new Set([...OFFERED, ...[stated.unit, unit].flatMap((known) => known?.name ?? [])]);
  const choices = [...names].map((value) => ({ value, label: unitLabel(value).replace('km2', 'km²') }));
  if (!unit)
    throw inquiry.ask('unit', given ? `The unit ${quote(given)} is not known.` : stated.doubt, choices);
  if (unit.per === 'month' && !monthly)
    throw inquiry.ask('unit', `The unit is ${unitLabel(unit.name)}, but the rows are not months.`, choices);
  inquiry.settle('unit', unit.name, choices);
  const size = ({ cubicMetres, per }: FlowUnit): string =>
    `${cubicMetres} ${per === (monthly ? 'month' : 'day') ? null : per}`;
  if (stated.unit && size(stated.unit) !== size(unit))
    inquiry.warn(
      `The file states ${unitLabel(stated.unit.name)}, but the values were read as ${unitLabel(unit.name)}, as you chose.`,
    );
  if (unit.perArea) {
    if (!area)
      throw inquiry.ask(
        'area',
        `The unit is ${unit.name}. If this is runoff and not rainfall, its volume needs the catchment area in km².`,
      );
    inquiry.settle('area', area);
  }
  return { unit, from: given ? 'user' : 'file', area: unit.perArea ? area! : 1 };
}
