/** When to build. Each year ahead is judged as a steady state of its own, on the same years of inflow. */
import { sum } from '@/common/arithmetic';
import { badInput } from '@/contract/errors';
import type { Control } from '@/contract/progress';
import type { System } from '@/contract/system';
import { isUser, nodesOf } from '@/contract/system-parts';
import type { SystemCheck } from '@/contract/system-solution';
import { checkSystem } from '@/sizing/system/check';
import { buildingCost } from '@/sizing/system/design';
import { trialsWithin, yearEffort } from '@/sizing/system/effort';
import { groundOf } from '@/sizing/system/ground';
import { PARTS } from '@/sizing/system/parts';
import { recordSample, type Sample } from '@/sizing/system/samples';
import { Trials } from '@/sizing/system/trials';
import { nodeNamed } from '../named-figures';
import type { InParts } from '../study';
import { builtBy, candidatesOf, growthOf, systemIn, type Built } from './future';
import { schedule } from './search';
import { sizesOf } from './sizes';
import {
  CASES,
  MOST_CANDIDATES,
  type CaseName,
  type CheckedYear,
  type Plan,
  type Timing,
  type TimingOptions,
} from './schema';
import type { timingStudy } from './study';
import { remembered } from './verdicts';

/** By default one trial takes about this many microseconds, shared among the candidates. */
const TRIAL_EFFORT = 70_000;
const USUAL_YEARS = [5000, 2000] as const;
const TRIALS = { seconds: 8, fewest: 250, most: 3000 } as const;
const OTHER_CASES_SHARE = 0.5;
const TIMELINE_STEPS = 6;

type Basis = Pick<Timing, 'years' | 'refusal'>;
/** Only the first plan is checked. */
type Part = Basis & { plan: Plan | null; checked?: Pick<Timing, 'timeline' | 'recordFailure'> };

function refuseFaults(system: System, { growth }: TimingOptions): void {
  for (const { name } of growth) nodeNamed(nodesOf(system, 'demand'), name, 'demand');
  if (!system.nodes.some((node) => isUser(node) && node.reliability !== undefined))
    throw badInput(
      'A build is timed by the reliabilities. Give at least one demand or minimum flow a reliability.',
    );
  const { length } = candidatesOf(system);
  if (length > MOST_CANDIDATES) {
    throw badInput(
      `At most ${MOST_CANDIDATES} candidates can be timed, and ${length} reservoirs have a capacity to be chosen. Give the others a capacity, or 0.`,
    );
  }
}

function basisOf(system: System, { years }: TimingOptions): Basis {
  const refusal = years === 0 ? null : PARTS.refusal(system);
  if (refusal !== null && years !== undefined) throw badInput(refusal);
  const most = TRIAL_EFFORT / yearEffort(system) / Math.max(1, candidatesOf(system).length);
  return { refusal, years: refusal ? 0 : (years ?? USUAL_YEARS.find((own) => own <= most) ?? 1000) };
}

function underTarget(system: System, sample: Sample, signal?: Control['signal']): string[] {
  const trials = new Trials(system, 'smooth', [], signal);
  const { failed, allowed } = trials.try(new Float64Array(), sample);
  return trials.goals.flatMap(({ name }, g) => (failed[g] > allowed[g] ? name : []));
}

function planOf(
  system: System,
  options: TimingOptions,
  variant: CaseName,
  years: number,
  { signal }: Control,
): Plan {
  const seed = variant === 'resampled' ? (options.seed ^ 1) >>> 0 : options.seed;
  const sample = groundOf({ system, years, seed }).sample();
  const candidates = candidatesOf(system);
  function failing(capacities: readonly number[], year: number): string[] {
    const built = candidates.map(({ name }, c) => ({ name, capacity: capacities[c] }));
    return underTarget(systemIn(system, options, year, built, variant), sample, signal);
  }
  const sites = candidates.map((node) => ({
    sizes: sizesOf(system, node),
    cost: (size: number) => buildingCost(node, size),
  }));
  const worth = (year: number): number => (1 + options.discountRate / 100) ** -year;
  const tightens =
    options.inflowChange <= 0 && nodesOf(system, 'demand').every((node) => growthOf(node, options) >= 0);
  const mostTrials = trialsWithin(system, sample.work, TRIALS.seconds, TRIALS.fewest, TRIALS.most);
  const verdicts = remembered(
    (capacities, year) => !failing(capacities, year).length,
    tightens,
    mostTrials * (variant === 'given' ? 1 : OTHER_CASES_SHARE),
  );
  const { firstFailure, beyondReach, stages, bound } = schedule(
    { sites, worth, ...verdicts },
    options.horizon,
  );
  const failure = (year: number | null, capacities: number[]): Plan['firstFailure'] =>
    year === null ? null : { year, users: failing(capacities, year) };
  const builds = stages.map(({ site, size, year }) => {
    const cost = sites[site].cost(size);
    return { name: candidates[site].name, capacity: size, year, cost, presentCost: cost * worth(year) };
  });
  return {
    case: variant,
    firstFailure: failure(
      firstFailure,
      sites.map(() => 0),
    ),
    beyondReach: failure(
      beyondReach,
      sites.map(({ sizes }) => sizes.at(-1)!),
    ),
    builds,
    presentCost: sum(builds.map(({ presentCost }) => presentCost)),
    bound,
  };
}

/** At even steps, and on both sides of each event. */
function timelineOf(
  system: System,
  options: TimingOptions,
  plan: Plan,
  years: number,
  control: Control,
): CheckedYear[] {
  const { horizon, seed } = options;
  const step = Math.ceil(horizon / TIMELINE_STEPS);
  const events = [...plan.builds, plan.beyondReach].flatMap((own) => (own ? [own.year - 1, own.year] : []));
  const check = (year: number, built: Built): SystemCheck =>
    checkSystem(systemIn(system, options, year, built), { years, seed }, control);
  return Array.from({ length: horizon + 1 }, (_, year) => year)
    .filter((year) => year % step === 0 || year === horizon || events.includes(year))
    .map((year) => {
      const [built, unbuilt] = [builtBy(plan.builds, year), check(year, [])];
      return { year, unbuilt, planned: built.length ? check(year, built) : unbuilt };
    });
}

function recordFailureOf(
  system: System,
  options: TimingOptions,
  { builds, beyondReach }: Plan,
): Timing['recordFailure'] {
  const record = recordSample(system);
  for (let year = 0; year < (beyondReach?.year ?? options.horizon + 1); year++) {
    const users = underTarget(systemIn(system, options, year, builtBy(builds, year)), record);
    if (users.length) return { year, users };
  }
  return null;
}

export const compute: InParts<typeof timingStudy, Part> = {
  part({ system, request }, index, { signal }) {
    refuseFaults(system, request);
    const basis = basisOf(system, request);
    const variant = CASES[index];
    const differs = {
      given: 1,
      resampled: basis.years,
      record: basis.years,
      faster: request.faster,
      drier: request.drier,
    }[variant];
    const plan = differs
      ? planOf(system, request, variant, variant === 'record' ? 0 : basis.years, { signal })
      : null;
    if (index || !plan) return { ...basis, plan };
    const timeline = timelineOf(system, request, plan, basis.years, { signal });
    return { ...basis, plan, checked: { timeline, recordFailure: recordFailureOf(system, request, plan) } };
  },

  gather(_, parts) {
    const [{ years, refusal, checked }] = parts;
    return { years, refusal, plans: parts.flatMap(({ plan }) => plan ?? []), ...checked! };
  },
};
