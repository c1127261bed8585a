/** The verdict on alternatives: which meet every goal, on what terms, and how much storage the others lack. */
import { sum } from '@/common/arithmetic';
import { formatList, formatTyped } from '@/contract/format';
import type { Scenario, StorageGoal } from '@/contract/scenario';
import { compare, type Compared, type Comparison, type Entry } from './comparison';
import { judge, plannedGoals } from './judgement';
import { periodDemands } from './moments';
import { missedInSimulation } from './simulation';
import { sizingFinding } from './sizing';
import { givenText, goalPhrase, nameList, sizedText, targetText, type Finding } from './words';

type Pair = readonly [own: StorageGoal, base: StorageGoal];
type Headline = Omit<Finding, 'details'>;

/** Figures that differ by a conversion of units are the same figure. */
const below = (a: number, b: number): boolean => a < b * (1 - 1e-6);

function lowerLevel(what: string, pairs: readonly Pair[], unit: string): string[] {
  const smaller = pairs.find(([own, base]) => below(own.volume, base.volume));
  if (smaller)
    return [`${what} of ${givenText(smaller[0].volume)} ${unit} instead of ${givenText(smaller[1].volume)}`];
  const rarer = pairs.find(([own, base]) => below(own.reliability, base.reliability));
  if (!rarer) return [];
  return [
    `${what} at a reliability of ${targetText(rarer[0].reliability)} instead of ${targetText(rarer[1].reliability)}`,
  ];
}

function lowerDemand(own: Scenario, base: Scenario, unit: string): string[] {
  const [less, more] = [own, base].map((scenario) => sum(periodDemands(scenario).map(({ mean }) => mean)));
  const [lessText, moreText] = [less, more].map((volume) => formatTyped(volume, 4));
  return below(less, more) && lessText !== moreText
    ? [`a demand of ${lessText} ${unit} a year instead of ${moreText}`]
    : [];
}

/** Where a scenario asks for less than the base does. Periods and pools are matched by name. */
function lowerGoals(own: Scenario, base: Scenario, unit: string): string[] {
  const matched = (goal: 'minStorage' | 'freeboard'): Pair[] =>
    own.periods.flatMap((period) => {
      const asked = base.periods.find(({ name }) => name === period.name)?.[goal];
      return asked ? [[period[goal] ?? { ...asked, volume: 0 }, asked] as const] : [];
    });
  const supply = ({ supplyReliability }: Scenario): StorageGoal => ({
    volume: 0,
    reliability: supplyReliability,
  });
  return [
    ...lowerDemand(own, base, unit),
    ...lowerLevel('water supply', [[supply(own), supply(base)]], unit),
    ...lowerLevel('a minimum storage', matched('minStorage'), unit),
    ...lowerLevel('a freeboard', matched('freeboard'), unit),
    ...(base.pools ?? []).flatMap((pool) => {
      const kept = own.pools?.find(({ name }) => name === pool.name);
      const phrase = goalPhrase({ kind: 'pool', name: pool.name });
      return kept ? lowerLevel(phrase, [[kept, pool]], unit) : [`nothing of ${phrase}`];
    }),
  ];
}

/** What a design that meets its goals gives up against the first alternative, or against its own limit. */
function reservations(item: Compared, { items: [base], unit }: Comparison): string[] {
  const lower = lowerGoals(item.scenario, base.scenario, unit);
  const limiting = [item, base].find(({ scenario }) =>
    below(scenario.capacity.max, item.design?.capacity ?? 0),
  );
  return [
    lower.length ? `asks less than ${base.name} (${formatList(lower)})` : '',
    limiting
      ? `is larger than the ${givenText(limiting.scenario.capacity.max)} ${unit} that ${limiting === item ? 'its scenario' : base.name} allows`
      : '',
  ].filter(Boolean);
}

const isMet = (item: Compared): boolean => !!item.check && judge(item).mark === 'met';
const planMisses = (item: Compared): boolean => plannedGoals(item).some(({ met }) => !met);
const runsWell = ({ operated }: Compared): boolean =>
  !!operated?.allGoalsMet && operated.record?.met !== false;

const OWN_LIMIT =
  'That is the limit of a model that starts every year from one storage: the simulated model carries water over.';

/** Operation rests on how years follow each other, which figures for a single year do not say. */
function operationCaveat(item: Compared): string {
  return planMisses(item) && runsWell(item) && !item.operated?.record
    ? 'Operation rests on assumptions about successive years that no record confirms.'
    : '';
}

function needSentence(item: Compared, { volumeText, unit }: Comparison): string {
  const { need, scenario, replannable, check } = item;
  if (check && !planMisses(item)) return '';
  if (replannable) return runsWell(item) ? 'Other releases would mend the plan.' : '';
  if (!need) return '';
  if (need.capacity === null) return `No one-year plan meets all its goals. ${check ? OWN_LIMIT : ''}`.trim();
  const limit = `its limit of ${givenText(scenario.capacity.max)} ${unit}`;
  const place = need.excess ? `${volumeText(need.excess)} above` : 'within';
  return `A one-year plan that meets all its goals takes ${volumeText(need.capacity)}, ${place} ${limit}.`;
}

/** What to do about a plan that operation does not bear out. */
function adviceSentence(item: Compared): string {
  if (!item.operated)
    return plannedGoals(item).length && !planMisses(item) ? 'Solve it again to operate it.' : '';
  if (runsWell(item) || item.solution?.method === 'bisection') return '';
  return 'The simulated model finds the capacity that operation needs.';
}

const joined = (...sentences: readonly string[]): string => sentences.filter(Boolean).join(' ');

/** In the entry's own unit, since it quotes its solution. */
function sizingOf({ scenario, solution, checked }: Entry): Finding | null {
  return solution && !checked ? sizingFinding(scenario, solution) : null;
}

function itemSentence(item: Compared, entry: Entry, comparison: Comparison): string {
  const { name, check } = item;
  const size = comparison.capacityText(item);
  if (isMet(item)) {
    const but = reservations(item, comparison);
    return `${name} meets its goals with ${size}${but.length ? `, but ${formatList(but)}` : ''}.`;
  }
  const sized = sizingOf(entry);
  if (sized) return `${name}. ${sized.headline}`;
  if (!check)
    return joined(`${name} has no design in the one-year model.`, needSentence(item, comparison), OWN_LIMIT);
  return joined(
    `${name}, with ${size}, ${judge(item).outcome}.`,
    needSentence(item, comparison),
    adviceSentence(item),
  );
}

/** Where the plan lacks storage that operation does not, both are said. */
function inOperation(item: Compared, { capacityText }: Comparison): string {
  return planMisses(item) && runsWell(item)
    ? `Operated to need, though, its ${capacityText(item)} meets every goal.`
    : '';
}

const byCapacity = (a: Compared, b: Compared): number =>
  (a.design?.capacity ?? 0) - (b.design?.capacity ?? 0);

function whenSomeMeet(winners: readonly Compared[], comparison: Comparison): Headline {
  const { items, volumeText, capacityText } = comparison;
  const outright = winners.filter((item) => !reservations(item, comparison).length).sort(byCapacity);
  if (outright.length) {
    const size = capacityText(outright[0]);
    const headline =
      outright.length === 1
        ? `${outright[0].name} meets every goal, with a capacity of ${size}.`
        : `${nameList(outright)} meet every goal; the smallest takes ${size}.`;
    return { tone: 'good', headline };
  }
  const [base] = items;
  const terms = `${nameList(winners)} ${winners.length > 1 ? 'meet their' : 'meets its'} own goals, on easier terms.`;
  if (!base.need?.excess) return { tone: 'warning', headline: terms };
  return {
    tone: 'warning',
    headline: joined(
      `In the one-year plan, ${volumeText(base.need.excess)} of storage is missing to meet every goal of ${base.name}.`,
      inOperation(base, comparison),
      terms,
    ),
  };
}

/** A simulation with rules of its own can fail a design that operation to need passes. */
function afterSimulation(found: Headline, winners: readonly Compared[]): Headline {
  const failures = winners.flatMap(({ name, simulation }) => {
    const missed = simulation ? missedInSimulation(simulation) : [];
    return missed.length ? [`${name} misses its target for ${formatList(missed)}`] : [];
  });
  return failures.length
    ? { tone: 'warning', headline: `${found.headline} In a simulation, though, ${failures.join('; ')}.` }
    : found;
}

/** Follows the design's name, without figures. */
function faultOf(item: Compared): string {
  const { label, outcome, missed } = judge(item);
  return missed.length ? label[0].toLowerCase() + label.slice(1) : outcome;
}

function whenNoneMeets(judged: readonly Compared[], comparison: Comparison): Headline {
  const { items, unit, volumeText } = comparison;
  const tone = judged.some((item) => item.check && judge(item).mark === 'warning') ? 'warning' : 'bad';
  const lacking = judged.filter(({ need }) => need?.excess).sort((a, b) => a.need!.excess! - b.need!.excess!);
  const [nearest] = lacking;
  const missing = nearest && `${volumeText(nearest.need!.excess!)} of storage is missing`;
  if (items.length === 1) {
    const [item] = items;
    const headline = missing
      ? joined(
          `In the one-year plan, ${missing} to meet every goal of ${item.name}.`,
          inOperation(item, comparison),
        )
      : item.check
        ? `${item.name} ${faultOf(item)}.`
        : `The one-year model finds no design for ${item.name}.`;
    return { tone, headline };
  }
  if (judged.every(({ advised }) => advised)) {
    const needs = judged.map(({ name, advised }) => `${sizedText(advised!)} ${unit} for ${name}`);
    return { tone, headline: `The record needs more than synthetic years do: ${formatList(needs)}.` };
  }
  const none = `No alternative ${judged.length < items.length ? 'solved so far ' : ''}is shown to meet every goal.`;
  if (lacking.length < judged.length) return { tone, headline: none };
  const least = lacking.length > 1 ? ', which comes nearest' : '';
  return {
    tone,
    headline: joined(
      none,
      `In the one-year plan, ${missing} for ${nearest.name}${least}.`,
      inOperation(nearest, comparison),
    ),
  };
}

/** The place of the smallest alternative that meets every goal outright, or else of the base case. */
export function preferred(entries: readonly Entry[]): number {
  const comparison = compare(entries);
  const outright = comparison.items.filter((item) => isMet(item) && !reservations(item, comparison).length);
  return Math.max(0, comparison.items.indexOf(outright.sort(byCapacity)[0]));
}

/** The first entry is the base case: an alternative that meets its goals by lowering them is said to. */
export function verdict(entries: readonly Entry[]): Finding {
  const comparison = compare(entries);
  const { items } = comparison;
  const judged = items.filter(({ check, solution }) => check || solution?.status === 'infeasible');
  if (!judged.length) return { tone: 'neutral', headline: 'No alternative has a result yet.', details: [] };
  const winners = judged.filter(isMet);
  const open = items.filter((item) => !judged.includes(item));
  const stale = judged.filter((item) => item.stale);
  const sized = items.length === 1 ? sizingOf(entries[0]) : null;
  // Of a lone design that meets its goals, the headline says all.
  const told = items.length === 1 && winners.some((item) => !reservations(item, comparison).length);
  const sentences = told
    ? []
    : judged.map((item) => itemSentence(item, entries[items.indexOf(item)], comparison));
  const { tone, headline } = afterSimulation(
    sized ?? (winners.length ? whenSomeMeet(winners, comparison) : whenNoneMeets(judged, comparison)),
    winners,
  );
  return {
    tone,
    headline,
    details: [
      ...new Set(judged.map(operationCaveat).filter(Boolean)),
      ...(sized?.details ?? sentences),
      ...(open.length ? [`Left out for want of a result: ${nameList(open)}.`] : []),
      ...(stale.length ? [`Judged on an earlier version of the scenario: ${nameList(stale)}.`] : []),
    ],
  };
}

/** On one design. Further entries are checks of the same design under other assumptions. */
export function designFinding(entries: readonly Entry[]): Finding {
  const sized = sizingOf(entries[0]);
  if (sized) return sized;
  const [first, ...others] = compare(entries).items;
  if (!first.check) {
    return first.solution?.status === 'infeasible'
      ? { tone: 'bad', headline: 'The one-year model finds no design.', details: [OWN_LIMIT] }
      : { tone: 'neutral', headline: 'There is no design to check.', details: [] };
  }
  const { tone, outcome } = judge(first);
  const doubt = !others.every(isMet) || first.check.warnings.length > 0;
  return {
    tone: tone === 'good' && doubt ? 'warning' : tone,
    headline: `This design ${outcome}.`,
    details: [
      operationCaveat(first),
      adviceSentence(first),
      ...others.map((item) => `With ${item.subtitle || item.name} it ${judge(item).outcome}.`),
    ].filter(Boolean),
  };
}
