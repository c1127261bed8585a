import { sum } from '@/common/arithmetic';
import type { Served, SystemCheck } from '@/contract/system-solution';
import { nodesOf, twelveOf } from '@/contract/system-parts';
import { unitLabel } from '@/contract/units';
import { recordCell, syntheticCell, UNCLEAR_NOTE } from '@/report/tables/share-cells';
import {
  EMPTY_CELL,
  numberCell,
  numberColumn,
  row,
  textCell,
  textColumn,
  type Cell,
  type Table,
} from '@/report/tables/table';
import { givenText, targetText, yearsText } from '@/report/tables/words';
import { builtBy, candidatesOf, systemIn } from './future';
import type { Plan } from './schema';
import { caseLabel, isCutShort, roughCost, whenText, type Timed } from './words';

const costCell = (cost: number): Cell => ({ text: cost ? roughCost(cost) : '0', value: cost });

function yearCell({ options }: Timed, year: number): Cell {
  return { text: String(options.startYear + year), value: options.startYear + year };
}

export function planTable(timed: Timed): Table {
  return {
    title: 'What to build',
    columns: [
      textColumn('Reservoir'),
      numberColumn('In service in year'),
      numberColumn('Capacity', unitLabel(timed.system.unit)),
      numberColumn('Cost then'),
      numberColumn('Present cost'),
    ],
    rows: timed.plans[0].builds.map(({ name, year, capacity, cost, presentCost }) =>
      row(name, [
        yearCell(timed, year),
        { text: givenText(capacity), value: capacity },
        costCell(cost),
        costCell(presentCost),
      ]),
    ),
  };
}

export function casesTable(timed: Timed): Table {
  const { system, plans, options } = timed;
  const names = candidatesOf(system).map(({ name }) => name);
  const buildCell = ({ builds }: Plan, name: string): Cell => {
    const build = builds.find((own) => own.name === name);
    return build
      ? { ...yearCell(timed, build.year), detail: `${givenText(build.capacity)} ${unitLabel(system.unit)}` }
      : { text: 'Not built', value: null };
  };
  const reachCell = ({ beyondReach }: Plan): Cell =>
    beyondReach
      ? {
          text: `Fails in ${whenText(timed, beyondReach.year)}`,
          value: options.startYear + beyondReach.year,
          mark: 'warning',
        }
      : textCell('Holds');
  return {
    title: 'How the plan moves',
    columns: [
      textColumn('Case'),
      ...names.map((name) => ({ ...numberColumn(name), detail: 'year and size' })),
      numberColumn('Present cost'),
      numberColumn(`Through ${whenText(timed, options.horizon)}`),
    ],
    rows: plans.map((plan) =>
      row(caseLabel(timed, plan.case), [
        ...names.map((name) => buildCell(plan, name)),
        {
          ...costCell(plan.presentCost),
          ...(isCutShort(plan) && { detail: `none under ${roughCost(plan.bound)}` }),
        },
        reachCell(plan),
      ]),
    ),
    notes: [
      `Each case has its own plan, the cheapest found.${timed.years ? ' Other synthetic years show how much the answer owes to chance.' : ''}`,
    ],
  };
}

/** The user that comes nearest to its target, or falls furthest under it, by the share of its allowed failures. */
export function weakest(checks: readonly SystemCheck[]): string {
  const strain = ({ target, reliability }: Served): number =>
    target === null ? -1 : (1 - reliability.value) / (1 - target + 1e-9);
  return checks
    .flatMap(({ record, synthetic }) => (synthetic ?? record).users)
    .reduce((a, b) => (strain(b) > strain(a) ? b : a)).name;
}

export function timelineTable(timed: Timed): Table {
  const { system, options, years, plans, timeline } = timed;
  const unit = unitLabel(system.unit);
  const rows = timeline.map(({ year, planned }) => {
    const built = builtBy(plans[0].builds, year);
    const demands = nodesOf(systemIn(system, options, year, built), 'demand');
    const named = (users: readonly Served[], name: string): Served =>
      users.find((user) => user.name === name)!;
    const { record, synthetic } = planned;
    const tightest = named((synthetic ?? record).users, weakest([planned]));
    const recorded = named(record.users, weakest([{ record, synthetic: null }]));
    const onRecord = recordCell(recorded.reliability, recorded.target!, Math.max(1, record.years));
    const who = ({ name, target }: Served): string => `${name}, target ${targetText(target!)}`;
    const capacity = sum(built.map((build) => build.capacity));
    return row(String(options.startYear + year), [
      numberCell(sum(demands.flatMap(({ volume }) => twelveOf(volume))), 4),
      capacity ? { text: givenText(capacity), value: capacity } : EMPTY_CELL,
      ...(synthetic
        ? [
            {
              ...syntheticCell({ synthetic: tightest.reliability, target: tightest.target! }, years),
              detail: who(tightest),
            },
          ]
        : []),
      { ...onRecord, detail: who(recorded) },
    ]);
  });
  const unclear = rows.some(({ cells }) => cells.some(({ mark }) => mark === 'warning'));
  return {
    title: 'The plan through the years',
    columns: [
      textColumn('Year'),
      numberColumn('Demand', `${unit}/year`),
      numberColumn('New storage', unit),
      ...(years ? [{ ...numberColumn('Synthetic'), detail: yearsText(years) }] : []),
      { ...numberColumn('Record'), detail: yearsText(timeline[0].planned.record.years) },
    ],
    rows,
    notes: [
      `The share of years with no shortage, for the user with the least to spare.${years ? ' The search never saw these synthetic years.' : ''}`,
      ...(unclear ? [UNCLEAR_NOTE] : []),
    ],
  };
}
