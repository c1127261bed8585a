/** Every field of a scenario in an engineer's words, keyed by its path without indices. */
import type { FieldPath, FieldProblem } from '@/contract/errors';
import type { Scenario } from '@/contract/scenario';

export interface FieldWords {
  readonly label: string;
  readonly help: string;
  /** In the source paper. */
  readonly symbol?: string;
}

export const FIELDS = {
  name: { label: 'Name', help: 'Names this alternative in comparisons and reports.' },
  notes: {
    label: 'Notes',
    help: 'Where the figures come from and why this alternative exists. Changing the name or the notes leaves runs up to date.',
  },
  unit: {
    label: 'Unit',
    help: 'The unit of every volume in the scenario. Volumes are totals over a period, never rates.',
  },
  'capacity.min': {
    label: 'Least capacity',
    symbol: 'l₀',
    help: 'The smallest reservoir worth building. For an existing reservoir both limits are its capacity.',
  },
  'capacity.max': {
    label: 'Largest capacity',
    symbol: 'u₀',
    help: 'The most that the site can hold, freeboard included.',
  },
  initialStorage: {
    label: 'Initial storage',
    symbol: 's₀',
    help: "The storage with which the one-year models start. Unless you give it, it is the last period's minimum storage, or the dead storage if that is more. The simulated model carries storage over instead.",
  },
  deadStorage: {
    label: 'Dead storage',
    help: 'The storage below the outlet, which cannot be released. The capacity and every storage include it.',
  },
  curve: {
    label: 'Storage–area–level table',
    help: 'Optional. Paste it from a survey: storages with their areas, their levels, or both. Evaporation needs the areas; levels are shown beside volumes.',
  },
  'curve.storage': {
    label: 'Storage',
    help: 'Rising from row to row, dead storage included. Between rows the table is read in straight lines.',
  },
  'curve.area': {
    label: 'Area',
    help: 'The water surface at that storage, in km². 100 ha are 1 km², and so are 247.1 acres.',
  },
  'curve.level': { label: 'Level', help: 'The water level at that storage, in m above any datum.' },
  record: {
    label: 'Record',
    help: 'The flows that the inflow was fitted to. Every design is operated on them, beside the synthetic years.',
  },
  supplyReliability: {
    label: 'Supply reliability',
    symbol: 'α',
    help: 'The share of years in which all demand is met in full. 0.85 allows a shortage in 15 years of 100. The simulated and the chance model enforce it; the others are checked against it.',
  },
  'periods.name': {
    label: 'Period name',
    help: 'Any name, but each only once. Periods follow each other through one hydrological year.',
  },
  'periods.months': {
    label: 'Months',
    help: 'The calendar months of the period, as in Nov-Apr or 11, 12, 1. Needed only to use flow records.',
  },
  'periods.fixedDemand': {
    label: 'Fixed demand',
    symbol: 'd',
    help: 'The need that is the same every year, such as a town’s supply or a minimum flow, as a volume over the whole period. Random demand comes on top of it.',
  },
  'periods.evaporation': {
    label: 'Net evaporation',
    help: 'Optional. Evaporation less rain on the lake, as a depth: negative where rain exceeds it.',
  },
  'periods.release.min': {
    label: 'Least release',
    help: 'The release of the period may not be below this. Leave both limits blank for none.',
  },
  'periods.release.max': {
    label: 'Largest release',
    symbol: 'u',
    help: 'The most that can be released in the period, as limited by the outlets or the river.',
  },
  'periods.minStorage.volume': {
    label: 'Minimum storage',
    symbol: 'm',
    help: 'The storage that should remain at the end of the period: a goal, not a floor. Leave it and its reliability blank for none.',
  },
  'periods.minStorage.reliability': {
    label: 'Minimum storage reliability',
    symbol: 'αₖ',
    help: 'The probability of ending the period with at least the minimum storage, as in 0.9 or 90%.',
  },
  'periods.freeboard.volume': {
    label: 'Freeboard',
    symbol: 'v',
    help: 'The space, as a volume, that should be empty for floods at the end of the period. Leave it and its reliability blank for none.',
  },
  'periods.freeboard.reliability': {
    label: 'Freeboard reliability',
    symbol: 'γₖ',
    help: 'The probability that the freeboard is empty at the end of the period. It is often what sizes the reservoir.',
  },
  'inflow.distribution': {
    label: 'Inflow distribution',
    help: 'The family of the inflow summed from the start of the year. Lognormal and gamma are skewed and never negative; observed uses your years as they are.',
  },
  'inflow.cumulative': {
    label: 'Inflow given as',
    symbol: 'r or ζ',
    help: "Either each period's own inflow, with the correlations between periods, or totals since the start of the year, which need no correlations.",
  },
  'inflow.mean': { label: 'Mean inflow', help: 'The average volume over many years.' },
  'inflow.sd': {
    label: 'Standard deviation of inflow',
    help: 'How much the volume varies from year to year. 0 makes it certain.',
  },
  'inflow.correlation': {
    label: 'Inflow correlation',
    help: 'From −1 to 1: how far a wet period goes with another wet one in the same year. Positive values widen the spread of storage.',
  },
  'inflow.yearEndCorrelation': {
    label: 'Year-end correlation',
    help: "Of the last period's inflow with that of the next year's first period. A fit sets it, and only simulations use it.",
  },
  'inflow.annual.lagOne': {
    label: 'Yearly persistence',
    help: 'The lag-one correlation of the yearly totals: how far a dry year is followed by another. A fit sets it. Without it, years are linked only by the year-end correlation.',
  },
  'inflow.annual.skew': {
    label: 'Skewness of the years',
    help: 'Of the yearly totals: positive where a few very wet years lift the mean. A fit sets it.',
  },
  'inflow.annual.hurst': {
    label: 'Hurst exponent',
    help: 'From 0.5 to below 1. Long memory lets wet and dry spells last for decades, which asks for more storage at a high demand. A record is seldom long enough to settle it: size with and without.',
  },
  'inflow.years': {
    label: 'Observed inflow',
    help: 'A row for each year and a volume for each period. Every year counts as equally likely.',
  },
  'demand.distribution': {
    label: 'Demand distribution',
    help: 'Normal, gamma and lognormal take correlations; the last two are skewed and never negative. Uniform demands are independent. Dirichlet demands compete for one total. Observed uses your years as they are.',
  },
  'demand.periods': {
    label: 'Random demand',
    symbol: 'β',
    help: 'Marks the periods with a need that depends on the weather, such as irrigation, on top of the fixed demand.',
  },
  'demand.mean': {
    label: 'Mean random demand',
    help: 'The average of the random need alone, without the fixed demand.',
  },
  'demand.sd': {
    label: 'Standard deviation of demand',
    help: 'How much the need varies from year to year. 0 makes it certain.',
  },
  'demand.correlation': {
    label: 'Demand correlation',
    help: 'From −1 to 1: how far a high need in one period goes with a high need in another. Positive values put shortages into the same years.',
  },
  'demand.years': {
    label: 'Observed demand',
    help: 'A row for each year and a volume for each period with a random demand.',
  },
  'demand.concentration': {
    label: 'Concentration',
    help: 'For the Dirichlet distribution, the sum of its shapes. The larger it is, the weaker the negative correlations.',
  },
  'pools.name': { label: 'Pool name', help: 'What the storage is for, such as recreation or navigation.' },
  'pools.period': { label: 'Pool period', help: 'The pool should be there at the end of this period.' },
  'pools.volume': { label: 'Pool volume', help: 'The storage that the purpose needs.' },
  'pools.reliability': {
    label: 'Pool reliability',
    help: 'The probability with which that storage should be there.',
  },
  'pools.enforce': {
    label: 'Enforce',
    help: 'Makes the design keep this pool in the models that keep storage goals. Otherwise it is only checked afterwards.',
  },
  'costs.capacity': {
    label: 'Capacity cost',
    help: 'The cost of one unit of capacity, 1 unless given. Only ratios of prices matter, so state the others as multiples of it or all in money.',
  },
  'costs.worstShortage': {
    label: 'Worst shortage price',
    symbol: 'c',
    help: "Charged on the largest of the year's shortages. A higher price buys more reliability.",
  },
  'costs.shortage': {
    label: 'Shortage price',
    help: 'Charged on the shortage of every period that has a random demand.',
  },
  'costs.minStorage': {
    label: 'Low storage price',
    help: 'Charged on the volume by which a period ends below its minimum storage.',
  },
  'costs.freeboard': {
    label: 'Lost freeboard price',
    help: 'Charged on the volume by which storage reaches into the freeboard at the end of a period.',
  },
} as const satisfies Record<string, FieldWords>;

export type FieldKey = keyof typeof FIELDS;

const PENALTY_PARTS: Readonly<Record<string, string>> = {
  slopes: 'prices',
  breakpoints: 'volumes',
  slope: 'full price',
  quadraticUpTo: 'volume of the full price',
};

export function wordsFor(path: FieldPath): FieldWords | undefined {
  const names = path.filter((key) => typeof key === 'string');
  if (names[0] === 'record') return FIELDS.record;
  return FIELDS[(names[0] === 'costs' ? names.slice(0, 2) : names).join('.') as FieldKey];
}

export function helpOf({ help, symbol }: FieldWords): string {
  return symbol ? `${help} Symbol: ${symbol}.` : help;
}

function placeOf({ periods, demand, pools }: Scenario, path: FieldPath): string {
  const [part, key] = path;
  const [i, j] = path.filter((step) => typeof step === 'number');
  const names =
    part === 'demand' || key === 'shortage' ? (demand?.periods ?? []) : periods.map(({ name }) => name);
  if (i === undefined || (part === 'costs' && typeof path[2] !== 'number')) return '';
  if (part === 'curve') return ` in row ${i + 1} of the table`;
  if (part === 'pools') return ` of ${pools?.[i]?.name.trim() || `pool ${i + 1}`}`;
  if (key === 'years') return j === undefined ? ` of year ${i + 1}` : ` in ${names[j]} of year ${i + 1}`;
  return j !== undefined && key === 'correlation' ? ` of ${names[i]} with ${names[j]}` : ` in ${names[i]}`;
}

/** As in "Minimum storage in Jul-Aug". */
export function describeField(draft: Scenario, path: FieldPath): string {
  const part = path.map((key) => PENALTY_PARTS[key]).find(Boolean);
  return `${wordsFor(path)?.label ?? path.join(' ')}${placeOf(draft, path)}${part ? `: the ${part}` : ''}`;
}

export function describeProblem(draft: Scenario, { path, message }: FieldProblem): string {
  return `${describeField(draft, path)} ${message}.`;
}
