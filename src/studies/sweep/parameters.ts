/** What a sweep can vary. */
import { initialStorageOf, type Demand, type Inflow, type Scenario } from '@/contract/scenario';
import { withField } from '@/contract/scenario-edit';
import { scaleQuantity } from '@/contract/scenario-scale';
import { unitLabel } from '@/contract/units';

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
    const apply =
      (field: 'volume' | 'reliability'): Parameter['apply'] =>
      (own, value, only) => ({
        ...own,
        periods: own.periods.map((period, i) =>
          only === null || only === i ? { ...period, [goal]: { ...period[goal], [field]: value } } : period,
        ),
      });
    const most = Math.max(...scenario.periods.map((period) => period[goal].volume));
    const range = [0, round(2 * most || scenario.capacity.max / 4)] as const;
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

function scaleSpread<T extends Inflow | Demand>(quantity: T, factor: number): T {
  return { ...quantity, sd: quantity.sd?.map((sd) => sd * factor) };
}

function waterParameters({ inflow }: Scenario): Parameter[] {
  const percent = (
    key: string,
    label: string,
    scale: (scenario: Scenario, factor: number) => Scenario,
  ): Parameter => ({
    key,
    label,
    unit: '% of given',
    range: [70, 130],
    apply: (own, value) => scale(own, value / 100),
  });
  const spread = percent('inflow.sd', 'Spread of inflow', (own, factor) => ({
    ...own,
    inflow: scaleSpread(own.inflow, factor),
  }));
  return [
    percent('inflow', 'Inflow', (own, factor) => ({ ...own, inflow: scaleQuantity(own.inflow, factor) })),
    ...(inflow.distribution === 'observed' ? [] : [spread]),
    percent('demand', 'Random demand', (own, factor) => ({
      ...own,
      demand: scaleQuantity(own.demand, factor),
    })),
  ];
}

export function parametersOf(scenario: Scenario): Parameter[] {
  const unit = unitLabel(scenario.unit);
  const { max } = scenario.capacity;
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
    ...storageParameters(scenario, unit),
    field('Supply reliability target', ['supplyReliability'], [0.75, 0.99]),
    ...poolParameters(scenario, unit),
    {
      key: 'capacity.max',
      label: 'Largest capacity',
      unit,
      range: [round(0.8 * max), round(1.4 * max)],
      // An existing reservoir, whose limits are equal, stays one of a fixed size.
      apply: (own, value) => ({
        ...own,
        capacity: {
          min: own.capacity.min === own.capacity.max ? value : Math.min(own.capacity.min, value),
          max: value,
        },
      }),
    },
    field('Initial storage', ['initialStorage'], [0, round(2 * initialStorageOf(scenario) || max / 2)], unit),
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
