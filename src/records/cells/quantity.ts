/** Whether a text speaks of water flowing, or of something else that is published in the same layouts. */
import { unitsIn } from './units';
import { anyWord, FLOW, fold, UNIT, wordsOf } from './words';

interface Other {
  readonly name: string;
  /** Words that tell even in a file's notes. */
  readonly sure: RegExp;
  /** Words that tell only in a heading. */
  readonly heading: RegExp;
  readonly units?: RegExp;
  /** A flow can be described with these words too, as in "rainfall runoff". */
  readonly yields?: boolean;
}

const OTHERS: readonly Other[] = [
  {
    name: 'temperature',
    sure: anyWord('\\p{L}{0,8}temperatur* teplota celsius fahrenheit'),
    heading: anyWord('w?temp tm(in|ax|ean) tavg deg_?[cf] 00010 ^t$'),
    units: /° ?[cf]|deg ?[cf]/,
  },
  {
    name: 'water level',
    sure: anyWord(
      `water_?levels? ga(u)?ge_height river_(level|stage) wasserstand* pegelstand vattenstand vannstand waterstand
      vodni_stav vodny_stav stan_wody hauteur* vedenkorkeus уровень`,
    ),
    heading: anyWord(
      'levels? stage stg height elev* ele depth niveau nivel cotas? altura livello hladina 00065 ^[hw]$',
    ),
    units: /m|cm|ft|feet|met(?:re|er)s?|m ?a[hos][dl]|m\.? ?[un]\.? ?(?:a|m|nh?n)\.?/,
    yields: true,
  },
  {
    name: 'rainfall',
    sure: anyWord(
      'rainfall precipita* niederschlag* pluie* lluvia chuvas? srazky zrazky nederbord nedb[oø]r осадки',
    ),
    heading: anyWord('rain precip prcp ppt snow* swe opad 00045 ^p$'),
    units: /in|inch(?:es)?/,
    yields: true,
  },
  { name: 'evaporation', sure: anyWord('evapo* verdunstung'), heading: anyWord('evap pet'), yields: true },
  {
    name: 'storage',
    sure: anyWord('(reservoir|month)_(storage|contents?) speicherinhalt'),
    heading: anyWord('storage contents? reserva 00054'),
    yields: true,
  },
  {
    name: 'water quality',
    sure: anyWord('conductance conductivity turbidity salinity sediment* dissolved nitrate* schwebstoff*'),
    heading: anyWord('ph oxygen concentration 00095 00300 00400 8015[45]'),
    units: /[mμu]g\/l|[μu]s\/cm|ntu|ppm|tons\/day/,
  },
  {
    name: 'velocity',
    sure: anyWord('velocity wind_speed'),
    heading: anyWord('speed'),
    units: /(?:m|ft)\/s/,
    yields: true,
  },
  {
    name: 'power',
    sure: anyWord('[kmg]wh'),
    heading: anyWord('power energy'),
    units: /[kmg]w|[kmg]wh/,
    yields: true,
  },
];

/** A load or a concentration, such as kg/s or g/m3. */
const MASS = /(?<![\p{L}\d])(?:[kmμu]?g|t|tonnes?|tons?|lbs?) ?\/ ?(?:s|h|d|day|l|m\^?3)(?![\p{L}\d/])/u;

/** What is worked out from flows, and may keep their unit. */
const DERIVED = [
  { name: 'running totals', heading: anyWord('cumul* accumulated kumul* acumulad*') },
  { name: 'logarithms', heading: anyWord('log ln logq') },
  { name: 'anomalies', heading: anyWord('anomal* standardi[sz]ed') },
];

/** "flow", the name of another quantity, or null where the text does not tell. */
export type Quantity = string | null;

function byUnit(unit: string | undefined): Quantity {
  const whole = ({ units }: Other): unknown => units && new RegExp(`^(?:${units.source})$`).test(unit ?? '');
  return OTHERS.find(whole)?.name ?? null;
}

export function quantityOfHeading(text: string): Quantity {
  const words = wordsOf(text).replace(/\p{L}+ (river|creek|brook|canyon|lake)/gu, '');
  const derived = DERIVED.find(({ heading }) => heading.test(words));
  if (derived) return derived.name;
  if (MASS.test(fold(text))) return 'water quality';
  const mentions = unitsIn(text);
  if (mentions.some(({ unit }) => unit.per && unit.per !== 'month' && !unit.perArea)) return 'flow';
  const flows = FLOW.test(words);
  const other = OTHERS.find(({ sure, heading }) => sure.test(words) || heading.test(words));
  if (other && !(flows && other.yields)) return other.name;
  const unit = /[([]([^()[\]]*)[)\]]|\t([^\t]*)$/.exec(fold(text));
  return (mentions.length ? null : byUnit((unit?.[1] ?? unit?.[2])?.trim())) ?? (flows ? 'flow' : null);
}

const NAMES_QUANTITY = anyWord('param* variable quantity grandeur velicina');

/** What lines such as "Parameter: Rainfall" say, which counts for more than any description of the station. */
function declaredQuantity(notes: readonly string[]): Quantity {
  const declared = notes.flatMap((note) => {
    const cells = note.split(/\t|:(?!\t)/);
    const isKeyed = cells.length <= 3 && NAMES_QUANTITY.test(wordsOf(cells.at(-2) ?? ''));
    return (isKeyed && quantityOfHeading(cells.at(-1)!)) || [];
  });
  return declared.includes('flow') ? null : (declared[0] ?? null);
}

export function quantityOfNotes(notes: readonly string[]): Quantity {
  const declared = declaredQuantity(notes);
  if (declared) return declared;
  const words = wordsOf(notes.join(' '));
  const named = OTHERS.find(({ sure }) => sure.test(words))?.name ?? null;
  const unitLines = notes.filter((note) => UNIT.test(wordsOf(note)));
  const isFlowUnit = (note: string): boolean => unitsIn(note).some(({ unit }) => !unit.perArea);
  const stated = unitLines
    .map((note) => byUnit(/[\t:] ?\[?([^\t:[\]]+)\]?$/.exec(fold(note))?.[1]))
    .find(Boolean);
  if (stated && !unitLines.some(isFlowUnit)) return named ?? stated;
  return FLOW.test(words) || (named !== 'storage' && named !== 'evaporation' && notes.some(isFlowUnit))
    ? 'flow'
    : named;
}
