/** The simulated model's answer: the synthetic capacity, with the record's own beside it. */
import { formatNumber, roundedUp } from '@/contract/format';
import type { OnRecord } from '@/contract/operated';
import type { Scenario } from '@/contract/scenario';
import type { Solution } from '@/contract/solution';
import { unitLabel } from '@/contract/units';
import { judge, operatedGoals, shortYearsText, withFigures } from './judgement';
import { levelText } from './levels';
import { numberColumn, row, textCell, textColumn, type Cell, type Row, type Table } from './table';
import { givenText, reliabilityText, SIZED_DIGITS, sizedText, yearsText, type Finding } from './words';

/** The capacity to build: the larger of the synthetic years' and the record's. Null without a design. */
export function advisedCapacity({ design, onRecord }: Solution): number | null {
  return design && (onRecord?.advised ?? design.capacity);
}

/** No capacity is enough in the long run, so the record's own must not pass for an answer. */
const isUnreachable = ({ infeasibility }: Solution): boolean =>
  !!infeasibility && infeasibility.conflict.at(0)?.kind !== 'capacityMax';

/** Of the capacity as it is shown. */
const levelOf = (scenario: Scenario, capacity: number): string | undefined =>
  levelText(scenario, roundedUp(capacity, SIZED_DIGITS));

const spanText = ({ firstYear, lastYear, years }: OnRecord): string =>
  `${yearsText(years)}, ${firstYear} to ${lastYear}`;

const allowanceText = ({ allowedFailures }: OnRecord): string =>
  allowedFailures ? `with at most ${yearsText(allowedFailures)} short` : 'with no year short';

/** Four digits, so that the ends of a narrow interval differ. */
const intervalText = ({ low, high }: { low: number; high: number }): string =>
  `${formatNumber(low, 4, high)} to ${formatNumber(high, 4)}`;

const rangeText = ({ low, high }: { low: number; high: number }): string =>
  `${sizedText(low)} to ${sizedText(high)}`;

/** Fewer years than this make a short record, by custom. */
const CUSTOMARY_YEARS = 30;

function recordSentences(onRecord: OnRecord, unit: string): string[] {
  const { capacity, noFailStorage, allowedFailures, range, years } = onRecord;
  if (capacity === null) return [`No capacity supplies the record (${spanText(onRecord)}).`];
  const noFail =
    noFailStorage === null
      ? ' No capacity supplies all of them.'
      : ` It never fails with ${sizedText(noFailStorage)} ${unit}.`;
  const beyond =
    range && capacity > range.high
      ? ' The record itself lies above that: its worst drought is rare in synthetic years, which may therefore ask too little.'
      : '';
  return [
    `The record (${spanText(onRecord)}) needs ${sizedText(capacity)} ${unit}, starting full and ${allowanceText(onRecord)}.${allowedFailures ? noFail : ''}`,
    range && range.high > 1.01 * range.low
      ? `A record of ${yearsText(years)} leaves ${rangeText(range)} ${unit} open: nine in ten synthetic records as long need a capacity in that range.${beyond}`
      : '',
    years < CUSTOMARY_YEARS
      ? 'The record is short: it may hold no severe drought, and the synthetic years know the river no better than it does.'
      : '',
  ].filter(Boolean);
}

function headlineOf(scenario: Scenario, solution: Solution): Omit<Finding, 'details'> {
  const { design, onRecord, options } = solution;
  const unit = unitLabel(scenario.unit);
  const volume = (value: number): string => {
    const level = levelOf(scenario, value);
    return `${sizedText(value)} ${unit}${level ? ` (${level})` : ''}`;
  };
  const [synthetic, advised] = [design!.capacity, advisedCapacity(solution)!];
  const share = `${givenText(100 * (options.reliability ?? scenario.supplyReliability))}% of years`;
  const missed = operatedGoals(solution).filter(({ met }) => !met);
  const misses = missed.length
    ? ` Operated on other years, ${sizedText(synthetic)} misses ${withFigures(missed)}.`
    : '';
  if (advised > synthetic) {
    const limit =
      advised > scenario.capacity.max
        ? ` That is more than the ${givenText(scenario.capacity.max)} allowed.`
        : '';
    return {
      tone: 'warning',
      headline: `Take ${volume(advised)} to supply ${share}: the record needs that much, though synthetic years need only ${sizedText(synthetic)}.${limit}${misses}`,
    };
  }
  const doubtful = judge(solution).tone !== 'good' || (!!onRecord && onRecord.years < CUSTOMARY_YEARS);
  const confirmed = onRecord && onRecord.capacity !== null ? ', in synthetic years and on the record' : '';
  const subject = synthetic ? `A capacity of ${volume(synthetic)}` : 'The river, with no storage,';
  return {
    tone: doubtful ? 'warning' : 'good',
    headline: `${subject} supplies ${share}${confirmed}.${misses}`,
  };
}

/** Null unless the simulated model searched for the solution. */
export function sizingFinding(scenario: Scenario, solution: Solution): Finding | null {
  const { method, design, simulated, operated, onRecord, infeasibility } = solution;
  if (method !== 'bisection') return null;
  const unit = unitLabel(scenario.unit);
  const recorded = onRecord ? recordSentences(onRecord, unit) : [];
  if (!design || !simulated || !operated) {
    const onFilling = onRecord?.capacity
      ? [
          `The record could be got through with ${sizedText(onRecord.capacity)} ${unit}, but only by using up a reservoir that starts full.`,
        ]
      : [];
    return {
      tone: 'bad',
      headline: infeasibility?.message ?? 'The search was stopped before it had a design.',
      details: isUnreachable(solution) ? onFilling : recorded,
    };
  }
  const [supply] = operatedGoals(solution);
  const interval = simulated.high > simulated.low ? ` (95% interval ${intervalText(simulated)})` : '';
  const onIt = operated.record ? `, and is ${shortYearsText(operated.record)} on the record` : '';
  return {
    ...headlineOf(scenario, solution),
    details: [
      `Synthetic years need ${sizedText(design.capacity)} ${unit}${interval}. That capacity supplies ${reliabilityText(supply)} of ${formatNumber(operated.years, 1)} years that the search never saw${onIt}.`,
      ...(onRecord ? recorded : ['The scenario carries no record, so no real drought confirms this figure.']),
    ],
  };
}

/** Null unless the simulated model searched, and some capacity is enough. */
export function sizingTable(scenario: Scenario, solution: Solution): Table | null {
  const { design, simulated, onRecord } = solution;
  if ((!simulated && !onRecord) || isUnreachable(solution)) return null;
  const volumeCell = (value: number | null): Cell => {
    if (value === null) return { text: 'None is enough', value: null };
    const detail = levelOf(scenario, value);
    return { text: sizedText(value), value, ...(detail && { detail }) };
  };
  const rows: Row[] = [];
  const add = (label: string, cell: Cell, basis: string): void =>
    void rows.push(row(label, [textCell(basis), cell]));
  if (design && simulated) {
    if (onRecord) {
      add(
        'Advised',
        { ...volumeCell(advisedCapacity(solution)), strong: true },
        'The larger of the next two',
      );
    }
    const interval = simulated.high > simulated.low ? `; 95% interval ${intervalText(simulated)}` : '';
    add('Synthetic years', volumeCell(design.capacity), yearsText(simulated.years) + interval);
  }
  if (onRecord) {
    const { capacity, noFailStorage, range, years } = onRecord;
    add('The record', volumeCell(capacity), `${spanText(onRecord)}, ${allowanceText(onRecord)}`);
    add('No-fail storage', volumeCell(noFailStorage), 'The record, with no year short');
    if (range) {
      add(
        'Left open by the record',
        textCell(rangeText(range)),
        `Nine in ten synthetic records of ${yearsText(years)}`,
      );
    }
  }
  const cost = simulated?.expectedCost;
  const included = [
    scenario.deadStorage ? 'the dead storage' : '',
    scenario.periods.some(({ freeboard }) => freeboard?.volume) ? 'the freeboard' : '',
  ].filter(Boolean);
  return {
    title: 'The capacity needed',
    columns: [
      textColumn('Figure'),
      textColumn('Rests on'),
      numberColumn('Capacity', unitLabel(scenario.unit)),
    ],
    rows,
    notes: [
      `Capacities are rounded up${included.length ? `, and include ${included.join(' and ')}` : ''}.${simulated ? ' The interval covers the sampling of synthetic years alone.' : ''}`,
      ...(cost
        ? [
            `The synthetic capacity's expected cost is ${formatNumber(cost.value, 4)} ± ${formatNumber(cost.error, 2)} cost units, with the year's worst shortage.`,
          ]
        : []),
    ],
  };
}
