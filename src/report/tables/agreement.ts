/** Whether the models lead to the same reservoir. */
import { formatList, formatNumber } from '@/contract/format';
import { compare, inPeriod, type Compared, type Comparison, type Entry } from './comparison';
import { criticalGoals, judge, operatedGoals, plannedGoals } from './judgement';
import { goalPhrase, nameList, reliabilityText, sizedText, type Finding } from './words';

/** Capacities within this share of the smallest are the same reservoir to a screening study. */
const SAME_CAPACITY = 0.01;
/** Releases within this share of the largest release are the same plan. */
const SAME_RELEASE = 0.01;

const spread = (values: readonly number[]): number => Math.max(...values) - Math.min(...values);

/** The goals that some designs meet and others miss. */
function disputedGoals(designed: readonly Compared[]): string[] {
  const goals = designed.flatMap(({ check }) => (check ? criticalGoals(check) : []));
  return [...Map.groupBy(goals, goalPhrase)]
    .filter(([, own]) => own.some((goal) => goal.met !== own[0].met))
    .map(([phrase]) => phrase);
}

function releaseSentence(designed: readonly Compared[], { periods, volumeText }: Comparison): string {
  const releases = periods.map((period) => ({
    period,
    values: designed.flatMap((item) => inPeriod(item, period, item.design?.releases) ?? []),
  }));
  const widest = releases.reduce((a, b) => (spread(b.values) > spread(a.values) ? b : a));
  const size = Math.max(...releases.flatMap(({ values }) => values));
  return spread(widest.values) <= SAME_RELEASE * size
    ? 'Their releases agree to within 1% of the largest.'
    : `Their releases differ most in ${widest.period}, by ${volumeText(spread(widest.values))}. Where water is to spare, many plans are equally good.`;
}

function designSentence(item: Compared, { capacityText, unit }: Comparison): string {
  const { name, design, check, absence } = item;
  if (!design || !check) return `${name}: ${absence.toLowerCase()}.`;
  const [planned, running] = [plannedGoals(item).at(0), operatedGoals(item).at(0)];
  const supply = [
    planned && `the plan covers the demand with ${reliabilityText(planned)}`,
    running && `supply in operation ${reliabilityText(running)}`,
  ].filter(Boolean);
  const advised = item.advised ? `, which needs ${sizedText(item.advised)} ${unit}` : '';
  const unfinished = item.solution?.status === 'stopped' ? ' It was stopped before its optimum.' : '';
  return `${name}: ${capacityText(item)}; ${supply.join(', ')}. ${judge(item).label}${advised}.${unfinished}`;
}

function onDesigns(designed: readonly Compared[], { capacityText }: Comparison): Omit<Finding, 'details'> {
  const sorted = designed.toSorted((a, b) => a.design!.capacity - b.design!.capacity);
  const [least, most] = [sorted[0].design!.capacity, sorted.at(-1)!.design!.capacity];
  const [from, to] = [capacityText(sorted[0]), capacityText(sorted.at(-1)!)];
  if (most - least > SAME_CAPACITY * least) {
    const share = least > 0 ? ` (${formatNumber((100 * (most - least)) / least, 2)}% more)` : '';
    return {
      tone: 'warning',
      headline: `The models disagree: capacities run from ${from} to ${to}${share}.`,
    };
  }
  const size = from === to ? to : `${from} to ${to}`;
  const disputed = disputedGoals(designed);
  const agreed = `The models agree on a capacity of ${size}`;
  if (disputed.length)
    return { tone: 'warning', headline: `${agreed}, but not on meeting ${formatList(disputed)}.` };
  const judgements = designed.map(judge);
  const doubted = judgements.find(({ mark }) => mark !== 'met');
  if (!doubted) return { tone: 'good', headline: `${agreed}, and each design meets every goal.` };
  const which = judgements.every(({ label }) => label === doubted.label) ? 'each design' : 'a design';
  const fault = doubted.missed.length
    ? doubted.label[0].toLowerCase() + doubted.label.slice(1)
    : 'has yet to be operated';
  return { tone: 'warning', headline: `${agreed}, but ${which} ${fault}.` };
}

/** For the solutions of one scenario, each named after its model. */
export function agreement(entries: readonly Entry[]): Finding {
  const comparison = compare(entries);
  const { items } = comparison;
  const designed = items.filter(({ design, check }) => design && check);
  const infeasible = items.filter(({ solution }) => solution?.status === 'infeasible');
  const details = items.map((item) => designSentence(item, comparison));
  if (infeasible.length && designed.length) {
    const headline = `The models disagree: ${nameList(infeasible)} ${infeasible.length > 1 ? 'have' : 'has'} no feasible design, while ${nameList(designed)} ${designed.length > 1 ? 'have' : 'has'} one.`;
    return { tone: 'bad', headline, details };
  }
  if (infeasible.length > 1) {
    return {
      tone: 'bad',
      headline: infeasible.some(({ model }) => model === 'simulated')
        ? 'The models agree that no design keeps every requirement.'
        : 'No one-year model finds a design. That is their own limit: try the simulated model, which carries water over.',
      details,
    };
  }
  if (designed.length < 2) {
    return { tone: 'neutral', headline: 'It takes results from two models to compare them.', details };
  }
  const plans = designed.filter(({ model }) => model !== 'simulated');
  const { tone, headline } = onDesigns(designed, comparison);
  const advised = designed.find((item) => item.advised)?.advised;
  return {
    tone,
    headline: advised ? `${headline} The record needs ${sizedText(advised)} ${comparison.unit}.` : headline,
    details: [...details, ...(plans.length > 1 ? [releaseSentence(plans, comparison)] : [])],
  };
}
