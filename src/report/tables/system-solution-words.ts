/** A system's solution in sentences. */
import { formatList, formatNumber, roundedUp } from '@/contract/format';
import type { System } from '@/contract/system';
import { choicesOf, type Choice } from '@/contract/system-choices';
import type { SystemDesign, SystemOperation, SystemSolution } from '@/contract/system-solution';
import { unitLabel } from '@/contract/units';
import { givenText, type Finding } from './words';

const MOST_NAMED = 4;

export function fewNames(names: readonly string[]): string {
  return formatList(
    names.length > MOST_NAMED
      ? [...names.slice(0, MOST_NAMED - 1), `${names.length - MOST_NAMED + 1} more`]
      : names,
  );
}

/** With an error, to its second digit. */
export function costText(cost: number, error = 0): string {
  if (!(error > 1e-9 * cost)) return formatNumber(cost, 5);
  return `${formatNumber(cost, 2, error)} ± ${formatNumber(error, 2)}`;
}

/** Rounded up, to fewer digits if it rests on a sample of years. A limit reads as it was given. */
export function capacityText(capacity: number, { min, max }: Choice, sampled: boolean): string {
  const digits = sampled ? 3 : 4;
  if (capacity === min) return givenText(min);
  return roundedUp(capacity, digits) > max
    ? givenText(max)
    : formatNumber(roundedUp(capacity, digits), digits);
}

/** The design to build: the solution's own, unless the record needs more. */
export function advisedDesign({ design, onRecord }: SystemSolution): SystemDesign | null {
  return onRecord?.advised?.design ?? design;
}

export function advisedCost({ capacityCost, onRecord }: SystemSolution): number | null {
  return onRecord?.advised?.cost ?? capacityCost;
}

/** What to build, as the subject of a sentence. */
export function designText(system: System, design: SystemDesign, sampled: boolean): string {
  const capacities = choicesOf(system).flatMap((choice, c) =>
    choice.kind === 'capacity' ? { choice, value: design[c][0] } : [],
  );
  const built = capacities.filter(({ value }) => value > 0);
  const unit = unitLabel(system.unit);
  if (!capacities.length) return design.length ? 'With the chosen rule curves' : 'As it stands';
  if (!built.length) return 'With no new reservoir';
  if (built.length > MOST_NAMED) {
    const total = built.reduce((all, { value }) => all + value, 0);
    return `With ${formatNumber(roundedUp(total, 3), 3)} ${unit} in ${built.length} reservoirs`;
  }
  const unbuilt = capacities.filter(({ value }) => !value).map(({ choice }) => choice.node);
  const sizes = built.map(
    ({ choice, value }) => `${choice.node} at ${capacityText(value, choice, sampled)} ${unit}`,
  );
  return `With ${formatList(sizes)}${unbuilt.length ? `, and without ${fewNames(unbuilt)}` : ''}`;
}

const missedIn = (operation: SystemOperation | null): string[] =>
  operation?.users.flatMap(({ name, met }) => (met === false ? name : [])) ?? [];

function missSentences({ operated }: SystemSolution, lead: string): string[] {
  const [synthetic, record] = [missedIn(operated!.synthetic), missedIn(operated!.record)];
  if (synthetic.length && synthetic.join() === record.join()) {
    return [`${lead} misses the reliability of ${fewNames(record)}, in synthetic years and on the record.`];
  }
  const places = [
    synthetic.length && `${fewNames(synthetic)} in synthetic years`,
    record.length && `${fewNames(record)} on the record`,
  ].filter(Boolean);
  return places.length ? [`${lead} misses the reliability of ${places.join(', and of ')}.`] : [];
}

function ofSimulated(system: System, solution: SystemSolution): Finding {
  const { design, operated, onRecord, objective, objectiveError } = solution;
  const sampled = !!operated!.synthetic;
  const cost =
    design!.length && objective ? `, at a cost of ${costText(objective, objectiveError ?? 0)}` : '';
  const own = onRecord
    ? [
        onRecord.own
          ? `The record alone asks for a cost of ${costText(onRecord.own.cost)}.`
          : 'No design was found that meets the reliabilities on the record.',
      ]
    : [];
  const subject = designText(system, design!, sampled);
  if (operated!.record.allMet && !missedIn(operated!.synthetic).length) {
    const where = sampled ? 'in synthetic years and on the record' : 'on the record';
    return {
      tone: sampled ? 'good' : 'neutral',
      headline: `${subject}, every reliability is met ${where}${cost}.`,
      details: objective ? own : [],
    };
  }
  const advised = onRecord?.advised;
  if (!advised)
    return { tone: 'warning', headline: missSentences(solution, `${subject}, the system`)[0], details: own };
  return {
    tone: 'warning',
    headline: `${designText(system, advised.design, true)}, every reliability is met in synthetic years and on the record, at a cost of ${costText(advised.cost)}.`,
    details: [
      `That is advised. ${missSentences(solution, `The design from synthetic years alone costs ${costText(objective!, objectiveError ?? 0)}, but`)[0]}`,
      ...own,
    ],
  };
}

export function systemSolutionFinding(system: System, solution: SystemSolution): Finding {
  const {
    model,
    status,
    design,
    operated,
    infeasibility,
    objective,
    objectiveError,
    bound,
    leastCost,
    onRecord,
  } = solution;
  if (!design || !operated) {
    return {
      tone: 'bad',
      headline: infeasibility?.message ?? 'The search was stopped before it had a design.',
      details: [
        ...(leastCost
          ? [
              `With shortages at their prices, no operation costs less than ${costText(leastCost.total)} on the record.`,
            ]
          : []),
        ...(onRecord?.own
          ? [
              'The record alone can be served, but it starts from its initial storage, which the long run cannot live on.',
            ]
          : []),
      ],
    };
  }
  if (model === 'simulated') return ofSimulated(system, solution);
  const cost = costText(objective!, objectiveError ?? 0);
  const subject = designText(system, design, model === 'mixed' && !!operated.synthetic);
  const misses = missSentences(solution, "Under the system's own rules this design");
  const tone = misses.length ? 'warning' : 'neutral';
  if (model === 'foresight') {
    const headline =
      status === 'optimal'
        ? `${subject}, an operator who knew the whole record would never go short${objective ? `, at a cost of ${cost}` : ''}.`
        : bound
          ? `Even an operator who knew the whole record needs capacities that cost at least ${costText(bound)}.`
          : `${subject}, an operator who knew the whole record might never go short: this model may understate evaporation.`;
    return {
      tone,
      headline,
      details: [
        'This is the limit of what operation can do, and no design to build: real operators cannot see ahead.',
        ...misses,
      ],
    };
  }
  const what = solution.capacityCost
    ? "capacity and a year's shortage together cost"
    : "a year's shortage costs";
  const where = operated.synthetic
    ? `in ${formatNumber(operated.synthetic.years, 1)} years that the search never saw`
    : 'on the record';
  return {
    tone,
    headline: `${subject}, ${what} ${cost} ${where}.`,
    details: [
      ...(bound === null
        ? []
        : [`No design and no operation, even with foresight, costs less than ${costText(bound)} there.`]),
      ...misses,
    ],
  };
}
