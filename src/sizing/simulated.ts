/** The simulated model as a solution: searched on one set of synthetic years, and checked on another. */
import { checkpoint } from '@/common/checkpoint';
import { formatNumber } from '@/contract/format';
import type { Control } from '@/contract/progress';
import type { Scenario } from '@/contract/scenario';
import type { Solution, SolveOptions } from '@/contract/solution';
import { blankSolution } from '@/solver/solve';
import { infeasibilityOf, sizingGoals, sizingOf } from './explain';
import { sizeOnRecord } from './on-record';
import { operatedDesign, type OperatedDesign } from './operated-check';
import { DEFAULT_TOLERANCE, SEARCH_SHARE, simulatedCapacity, type Found } from './search';

/** One check in twenty or so falls short by chance. The capacity then rises in steps of this share. */
const RAISE = 0.005;
const MOST_RAISES = 6;
/** Of the interval's lower end, as a bound. */
const ONE_SIDED = 0.975;

function checked(scenario: Scenario, capacity: number, { seed, years }: SolveOptions): OperatedDesign {
  const passes = ({ operated }: OperatedDesign): boolean =>
    sizingGoals(scenario, operated).every(({ met }) => met);
  const first = operatedDesign(scenario, capacity, seed);
  if (years !== undefined || passes(first)) return first;
  for (let raises = 1; raises <= MOST_RAISES; raises++) {
    const raised = Math.min(scenario.capacity.max, capacity * (1 + raises * RAISE));
    const next = operatedDesign(scenario, raised, seed);
    if (passes(next)) return next;
  }
  return first;
}

function notesOf(found: Found, capacity: number, options: SolveOptions): string[] {
  const percent = (share: number): string => `${formatNumber(100 * share, 2)}%`;
  const width = Math.max(found.high - found.capacity!, found.capacity! - found.low) / capacity;
  return [
    capacity > found.capacity!
      ? `The search's capacity fell just short on the years of the check, and was raised by ${percent(capacity / found.capacity! - 1)}.`
      : '',
    width > DEFAULT_TOLERANCE
      ? `After ${formatNumber(found.years, 1)} synthetic years the capacity is known only to ±${percent(width)}. More years narrow that.`
      : '',
    ...(['points', 'observations'] as const).map((key) =>
      options[key] === undefined ? '' : `The number of ${key} plays no part in the simulated model.`,
    ),
  ].filter(Boolean);
}

export function solveSimulated(scenario: Scenario, options: SolveOptions, control: Control): Solution {
  const { seed, years } = options;
  const started = performance.now();
  const found = simulatedCapacity(scenario, { seed, years }, control);
  const searched: Solution = {
    ...blankSolution(options, 'bisection'),
    sampleSize: found.years,
    seconds: (performance.now() - started) / 1000,
  };
  checkpoint(control, 'Checking on other years', SEARCH_SHARE);
  if (found.capacity === null || found.capacity > scenario.capacity.max) {
    const onRecord = sizeOnRecord(scenario, null, seed);
    const infeasibility = infeasibilityOf(scenario, found, seed);
    return { ...searched, status: 'infeasible', infeasibility, ...(onRecord && { onRecord }) };
  }
  const { design, check, operated, expectedCost } = checked(scenario, found.capacity, options);
  const { capacity } = design;
  const { low } = found;
  const high = Math.max(found.high, capacity);
  const onRecord = sizeOnRecord(scenario, capacity, seed);
  const atLeast = !found.governing && high === low;
  return {
    ...searched,
    status: atLeast ? 'optimal' : 'approximate',
    design,
    objective: capacity,
    objectiveError: Math.max(high - capacity, capacity - low),
    bound: low,
    gap: capacity - low,
    confidence: atLeast ? null : ONE_SIDED,
    check,
    operated,
    simulated: { low, high, years: found.years, expectedCost },
    ...(onRecord && { onRecord }),
    sizing: sizingOf(scenario, found),
    notes: notesOf(found, capacity, options),
  };
}
