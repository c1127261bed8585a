/** The example project on a synthetic record: an invented river and irrigation scheme, generated from a seed. */
import { MONTH_NAMES } from '@/contract/months';
import type { FlowRecord } from '@/contract/record';
import { SCENARIO_FORMAT, type Scenario } from '@/contract/scenario';
import { Random } from '@/solver/probability/random';
import { fitScenario } from './fitting/fit';
import { generateYears, type River } from './synthetic/generator';

const SEED = 12;
const YEARS = 60;
const FIRST_YEAR = 1961;
/** The hydrological year, and the figures below, start in October. */
const MONTHS = [10, 11, 12, 1, 2, 3, 4, 5, 6, 7, 8, 9];
const INFLOW = { mean: [9, 15, 22, 26, 28, 36, 34, 20, 11, 6, 4.5, 5.5], cv: 0.45, lagOne: 0.45 };
const IRRIGATION = { mean: [0, 0, 0, 0, 0, 0, 3, 8, 14, 19, 16, 6], cv: 0.2, lagOne: 0.5 };
const TOWN_SUPPLY = 3;
/** A gauge outage, so that the example shows how gaps are handled. */
const GAP = ['1987-02', '1987-03'];

export interface ExampleProject {
  readonly notes: string;
  readonly records: readonly { readonly name: string; readonly record: FlowRecord }[];
  readonly scenarios: readonly Scenario[];
}

function generateRecord(
  { mean, cv, lagOne }: typeof INFLOW,
  stream: number,
  gap: readonly string[] = [],
): FlowRecord {
  const river: River = {
    family: 'lognormal',
    mean,
    sd: mean.map((value) => cv * value),
    correlation: mean.map((_, i) => mean.map((_, j) => lagOne ** Math.abs(i - j))),
    yearEnd: lagOne,
  };
  const volumes = generateYears(river, YEARS, new Random(SEED, stream));
  return {
    months: Array.from(volumes, (volume, t) => {
      const year = FIRST_YEAR + Math.floor((t - 3) / 12);
      const month = `${year}-${String(MONTHS[t % 12]).padStart(2, '0')}`;
      return { month, volume: gap.includes(month) ? null : Number(volume.toFixed(3)) };
    }),
  };
}

/** Its inflow and demand are left for the fit to fill. */
function outline(name: string, seasons: readonly number[][]): Scenario {
  const periods = seasons.map((months) => {
    const ends = new Set([months[0], months[months.length - 1]]);
    const fixedDemand = TOWN_SUPPLY * months.length;
    return {
      name: [...ends].map((month) => MONTH_NAMES[month - 1]).join('-'),
      months,
      fixedDemand,
      release: { min: fixedDemand, max: 60 * months.length },
      minStorage: { volume: 15, reliability: 0.9 },
      freeboard: { volume: 15, reliability: 0.5 },
    };
  });
  const irrigated = periods.filter(({ months }) =>
    months.some((month) => IRRIGATION.mean[MONTHS.indexOf(month)]),
  );
  return {
    format: SCENARIO_FORMAT,
    name,
    notes:
      'An invented scheme on a synthetic record: town supply all year, and irrigation from April to September.',
    unit: 'Mm3',
    capacity: { min: 0, max: 180 },
    periods,
    inflow: { distribution: 'lognormal', cumulative: false },
    demand: { distribution: 'normal', periods: irrigated.map((period) => period.name) },
    supplyReliability: 0.9,
    costs: { capacity: 1, worstShortage: 50 },
  };
}

export function syntheticExample(): ExampleProject {
  const inflow = { name: 'Synthetic river', record: generateRecord(INFLOW, 0, GAP) };
  const demand = { name: 'Synthetic irrigation demand', record: generateRecord(IRRIGATION, 1) };
  const outlines = [
    outline('Four seasons', [MONTHS.slice(0, 6), [4, 5], [6, 7], [8, 9]]),
    outline(
      'Twelve months',
      MONTHS.map((month) => [month]),
    ),
  ];
  const request = { inflow, demand: { ...demand, meaning: 'random' }, allDemandPeriods: false } as const;
  return {
    notes: `Synthetic data: both records were generated from a seed, and describe no real river or scheme. Their ${YEARS} years and their dates are invented. Each scenario is fitted to them.`,
    records: [inflow, demand],
    scenarios: outlines.map((scenario) => fitScenario(scenario, request).scenario),
  };
}
