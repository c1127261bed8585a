/** The rules of a scenario that span several fields. */
import { correlationFault } from './correlation';
import { curveFaults } from './curve';
import type { FieldPath } from './errors';
import { formatList } from './format';
import type { Demand, Inflow, PenaltySpec, Scenario } from './scenario';

interface Fault {
  readonly path: FieldPath;
  readonly message: string;
}
type Faults = Generator<Fault>;

function* rangeFaults(path: FieldPath, { min, max }: { min: number; max: number }): Faults {
  if (min > max) yield { path: [...path, 'min'], message: `is ${min}, above the max of ${max}` };
}

function* lengthFaults(path: FieldPath, list: readonly unknown[], names: readonly string[]): Faults {
  if (list.length === names.length) return;
  const which = names.length <= 6 ? formatList(names) : `${names[0]} to ${names.at(-1)}`;
  yield {
    path,
    message: `has ${list.length} values, but needs ${names.length}: one for each period (${which})`,
  };
}

function* repeatFaults(names: readonly string[], pathOf: (index: number) => FieldPath): Faults {
  for (const [index, name] of names.entries()) {
    if (names.indexOf(name) < index) yield { path: pathOf(index), message: `"${name}" is used twice` };
  }
}

function* unknownPeriodFaults(path: FieldPath, name: string, names: readonly string[]): Faults {
  if (names.includes(name)) return;
  const known = names.length <= 12 ? formatList(names) : `${names[0]} to ${names.at(-1)}`;
  yield { path, message: `names an unknown period "${name}"; the periods are ${known}` };
}

function* periodFaults({ periods }: Scenario): Faults {
  const owners = new Map<number, string>();
  for (const [k, { name, release, months }] of periods.entries()) {
    if (release) yield* rangeFaults(['periods', k, 'release'], release);
    for (const month of months ?? []) {
      const owner = owners.get(month);
      if (owner) yield { path: ['periods', k, 'months'], message: `month ${month} is already in ${owner}` };
      owners.set(month, name);
    }
  }
}

function* observedFaults(key: string, { years }: Inflow | Demand, names: readonly string[]): Faults {
  if (!years)
    yield { path: [key, 'years'], message: 'is missing: the observed distribution needs a row per year' };
  for (const [row, year] of (years ?? []).entries()) yield* lengthFaults([key, 'years', row], year, names);
}

function* momentFaults(key: string, quantity: Inflow | Demand, names: readonly string[]): Faults {
  const { distribution, mean, sd, correlation } = quantity;
  for (const [field, list] of [
    ['mean', mean],
    ['sd', sd],
  ] as const) {
    if (list) yield* lengthFaults([key, field], list, names);
    else yield { path: [key, field], message: `is missing: the ${distribution} distribution needs it` };
  }
  const fault = correlation && correlationFault(correlation, names);
  if (fault) yield { path: [key, 'correlation', ...fault.cell], message: fault.message };
  if (distribution === 'normal' || distribution === 'uniform') return;
  for (const [k, value] of (mean ?? []).entries()) {
    if (value < 0 || (value === 0 && sd?.[k])) {
      yield {
        path: [key, 'mean', k],
        message: `is ${value}, but a ${distribution} distribution has a positive mean`,
      };
    }
  }
}

function* quantityFaults(key: string, quantity: Inflow | Demand, names: readonly string[]): Faults {
  yield* (quantity.distribution === 'observed' ? observedFaults : momentFaults)(key, quantity, names);
}

function* inflowFaults({ inflow }: Scenario, names: readonly string[]): Faults {
  yield* quantityFaults('inflow', inflow, names);
  if (inflow.distribution === 'observed' || inflow.cumulative || inflow.correlation || names.length === 1)
    return;
  yield {
    path: ['inflow', 'correlation'],
    message: 'is missing: inflows per period ("cumulative": false) need it to be summed over the year',
  };
}

function* demandFaults({ demand }: Scenario, names: readonly string[]): Faults {
  if (!demand) return;
  for (const [i, name] of demand.periods.entries())
    yield* unknownPeriodFaults(['demand', 'periods', i], name, names);
  yield* repeatFaults(demand.periods, (i) => ['demand', 'periods', i]);
  yield* quantityFaults('demand', demand, demand.periods);
  const path = ['demand', 'correlation'];
  const { distribution, correlation } = demand;
  if (distribution === 'uniform' || distribution === 'dirichlet') {
    if (!correlation?.some((row, i) => row.some((value, j) => i !== j && value !== 0))) return;
    const reason =
      distribution === 'uniform'
        ? 'uniform demands are independent'
        : 'Dirichlet demands fix their own correlations';
    yield { path, message: `cannot be used: ${reason}. Remove it, or choose normal, lognormal or gamma` };
  } else if (distribution !== 'observed' && !correlation && demand.periods.length > 1) {
    yield {
      path,
      message: 'is missing: for independent demands, write ones on the diagonal and zeros elsewhere',
    };
  }
}

export function* penaltyFaults(path: FieldPath, penalty: PenaltySpec): Faults {
  if (typeof penalty === 'number' || !('slopes' in penalty)) return;
  const { breakpoints, slopes } = penalty;
  if (slopes.length !== breakpoints.length + 1) {
    const message = `has ${slopes.length} values, but ${breakpoints.length} breakpoints need ${breakpoints.length + 1}`;
    yield { path: [...path, 'slopes'], message };
  }
  if (breakpoints.some((value, i) => i > 0 && value <= breakpoints[i - 1])) {
    yield { path: [...path, 'breakpoints'], message: 'must be increasing' };
  }
  if (slopes.some((value, i) => i > 0 && value < slopes[i - 1])) {
    yield { path: [...path, 'slopes'], message: 'must be increasing, so that the cost is convex' };
  }
}

function* costFaults({ costs = {}, demand }: Scenario, names: readonly string[]): Faults {
  for (const [key, spec] of Object.entries(costs)) {
    const path = ['costs', key];
    if (Array.isArray(spec)) {
      const priced = key === 'shortage' ? demand?.periods : names;
      if (priced) yield* lengthFaults(path, spec, priced);
      else
        yield {
          path,
          message: 'has a value for each period with a random demand, but there is no random demand',
        };
      for (const [k, penalty] of spec.entries()) yield* penaltyFaults([...path, k], penalty);
    } else if (spec !== undefined) {
      yield* penaltyFaults(path, spec);
    }
  }
}

function* lakeFaults({ capacity, deadStorage = 0, curve, periods }: Scenario): Faults {
  if (deadStorage > capacity.max) {
    yield {
      path: ['deadStorage'],
      message: `is ${deadStorage}, above the largest capacity of ${capacity.max}`,
    };
  }
  if (curve) yield* curveFaults(['curve'], curve);
  const first = periods.findIndex(({ evaporation }) => evaporation);
  if (first < 0) return;
  if (!curve?.area) {
    const message = 'needs the area of the lake: add a curve with storages and areas';
    yield { path: ['periods', first, 'evaporation'], message };
    return;
  }
  const top = Math.max(...curve.storage);
  if (top < capacity.max) {
    const message = `ends at ${top}, but evaporation needs the area up to the largest capacity of ${capacity.max}: extend the curve, or lower that capacity`;
    yield { path: ['curve', 'storage'], message };
  }
}

function* recordFaults({ record, periods }: Scenario): Faults {
  const k = record ? periods.findIndex(({ months }) => !months) : -1;
  if (k >= 0) {
    const message =
      'is missing: the record is monthly, so each period needs its months. Add them, or remove the record';
    yield { path: ['periods', k, 'months'], message };
  }
}

export function* crossFieldProblems(scenario: Scenario): Faults {
  const names = scenario.periods.map(({ name }) => name);
  yield* rangeFaults(['capacity'], scenario.capacity);
  yield* repeatFaults(names, (k) => ['periods', k, 'name']);
  yield* periodFaults(scenario);
  yield* lakeFaults(scenario);
  yield* inflowFaults(scenario, names);
  yield* recordFaults(scenario);
  yield* demandFaults(scenario, names);
  for (const [i, pool] of (scenario.pools ?? []).entries()) {
    yield* unknownPeriodFaults(['pools', i, 'period'], pool.period, names);
  }
  yield* costFaults(scenario, names);
}
