/** Page one, for a client: the capacity, how reliable it is in operation, what it rests on, and what would change it. */
import { capitalised, formatList, formatNumber, formatProbability, roundedUp } from '@/contract/format';
import type { Operated } from '@/contract/operated';
import { askedScenario } from '@/contract/report';
import type { Scenario } from '@/contract/scenario';
import type { Solution } from '@/contract/solution';
import { unitLabel } from '@/contract/units';
import { meanAnnualInflow, meanAnnualNeed } from '@/hydrology/annual';
import { operate } from '@/sizing/operate';
import { operatedNeed, prospects, type Need, type Prospect } from '@/studies/outlook';
import { heading, lead, list, paragraph, tableBlock, type Block, type Tile } from '../document/content';
import { operatedCell, recordCell } from '../tables/goals';
import { judge, operatedGoals, plannedGoals, shortYearsText, withFigures } from '../tables/judgement';
import { levelText } from '../tables/levels';
import { advisedCapacity } from '../tables/sizing';
import { markedCell, numberColumn, row, textCell, textColumn, type Cell, type Table } from '../tables/table';
import { trustFinding } from '../tables/trust';
import { preferred } from '../tables/verdict';
import { givenText, goalPhrase, reliabilityText, sizedText, targetText, yearsText } from '../tables/words';
import { leadingCautions } from './cautions';
import { trustIn } from './record';
import { remembered } from './remembered';
import { simulationHeadlines } from './simulations';
import { summaryEntries, verdictOn, type Subject } from './subjects';

const NOTABLE_ERROR = 0.03;

const needOf = remembered(operatedNeed);
const prospectsOf = remembered(prospects);
const operationOf = remembered((scenario: Scenario, capacity: number) => operate(scenario, capacity));

/** The one capacity that the page is about. */
interface Choice {
  readonly label: string;
  readonly capacity: number | null;
  readonly text: string;
  readonly operated: Operated | null;
  readonly need: Need;
}

const holds = ({ allGoalsMet, record }: Operated): boolean => allGoalsMet && record?.met !== false;

function choiceOf(scenario: Scenario, solution: Solution): Choice {
  const { design, method, operated } = solution;
  if (design && method !== 'bisection') {
    // The simulated model sizes by bisection alone: a capacity that was steered to may be far too large.
    const sound = method !== 'given' && solution.model !== 'simulated' && judge(solution).mark === 'met';
    return {
      label: sound ? 'Recommended capacity' : 'Capacity examined',
      capacity: design.capacity,
      text: formatNumber(design.capacity),
      operated: operated ?? operationOf(scenario, design.capacity),
      need: needOf(scenario),
    };
  }
  const need = design ? { capacity: advisedCapacity(solution), error: 0 } : needOf(scenario);
  if (need.capacity === null)
    return { label: 'Capacity', capacity: null, text: 'None', operated: null, need };
  // The figure that is printed is the one that will be built, so it is the one that is operated.
  const capacity = roundedUp(need.capacity, 3);
  const running = operationOf(scenario, capacity);
  const sound = design && holds(running) && need.capacity <= scenario.capacity.max;
  const label = sound ? 'Recommended capacity' : 'Capacity that supply needs';
  return { label, capacity, text: sizedText(capacity), operated: running, need };
}

function tilesOf(scenario: Scenario, { label, capacity, text, operated }: Choice): Tile[] {
  if (capacity === null || !operated) return [];
  const [supply] = operatedGoals({ operated });
  const { record } = operated;
  return [
    { label, value: `${text} ${unitLabel(scenario.unit)}`, detail: levelText(scenario, capacity) },
    {
      label: 'Years fully supplied, in operation',
      value: reliabilityText(supply),
      detail: `target ${targetText(supply.target)}`,
      mark: supply.met ? 'met' : 'missed',
    },
    record
      ? {
          label: 'Years short on the record',
          value: `${record.failedYears} of ${record.years}`,
          detail: `${record.firstYear} to ${record.lastYear}`,
          mark: record.met ? 'met' : 'missed',
        }
      : { label: 'Years short on the record', value: '–', detail: 'no record to try it on' },
  ];
}

function reliabilitySentences(solution: Solution, operated: Operated): string {
  const [supply, ...others] = operatedGoals({ operated });
  const [planned] = plannedGoals(solution);
  const [kept, missed] = [true, false].map((met) => others.filter((goal) => goal.met === met));
  const every = Math.round(1 / (1 - supply.reliability));
  const often = !operated.goals[0].failedYears
    ? 'never runs short'
    : supply.reliability < 0.6
      ? `runs short in ${formatProbability(1 - supply.reliability, 0.005)} of them`
      : `runs short about one year in ${formatNumber(Number(every.toPrecision(2)), 1)}`;
  return [
    `Operated through ${formatNumber(operated.years, 1)} synthetic years, with water carried over, the reservoir ${often}.`,
    operated.record ? `On the record it is ${shortYearsText(operated.record)}.` : '',
    kept.length
      ? `It keeps ${formatList(kept.map((goal) => `${goalPhrase(goal)} (${reliabilityText(goal)})`))}.`
      : '',
    missed.length ? `It misses ${withFigures(missed)}.` : '',
    planned?.kind === 'supply'
      ? `The chance that the one-year plan covers the demand, which is another matter, is ${reliabilityText(planned)}.`
      : '',
  ]
    .filter(Boolean)
    .join(' ');
}

function premises(scenario: Scenario, { onRecord }: Solution, operated: Operated | null): string[] {
  const { periods, deadStorage } = scenario;
  const unit = unitLabel(scenario.unit);
  const [inflow, demand] = [meanAnnualInflow(scenario), meanAnnualNeed(scenario)];
  const volume = (value: number): string => `${formatNumber(value, 3)} ${unit}`;
  const record = onRecord ?? operated?.record;
  const trust = trustIn(scenario);
  const allowances: [string, unknown][] = [
    ['evaporation', periods.some(({ evaporation }) => evaporation)],
    ['dead storage', deadStorage],
    ['flood space', periods.some(({ freeboard }) => freeboard?.volume)],
  ];
  const named = (given: boolean): string[] =>
    allowances.filter(([, is]) => !!is === given).map(([name]) => name);
  return [
    `A demand of ${volume(demand)} a year${inflow > 0 ? `, which is ${formatNumber((100 * demand) / inflow, 2)}% of the mean inflow of ${volume(inflow)}` : ''}, to be supplied in full in ${givenText(100 * scenario.supplyReliability)}% of years.`,
    record
      ? `The record ${record.name}: ${yearsText(record.years)}, taken to stand for the future.${onRecord?.range?.high ? ` Other records as long, of the same river, could ask for ${sizedText(onRecord.range.low)} to ${sizedText(onRecord.range.high)} ${unit}.` : ''}`
      : 'Inflow statistics with no record behind them, so no real drought confirms how one year follows another.',
    ...(trust ? [trustFinding(trust).headline] : []),
    `${named(true).length ? `It allows for ${formatList(named(true))}, but not` : 'It does not allow'} for ${formatList([...named(false), 'seepage', 'sediment'], 'or')}.`,
  ];
}

function needCell({ capacity, error }: Need): Cell {
  if (capacity === null) return { text: 'None is enough', value: null };
  const margin = error > NOTABLE_ERROR ? ` ± ${Math.ceil(100 * error)}%` : '';
  return { text: sizedText(capacity) + margin, value: capacity };
}

/** Long dry spells widen the interval so much that a figure under its target may not be shown to miss it. */
function supplyCell(operated: Operated): Cell {
  const cell = operatedCell({ operated });
  const unclear = cell.mark === 'met' && Number(cell.text) < operated.goals[0].target;
  return unclear ? { ...cell, text: `${cell.text}, too close to call`, mark: undefined } : cell;
}

function othersCell(operated: Operated): Cell {
  const others = operatedGoals({ operated }).slice(1);
  const missed = others.filter(({ met }) => !met).map((goal) => goalPhrase(goal).replace(/^the /, ''));
  return markedCell(textCell(capitalised(formatList(missed) || 'all')), !missed.length);
}

function prospectsTable(scenario: Scenario, { capacity, text, operated, need }: Choice): Table {
  const unit = unitLabel(scenario.unit);
  const cases: Prospect[] = [{ change: 'As assumed', ...need, operated }, ...prospectsOf(scenario, capacity)];
  const fares: (readonly [label: string, cell: (operated: Operated) => Cell])[] = [];
  if (operated) fares.push(['Years supplied', supplyCell]);
  if (operated?.record) fares.push(['On the record', (own) => ({ ...recordCell(own), detail: undefined })]);
  if (operated && operated.goals.length > 1) fares.push(['Other goals', othersCell]);
  const goals = scenario.pools?.some(({ enforce }) => !enforce)
    ? 'goals, less the pools that are only measured'
    : 'goals';
  return {
    title: 'One change at a time',
    columns: [
      textColumn('Change'),
      numberColumn('Capacity needed', unit),
      ...fares.map(([label]) => ({ ...numberColumn(label), detail: `with ${text} ${unit}` })),
    ],
    rows: cases.map((one) =>
      row(one.change, [needCell(one), ...fares.map(([, cell]) => cell(one.operated!))]),
    ),
    notes: [
      `The capacity at which operation to need meets the ${goals}${scenario.record ? ': the larger of what synthetic years and the record ask' : ''}. Its sampling error is within ${100 * NOTABLE_ERROR}% unless it is shown.`,
    ],
  };
}

/** Beside another model's design, no smaller capacity is named that would miss one of its goals. */
function withEveryGoal(scenario: Scenario, { method }: Solution): Scenario {
  const pools = scenario.pools?.map((pool) => ({ ...pool, enforce: true }));
  return pools && method !== 'bisection' ? { ...scenario, pools } : scenario;
}

export function openingPage(subjects: readonly Subject[]): Block[] {
  const entries = summaryEntries(subjects);
  const subject = subjects[preferred(entries)];
  const [{ solution }] = subject.runs;
  const scenario = withEveryGoal(askedScenario(subject.runs[0]), solution);
  const choice = choiceOf(scenario, solution);
  const tiles = tilesOf(scenario, choice);
  const among = `Of the ${subjects.length} alternatives, this page is about ${subject.name}. All are compared in the findings.`;
  return [
    lead(verdictOn(subjects).headline),
    ...(subjects.length > 1 ? [paragraph(among)] : []),
    ...(tiles.length ? [{ kind: 'tiles', tiles } as const] : []),
    ...leadingCautions([subject]),
    ...simulationHeadlines(subject.entry.checked ? [] : [subject]).filter(({ kind }) => kind === 'caution'),
    ...(choice.operated
      ? [heading('How reliable it is'), paragraph(reliabilitySentences(solution, choice.operated))]
      : []),
    heading('What it rests on'),
    list(premises(scenario, solution, choice.operated)),
    heading('What would change it'),
    tableBlock(prospectsTable(scenario, choice)),
  ];
}
