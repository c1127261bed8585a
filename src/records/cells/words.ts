/** The words by which agencies head their columns, in the main languages of published gauge records. */

/** Lower case, without accents, with superscripts as digits. */
export function fold(text: string): string {
  return text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
}

/** Folded words with single spaces between: "siteNo_cd" gives "site no cd". */
export function wordsOf(text: string): string {
  return fold(text.replace(/(\p{Ll}{2})(\p{Lu})/gu, '$1 $2'))
    .replace(/[^\p{L}\d]+/gu, ' ')
    .trim();
}

/** Matches any of the space-separated patterns as a whole word; `_` stands for a space, `*` for any ending. */
export function anyWord(patterns: string): RegExp {
  const choices = patterns.trim().split(/\s+/).join('|').replaceAll('_', ' ').replaceAll('*', '\\p{L}*');
  return new RegExp(`(?<!\\p{L})(?:${choices})(?!\\p{L})`, 'u');
}

function wholeHeading(patterns: string): RegExp {
  const filler = '(?: (?:nu|no|nr|num|number|name|utc))?';
  return new RegExp(`^(?:cal |calendar )?${anyWord(patterns).source}${filler}$`, 'u');
}

const YEARS = 'years? yr yyyy yy y jahr annee an ano anio agno anno rok ar aar vuosi jaar ev leto год 年';
const WATER_YEARS = `wyr? wyear water_?y(ea)?r hyd*_?y(ea)?r hydro*_(jahr|rok) abflussjahr wasserjahr
  (annee|ano|anno|rok)_h?[iy]dro* ano_hidr*`;

export const YEAR = wholeHeading(YEARS);
export const WATER_YEAR = anyWord(WATER_YEARS);
export const MONTH = wholeHeading(
  'months? mon mo mnth mth mm m monat mois mes mese mesic mesiac miesiac manad maned kuukausi maand honap месяц 月',
);
/** Months that are numbered from the start of the water year. */
export const WATER_MONTH = wholeHeading(
  '(water|wy|w|hydro?|hydrologic(al)?)_?(month|mon|mo) water_year_month month_of_(the_)?(water_year|wy) miesiac_hydro* hydro*_monat mes_hidro*',
);
export const DAY = wholeHeading('days? dd dy d tag jour dia giorno den dzien dag paiva nap день 日');
export const DAY_OF_YEAR = wholeHeading('doy yday jday julian julian_day day_of_(the_)?year');
export const HOUR = wholeHeading('hours? hr hh h stunde heure hora ora hodina');
export const MINUTE = wholeHeading('minutes? mi mn');
export const OTHER_STEP = anyWord(
  'quarter qtr quartal trimestre season weeks? wk woche semaine semana de[ck]ade? pentade?',
);
export const DATE = anyWord(
  `date* datum dato data fecha time* zeit* tid* period* dt yyyy* ccyy* day tag jour dia month monat mois mes
  year jahr rok ano annee pvm дата`,
);
/** Dates that tell when a row was written, not when the water passed. */
export const BOOKKEEPING_DATE = anyWord('modif* creat* updat* retriev* prod publi* export* download* ins');

export const FLAG = anyWord(
  `cd code codes qcode flag* qual* qc qa sym symbol* status statut grade approv* interpolation remark* comment*
  kvalit* prufstatus freigabestatus kontrollert korrigert completeness continuit* lippu grado calificador aprobacion consistencia method* metodo count`,
);
/** Columns that tell one series from another. */
export const STATION = anyWord(
  `station* site* sta stn staid gauge_(id|no|name) gage_(id|no|name) location* id messstelle* estac* indroea
  stanic* dbc river`,
);
/** Fields of the USGS Water Data API that hold codes, though they may look like numbers. */
export const IDENTIFIER = /^((time_series|daily|statistic)_id|parameter_code)$/;
export const PARAMETER = anyWord(
  'param* variable* sensor* statistic* grandeur* quantity measure* element* observed_property velicina zeitreihe',
);
export const UNIT = anyWord(
  'units? unite unidade? unita \\p{L}{0,12}einheit enhet jednotk* eenheid yksikko uom',
);
export const POSITION = wholeHeading(
  'x y lat* lon lng long longitude easting northing altitude area index unnamed_0 rows? no nr n fid objectid week',
);

export const FLOW = anyWord(
  `\\p{L}{0,8}flows? discharge* runoff q qobs qm[jm] fnf release* diversion* demand* abstraction* withdrawal*
  abfluss* durchfluss* zufluss* debit* caudal* aportac* vazao vazoes portat* prutok* prietok* pritok*
  przep[lł]yw* vattenforing* vannf[oø]ring* virtaama afvoer vizhozam pretok protok vandf[oø]ring* debiet escoamento 流量 расход*`,
);
export const VALUE = anyWord('values? wert valeur valor hodnota result* volume* mean mittel* obs');
export const EXTREME = anyWord('max maxim* min minim* peak');
