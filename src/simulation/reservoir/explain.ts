/** A simulation in words: why it departs from the model, what it assumes, and what to beware of. */
import { sum } from '@/common/arithmetic';
import { formatList, formatNumber, formatProbability } from '@/contract/format';
import { initialStorageOf, type Scenario } from '@/contract/scenario';
import {
  toSpare,
  type Cause,
  type SimulatedGoal,
  type Simulation,
  type SimulationOptions,
} from '@/contract/simulation';
import { unitLabel } from '@/contract/units';
import { nextYearCorrelation, totalSd } from '@/hydrology/statistics';
import type { River } from '@/hydrology/synthetic/generator';
import { lakeOf } from './evaporation';
import type { History } from './history';
import type { Trace } from './reservoir';

/** Differences of reliability below this are not worth a sentence. */
const NOTICEABLE = 0.005;
const FEW_EFFECTIVE_YEARS = 200;

type Figures = Omit<Simulation, 'explanation' | 'assumptions' | 'warnings'>;

const CAUSE_NAMES: Readonly<Record<Cause, string>> = {
  flows: 'the shape and the sampling of the synthetic years',
  bounds: 'spill and running empty',
  carryOver: 'carry-over',
  evaporation: 'evaporation',
  operation: 'the operating rule',
};

function causeSentence(cause: Cause, scenario: Scenario, { synthetic, unit }: Figures): string {
  const volume = (value: number): string => `${formatNumber(value, 3)} ${unitLabel(unit)}`;
  switch (cause) {
    case 'flows':
      return "Synthetic years are a sample, and they add up periods: their cumulative inflows have the model's mean and variance, but need not have its shape.";
    case 'bounds':
      return `The model lets storage pass the capacity and fall below zero, and counts every planned release as made. Here ${volume(synthetic.balance.spill)} a year spills, and an empty reservoir cuts the release.`;
    case 'carryOver':
      return `The model starts every year with ${volume(initialStorageOf(scenario))} in store. Here a year starts with what the last one left: ${volume(synthetic.storage.at(-1)!.median)} at the median.`;
    case 'evaporation':
      return `The model has no losses. Here ${volume(synthetic.balance.evaporation)} a year evaporates.`;
    case 'operation':
      return 'The model makes the planned releases whatever the need and the storage. Here the operating rule changes them.';
  }
}

const share = (value: number): string => formatProbability(value, 1e-3);

const departure = ({ synthetic, promised }: SimulatedGoal): number => Math.abs(synthetic.value - promised);

function differs(goal: SimulatedGoal): boolean {
  const { promised, synthetic } = goal;
  return departure(goal) >= NOTICEABLE && (promised < synthetic.low || promised > synthetic.high);
}

/** The causes that matter to a goal, the largest first. */
function mainCauses(goal: SimulatedGoal, causes: readonly Cause[]): { cause: Cause; effect: number }[] {
  const all = causes
    .map((cause, i) => ({ cause, effect: goal.effects[i] }))
    .sort((a, b) => Math.abs(b.effect) - Math.abs(a.effect));
  return all.filter(({ effect }, i) => !i || Math.abs(effect) >= Math.max(NOTICEABLE, departure(goal) / 10));
}

function advice({ goals, options }: Figures): string[] {
  const lost = goals.some(
    ({ kind, synthetic, target, promised }) =>
      kind === 'freeboard' && synthetic.high < Math.min(target, promised),
  );
  return lost && !options.keepFreeboard
    ? [
        'The releases alone do not hold the freeboard. Simulate with the freeboard kept, to see what spilling down to it costs the other goals.',
      ]
    : [];
}

export function explain(scenario: Scenario, figures: Figures): string[] {
  const { unplanned } = figures.options;
  if (unplanned && figures.causes.length === 1) return [];
  const sentences: string[] = [];
  const cited = new Set<Cause>();
  for (const goals of Map.groupBy(figures.goals, ({ kind, name }) => `${kind} ${name}`).values()) {
    // The period with least to spare comes first, as in the tables.
    const goal = goals.toSorted((a, b) => toSpare(a) - toSpare(b)).find(differs);
    if (!goal) {
      sentences.push(`${goals[0].name} comes out as the model promised.`);
      continue;
    }
    const causes = mainCauses(goal, figures.causes);
    for (const { cause } of causes) cited.add(cause);
    const subject = goals.length > 1 ? `${goal.name} in ${goal.period}` : goal.name;
    const effects = causes.map(
      ({ cause, effect }) =>
        `${effect > 0 ? '+' : '−'}${Math.abs(effect).toFixed(3)} from ${CAUSE_NAMES[cause]}`,
    );
    sentences.push(
      `${subject} holds in ${share(goal.synthetic.value)} of the synthetic years, against the ${share(goal.promised)} promised: ${effects.join('; ')}.`,
    );
  }
  // What each cause means is told against the one-year plan.
  const causes = figures.causes.filter((cause) => !unplanned && cited.has(cause));
  return [
    ...sentences,
    ...causes.map((cause) => causeSentence(cause, scenario, figures)),
    ...advice(figures),
  ];
}

export function operatingAssumptions(
  scenario: Scenario,
  options: SimulationOptions,
  warmUpYears: number,
): string[] {
  const emptied = scenario.deadStorage ? 'only the dead storage is left' : 'the reservoir is empty';
  const { rule, keepMinimum, keepFreeboard, evaporation } = options;
  const release =
    rule === 'planned'
      ? 'Each period releases the planned volume, whatever the need'
      : "Each period releases its need, within the scenario's release limits and whatever the plan";
  return [
    `${release}, until ${keepMinimum ? 'storage is down to its minimum' : emptied}. Water above ${keepFreeboard ? 'the capacity less the freeboard' : 'the capacity'} spills. A period's inflow can be used within that period.`,
    evaporation
      ? `Evaporation is ${formatNumber(sum(evaporation.depths), 3)} mm a year from ${formatNumber(evaporation.area, 3)} km² when full; the surface shrinks with storage to the power 2/3.`
      : lakeOf(scenario)
        ? "Evaporation is the scenario's net depth over the lake's area."
        : 'There is no evaporation or seepage.',
    `${scenario.demand ? "Synthetic demand follows the scenario's distribution, independently of inflow and of other years. " : ''}The first ${warmUpYears} synthetic years settle the storage and are not counted.`,
    'Intervals are 95% and allow for the dependence between years. They cover sampling alone, not errors in the scenario.',
  ];
}

function annualLagOne({ periods, inflow }: Trace): number {
  const totals = Array.from({ length: Math.min(10_000, inflow.length / periods) }, (_, y) =>
    sum(inflow.subarray(y * periods, (y + 1) * periods)),
  );
  return nextYearCorrelation([...totals.keys()], totals, totals);
}

export function recordWarnings({ name, inflows }: History, river: River, synthetic: Trace): string[] {
  const warnings: string[] = [];
  const totals = inflows.rows.map(sum);
  const [recorded, wanted] = [sum(totals) / totals.length, sum(river.mean)];
  const twoErrors = 2 / Math.sqrt(totals.length);
  if (Math.abs(recorded - wanted) > Math.max(0.02 * wanted, twoErrors * totalSd(river))) {
    warnings.push(
      `The mean annual inflow of ${name} is ${formatNumber(recorded / wanted, 3)} times the scenario's, so the record and the synthetic years are different rivers. Check the record's scale, or fit the scenario to it.`,
    );
  }
  const persistence = nextYearCorrelation(inflows.years, totals, totals);
  const generated = annualLagOne(synthetic);
  if (persistence - generated > twoErrors) {
    warnings.push(
      `Dry years follow each other more in the record (annual lag-one correlation ${persistence.toFixed(2)}) than in the synthetic years (${generated.toFixed(2)}), which therefore understate long droughts.`,
    );
  }
  return warnings;
}

export function syntheticWarnings({ synthetic, flows, periods }: Figures): string[] {
  const warnings: string[] = [];
  const noise = 5 / Math.sqrt(synthetic.years);
  const off = periods.filter((_, k) => {
    const { wanted, generated } = flows[k];
    const limit = Math.max(0.1, noise);
    return (
      Math.abs(generated.lagOne - wanted.lagOne) > limit ||
      Math.abs(generated.sd - wanted.sd) > limit * wanted.sd
    );
  });
  if (off.length) {
    warnings.push(
      `The synthetic inflow misses the wanted standard deviation or lag-one correlation in ${formatList(off)}. Very skewed inflows need more years, and cannot take every correlation.`,
    );
  }
  if (synthetic.effectiveYears < FEW_EFFECTIVE_YEARS) {
    warnings.push(
      `The ${formatNumber(synthetic.years, 1)} synthetic years are worth only about ${formatNumber(synthetic.effectiveYears, 1)} independent ones, since storage carries over. Simulate more years.`,
    );
  }
  return warnings;
}
