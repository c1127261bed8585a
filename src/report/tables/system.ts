/** A system's simulation as tables, for the terminal, the window and the report alike. */
import { formatNumber, formatSome } from '@/contract/format';
import type { Interval } from '@/contract/simulation';
import {
  FIRM_SHARE,
  type EnergyOutcome,
  type MonthExplanation,
  type SystemBalance,
  type SystemSimulation,
  type UserOutcome,
} from '@/contract/system-simulation';
import { unitLabel } from '@/contract/units';
import { INTERVAL_NOTE, intervalCell, recordCell, syntheticCell, UNCLEAR_NOTE } from './share-cells';
import { basisText, monthName, monthSpan, outcomeOn, type Basis } from './system-words';
import {
  EMPTY_CELL,
  largest,
  numberCell,
  numberColumn,
  probabilityCell,
  row,
  textCell,
  textColumn,
  type Cell,
  type Row,
  type Table,
} from './table';
import { givenText, targetText } from './words';

export { monthName, systemFinding, type Basis } from './system-words';

const MOST_NAMED = 3;

const countCell = (value: number): Cell => ({ text: formatNumber(value, 1), value });
const yearlyUnit = ({ unit }: SystemSimulation): string => `${unitLabel(unit)}/year`;

function titled(subject: string, simulation: SystemSimulation, basis: Basis): string {
  return `${subject} on ${basisText(simulation, basis)}`;
}

/** A user's annual reliability, judged against its target if it has one. */
export function annualCell(
  simulation: SystemSimulation,
  basis: Basis,
  { annualReliability: share, target }: UserOutcome,
): Cell {
  if (target === null) return intervalCell(share);
  const outcome = outcomeOn(simulation, basis);
  const years = Math.max(1, outcome.years);
  return outcome === simulation.record
    ? recordCell(share, target, years)
    : syntheticCell({ synthetic: share, target }, years);
}

export function supplyTable(simulation: SystemSimulation, basis: Basis): Table {
  const { users } = outcomeOn(simulation, basis);
  const aimed = users.some(({ target }) => target !== null);
  const targetCell = ({ target }: UserOutcome): Cell =>
    target === null ? EMPTY_CELL : { text: targetText(target), value: target };
  const rows = users.map((user) =>
    row(user.name, [
      countCell(user.priority),
      ...(aimed ? [targetCell(user)] : []),
      annualCell(simulation, basis, user),
      intervalCell(user.timeReliability),
      intervalCell(user.volumetricReliability),
    ]),
  );
  const unclear = rows.some(({ cells }) => cells.some(({ mark }) => mark === 'warning'));
  return {
    title: titled('Reliability', simulation, basis),
    columns: [
      textColumn('User'),
      ...['Priority', ...(aimed ? ['Target'] : []), 'Annual', 'Monthly', 'Volumetric'].map((label) =>
        numberColumn(label),
      ),
    ],
    rows,
    notes: [
      'The shares of the years and of the months with no shortage, and of the volume that is delivered.',
      unclear ? `${INTERVAL_NOTE} ${UNCLEAR_NOTE}` : INTERVAL_NOTE,
    ],
  };
}

/** Of the users that ever go short. */
export function shortageTable(simulation: SystemSimulation, basis: Basis): Table {
  const users = outcomeOn(simulation, basis).users.filter(({ shortage }) => shortage > 0);
  const costed = users.some(({ shortageCost }) => shortageCost !== null);
  const unit = yearlyUnit(simulation);
  return {
    title: titled('Shortages', simulation, basis),
    columns: [
      textColumn('User'),
      numberColumn('Wanted', unit),
      numberColumn('Short', unit),
      numberColumn('Resilience'),
      numberColumn('Vulnerability'),
      ...(costed ? [numberColumn('Cost a year')] : []),
    ],
    rows: users.map((user) =>
      row(user.name, [
        numberCell(user.wanted, 4),
        numberCell(user.shortage, 3),
        intervalCell(user.resilience),
        intervalCell(user.vulnerability),
        ...(costed ? [numberCell(user.shortageCost, 3)] : []),
      ]),
    ),
    notes: [
      'Resilience: spells of shortage over short months; 1 if no spell outlasts a month.',
      "Vulnerability: the mean, over spells, of the largest share of a month's volume that goes unmet.",
    ],
  };
}

export function restrictionTable(simulation: SystemSimulation, basis: Basis): Table {
  return {
    title: titled('Restrictions', simulation, basis),
    columns: [
      textColumn('Demand'),
      textColumn('Triggered by'),
      numberColumn('Supply', '%'),
      numberColumn('Share of years'),
      numberColumn('Share of months'),
      numberColumn('Mean spell', 'months'),
      numberColumn('Longest', 'months'),
    ],
    rows: outcomeOn(simulation, basis).users.flatMap(({ name, restrictions }) =>
      restrictions.map(({ reservoir, supply, years, months, meanSpell, longestSpell }) =>
        row(name, [
          textCell(reservoir),
          { text: givenText(100 * supply), value: 100 * supply },
          intervalCell(years),
          intervalCell(months),
          numberCell(meanSpell, 2),
          countCell(longestSpell),
        ]),
      ),
    ),
    notes: [
      'A restriction counts in every month that starts under its trigger, even where a deeper one holds too.',
    ],
  };
}

export function reservoirTable(simulation: SystemSimulation, basis: Basis): Table {
  const reservoirs = outcomeOn(simulation, basis).reservoirs.filter(({ capacity }) => capacity > 0);
  const evaporates = reservoirs.some(({ evaporation }) => evaporation !== 0);
  const unit = unitLabel(simulation.unit);
  return {
    title: titled('Reservoirs', simulation, basis),
    columns: [
      textColumn('Reservoir'),
      ...['Capacity', 'Mean', 'Lowest'].map((label) => numberColumn(label, unit)),
      numberColumn('Empty'),
      numberColumn('Full'),
      ...['Spill', ...(evaporates ? ['Evaporation'] : [])].map((label) =>
        numberColumn(label, yearlyUnit(simulation)),
      ),
    ],
    rows: reservoirs.map(({ name, capacity, meanStorage, lowest, empty, full, spill, evaporation }) =>
      row(name, [
        { text: givenText(capacity), value: capacity },
        numberCell(meanStorage, 3, capacity),
        {
          ...numberCell(lowest.storage, 3, capacity),
          ...(basis === 'record' && { detail: monthName(simulation, basis, lowest.month) }),
        },
        probabilityCell(empty, 1e-3),
        probabilityCell(full, 1e-3),
        ...[spill, ...(evaporates ? [evaporation] : [])].map((volume) => numberCell(volume, 3)),
      ]),
    ),
    notes: [
      'Empty and full are the shares of the months that end with nothing above the dead storage, and with no room left. Spill is what a full reservoir lets go with no claim or turbine on it.',
    ],
  };
}

function energyRow(name: string, { mean, firmYear, firmMonth }: EnergyOutcome): Row {
  const text = (key: keyof Interval): string => formatNumber(mean[key], 3, mean.value);
  return row(name, [
    { text: text('value'), value: mean.value, detail: `${text('low')} to ${text('high')}` },
    numberCell(firmYear, 3),
    numberCell(firmMonth, 3),
  ]);
}

export function energyTable(simulation: SystemSimulation, basis: Basis): Table {
  const { plants, energy } = outcomeOn(simulation, basis);
  return {
    title: titled('Energy', simulation, basis),
    columns: [
      textColumn('Plant'),
      ...['Mean year', 'Firm year', 'Firm month'].map((label) => numberColumn(label, 'GWh')),
    ],
    rows: [
      ...plants.map((plant) => energyRow(plant.name, plant)),
      ...(energy && plants.length > 1 ? [energyRow('All plants', energy)] : []),
    ],
    notes: [`Firm energy is what ${100 * FIRM_SHARE}% of the years, or of the months, reach.`],
  };
}

/** The rows are in the order of the outcome's `droughts`. */
export function droughtTable(simulation: SystemSimulation, basis: Basis): Table {
  const { droughts } = outcomeOn(simulation, basis);
  const reference = largest(droughts.map(({ shortage }) => shortage));
  return {
    title: titled('The worst droughts', simulation, basis),
    columns: [
      textColumn('Shortage from'),
      textColumn('Worst month'),
      textColumn('Who goes short'),
      numberColumn('Months'),
      numberColumn('Shortage', unitLabel(simulation.unit)),
    ],
    rows: droughts.map(({ first, worst, last, shortage, users }) => {
      const names = users.map(({ name }) => name);
      return row(monthSpan(simulation, basis, first, last), [
        textCell(monthName(simulation, basis, worst)),
        textCell(formatSome(names, MOST_NAMED)),
        countCell(last - first + 1),
        numberCell(shortage, 4, reference),
      ]);
    }),
    notes: [
      'A drought runs from its first short month to its last: it is over once nobody is short and the reservoirs are half full, or after a year with no shortage.',
    ],
  };
}

const BALANCE_LABELS: Readonly<
  Record<Exclude<keyof SystemBalance, 'residual' | 'returned' | 'unmetLosses'>, string>
> = {
  inflow: 'Inflow',
  consumed: 'Consumed by demands',
  losses: 'Taken by negative inflows',
  evaporation: 'Evaporation',
  outflow: 'Left by the outlets',
  storageChange: 'Change in storage',
};

export function systemBalanceTable(simulation: SystemSimulation): Table {
  const bases: Basis[] = simulation.synthetic ? ['record', 'synthetic'] : ['record'];
  const balances = bases.map((basis) => outcomeOn(simulation, basis).balance);
  const unit = unitLabel(simulation.unit);
  const reference = largest(balances.flatMap((balance) => Object.values(balance) as number[]));
  const residual = largest(balances.map((balance) => balance.residual));
  const closure = residual > 1e-9 * reference ? `, to within ${formatNumber(residual, 2)} ${unit}` : '';
  const returns = balances.some(({ returned }) => returned > 0)
    ? ' What demands return is not counted as consumed.'
    : '';
  return {
    title: 'Water balance of a mean year',
    columns: [
      textColumn('Volume'),
      ...bases.map((basis) => numberColumn(basis === 'record' ? 'Record' : 'Synthetic', unit)),
    ],
    rows: Object.entries(BALANCE_LABELS).map(([key, label]) =>
      row(
        label,
        balances.map((balance) => numberCell(balance[key as keyof SystemBalance], 5, reference)),
      ),
    ),
    notes: [`Inflow equals the sum of the five rows after it${closure}.${returns}`],
  };
}

/** All that have something to show on one basis. The balance shows both, and is apart. */
export function systemTables(simulation: SystemSimulation, basis: Basis): Table[] {
  return [supplyTable, shortageTable, restrictionTable, reservoirTable, energyTable, droughtTable]
    .map((build) => build(simulation, basis))
    .filter(({ rows }) => rows.length);
}

/** It has no rows if the user got what it asked for. */
export function accountTable({ node, unit, account, delivered }: MonthExplanation): Table {
  const reference = largest(account.map(({ volume }) => volume));
  const rows = account.map(({ label, volume }) => row(label, [numberCell(volume, 4, reference)]));
  const total = row(`Left for ${node}`, [{ ...numberCell(delivered, 4, reference), strong: true }]);
  return {
    title: `The water within reach of ${node}`,
    columns: [textColumn('Item'), numberColumn('Volume', unitLabel(unit))],
    rows: rows.length ? [...rows, total] : [],
  };
}
