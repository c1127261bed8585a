import { cautionsOf } from '@/contract/fit-origin';
import type { ReportRun } from '@/contract/report';
import { carryOverWarnings } from '@/hydrology/fitting/warnings';
import { recordYears } from '@/hydrology/years';
import { caution, type Block } from '../document/content';
import { gapCell } from '../tables/methods';
import { objectiveUnit } from '../tables/explanations';
import type { Subject } from './subjects';

function statusCaution({ scenario, solution }: ReportRun): string[] {
  const { status, method, model, design, gap, confidence, infeasibility } = solution;
  // The sizing's own sentences give its interval, or why it has no design.
  if (method === 'bisection') return [];
  if (infeasibility) return [infeasibility.message];
  if (status === 'stopped') {
    return [
      `The run was stopped early, ${design ? 'so a better design may exist' : 'before it had a design'}.`,
    ];
  }
  if (method === 'given') return ['The design was typed in and checked, not optimised.'];
  if (status !== 'approximate') return [];
  if (gap === null) return ['The result is approximate: it is not shown to be the optimum.'];
  const margin = `${gapCell(solution).text} ${objectiveUnit(scenario, model)}`;
  const surety = confidence === null ? '' : `, with a confidence of ${confidence}`;
  return [`The result is approximate: at most ${margin} above the optimum${surety}.`];
}

/** Why a run's figures are less than a proven answer to the present scenario. */
export function runCautions(run: ReportRun): string[] {
  return [
    ...(run.stale
      ? ['The scenario has been edited since this run: its figures belong to the earlier version.']
      : []),
    ...statusCaution(run),
    ...(run.solution.check?.warnings ?? []),
  ];
}

/** What the fit warned of: a weak record, and carry-over that a one-year model does not see. */
function recordCautions({ scenario, solution: { model, design } }: ReportRun): string[] {
  const years = model === 'simulated' ? null : recordYears(scenario);
  const built = design ? { ...scenario, capacity: { min: design.capacity, max: design.capacity } } : scenario;
  return [...(years ? carryOverWarnings(built, years) : []), ...cautionsOf(scenario)];
}

/** For the runs that stand for their alternatives. */
export function leadingCautions(subjects: readonly Subject[], named = subjects.length > 1): Block[] {
  return subjects.flatMap(({ shortName, runs }) => {
    const sentences = [...runCautions(runs[0]), ...recordCautions(runs[0])];
    const owner = named ? `${shortName}. ` : '';
    return sentences.length ? [caution(owner + sentences.join(' '))] : [];
  });
}
