/** What a sweep, or a duplicate, can vary. */
import { initialStorageOf, type Scenario } from '@/contract/scenario';
import { withField } from '@/contract/scenario-edit';
import { unitLabel } from '@/contract/units';
import {
  scaleDemand,
  scaleInflow,
  scaleInflowSpread,
  usualCapacity,
  withYearlyEvaporation,
  withYearlyFixedDemand,
  yearlyEvaporation,
  yearlyFixedDemand,
} from '../changes';

export interface Parameter {
  readonly key: string;
  readonly label: string;
  readonly unit?: string;
  /** Where a sweep of it starts out. */
  readonly range: readonly [from: number, to: number];
  /** True if it can be set in one period as well as in all. */
  readonly byPeriod?: boolean;
  readonly apply: (scenario: Scenario, value: number, period: number | null) => Scenario;
}

const STORAGE_GOALS = [
  ['minStorage', 'Minimum storage'],
  ['freeboard', 'Freeboard'],
] as const;

const round = (value: number): number => Number(value.toPrecision(2));

function storageParameters(scenario: Scenario, unit: string): Parameter[] {
  return STORAGE_GOALS.flatMap(([goal, label]): Parameter[] => {
    const present = scenario.periods.flatMap((period) => period[goal] ?? []);
    if (!present.length) return [];
    // A period without the goal gains it only if it is singled out.
    const apply =
      (field: 'volume' | 'reliability'): Parameter['apply'] =>
      (own, value, only) => ({
        ...own,
        periods: own.periods.map((period, i) =>
          (only === null ? period[goal] : only === i)
            ? { ...period, [goal]: { ...(period[goal] ?? present[0]), [field]: value } }
            : period,
        ),
      });
    const most = Math.max(...present.map(({ volume }) => volume));
    const range = [0, round(2 * most || usualCapacity(scenario) / 4)] as const;
    return [
      { key: goal, label, unit, range, byPeriod: true, apply: apply('volume') },
      {
        key: `${goal}.reliability`,
        label: `${label} reliability`,
        range: goal === 'freeboard' ? [0.3, 0.9] : [0.75, 0.99],
        byPeriod: true,
        apply: apply('reliability'),
      },
    ];
  });
}

/** A pool that is not enforced cannot move the design, so sweeping one enforces it. */
function poolParameters({ pools = [] }: Scenario, unit: string): Parameter[] {
  return pools.flatMap(({ name, period, volume }, i): Parameter[] => {
    const title = pools.filter((pool) => pool.name === name).length > 1 ? `${name} in ${period}` : name;
    const apply =
      (field: string): Parameter['apply'] =>
      (own, value) =>
        withField(withField(own, ['pools', i, field], value), ['pools', i, 'enforce'], true);
    const range = [round(0.5 * volume), round(1.25 * volume)] as const;
    return [
      { key: `pools.${i}`, label: `${title} volume, enforced`, unit, range, apply: apply('volume') },
      {
        key: `pools.${i}.reliability`,
        label: `${title} reliability, enforced`,
        range: [0.5, 0.9],
        apply: apply('reliability'),
      },
    ];
  });
}

function percent(key: string, label: string, scale: (own: Scenario, factor: number) => Scenario): Parameter {
  return { key, label, unit: '% of given', range: [70, 130], apply: (own, value) => scale(own, value / 100) };
}

function demandParameters(scenario: Scenario, unit: string): Parameter[] {
  const fixed = yearlyFixedDemand(scenario);
  return [
    percent('totalDemand', 'Total demand', scaleDemand),
    {
      key: 'fixedDemand',
      label: 'Fixed demand',
      unit: `${unit} a year`,
      range: [round(0.7 * fixed), round(1.3 * fixed || usualCapacity(scenario) / 4)],
      apply: withYearlyFixedDemand,
    },
    ...(scenario.demand
      ? [percent('demand', 'Random demand', (own, factor) => scaleDemand(own, factor, 1))]
      : []),
  ];
}

function waterParameters(scenario: Scenario): Parameter[] {
  const { inflow, curve } = scenario;
  const evaporation: Parameter = {
    key: 'evaporation',
    label: 'Net evaporation',
    unit: 'mm a year',
    range: [0, round(2 * Math.abs(yearlyEvaporation(scenario)) || 2000)],
    apply: withYearlyEvaporation,
  };
  return [
    percent('inflow', 'Inflow', scaleInflow),
    ...(inflow.distribution === 'observed'
      ? []
      : [percent('inflow.sd', 'Spread of inflow', scaleInflowSpread)]),
    ...(curve?.area ? [evaporation] : []),
  ];
}

export function parametersOf(scenario: Scenario): Parameter[] {
  const unit = unitLabel(scenario.unit);
  const max = usualCapacity(scenario);
  // Evaporation needs the lake's area at every capacity.
  const top = scenario.periods.some(({ evaporation }) => evaporation)
    ? scenario.curve?.storage.at(-1)
    : undefined;
  const upTo = (factor: number): number => Math.min(round(factor * max), top ?? Infinity);
  const dead = scenario.deadStorage ?? 0;
  const price = scenario.costs?.worstShortage;
  const field = (
    label: string,
    path: readonly string[],
    range: Parameter['range'],
    own?: string,
  ): Parameter => ({
    key: path.join('.'),
    label,
    unit: own,
    range,
    apply: (changed, value) => withField(changed, path, value),
  });
  return [
    ...demandParameters(scenario, unit),
    field('Supply reliability target', ['supplyReliability'], [0.75, 0.99]),
    ...storageParameters(scenario, unit),
    ...poolParameters(scenario, unit),
    {
      key: 'capacity',
      label: 'Capacity of an existing reservoir',
      unit,
      range: [round(0.7 * max), upTo(1.3)],
      apply: (own, value) => ({ ...own, capacity: { min: value, max: value } }),
    },
    {
      key: 'capacity.max',
      label: 'Largest capacity',
      unit,
      range: [round(0.8 * max), upTo(1.4)],
      // An existing reservoir, whose limits are equal, stays one of a fixed size.
      apply: (own, value) => ({
        ...own,
        capacity: {
          min: own.capacity.min === own.capacity.max ? value : Math.min(own.capacity.min, value),
          max: value,
        },
      }),
    },
    field('Dead storage', ['deadStorage'], [0, scenario.initialStorage || round(2 * dead || max / 5)], unit),
    field(
      'Initial storage',
      ['initialStorage'],
      [dead, round(2 * initialStorageOf(scenario) || max / 2)],
      unit,
    ),
    ...waterParameters(scenario),
    ...(typeof price === 'number'
      ? [
          field(
            'Price of the worst shortage',
            ['costs', 'worstShortage'],
            [0, round(2 * price || 100)],
            `per ${unit}`,
          ),
        ]
      : []),
  ];
}
