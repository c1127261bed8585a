/** The course of a system's optimisation. All that takes time is in its parts, which `run` may send to any thread. */
import { badInput } from '@/contract/errors';
import { formatNumber } from '@/contract/format';
import type { Control } from '@/contract/progress';
import type { System } from '@/contract/system';
import { choicesOf } from '@/contract/system-choices';
import { filledIn, hasPrices, modelFault } from '@/contract/system-design';
import type {
  SystemDesign,
  SystemModel,
  SystemSolution,
  SystemSolveOptions,
} from '@/contract/system-solution';
import { VERSION } from '@/contract/version';
import { capacityCost, leastDesign, objectiveOf, rounded } from './design';
import { usualYears } from './effort';
import type { Terms } from './ground';
import {
  evaporates,
  foresightNotes,
  foresightUnserved,
  rareShortageNotes,
  searchNotes,
  simulatedUnserved,
} from './notes';
import type { Checked, RunPart } from './parts';
import { searchInRounds } from './rounds';

/** An objective this near to its bound is on it: what is left is the rounding up of the capacities. */
const ON_BOUND = 2e-5;
const SEARCH_SHARE = 0.75;

type Answer = Partial<SystemSolution> & Pick<SystemSolution, 'status' | 'method' | 'notes'>;

interface Work {
  readonly run: RunPart;
  readonly terms: Terms;
  report(message: string, fraction: number | null): void;
}

function designed(
  system: System,
  { design, operated }: Checked,
): Partial<SystemSolution> & { capacityCost: number } {
  return { system: filledIn(system, design), design, operated, capacityCost: capacityCost(system, design) };
}

const statusOf = (objective: number, bound: number | null): SystemSolution['status'] =>
  bound !== null && objective - bound <= ON_BOUND * objective ? 'optimal' : 'approximate';

async function byForesight({ run, terms, report }: Work): Promise<Answer> {
  const { system } = terms;
  report('Solving the linear program', null);
  const [found, leastCost] = await Promise.all([
    run('foresee', system),
    hasPrices(system) ? run('leastCost', system) : null,
  ]);
  const common = { method: 'lp', notes: foresightNotes(system), ...(leastCost && { leastCost }) };
  if (!found.design)
    return { ...common, status: 'infeasible', infeasibility: foresightUnserved(system, found.short) };
  report("Operating the design by the system's own rules", SEARCH_SHARE);
  const answer = designed(system, await run('checked', { ...terms, design: found.design, mustPass: false }));
  const objective = answer.capacityCost;
  const bound = Math.min(objective, found.bound);
  const exact = statusOf(objective, bound) === 'optimal';
  return {
    ...{ ...common, ...answer, objective, objectiveError: 0, bound },
    status: exact && !evaporates(system) ? 'optimal' : 'approximate',
    notes: [
      ...common.notes,
      ...(exact
        ? []
        : ['There were too many choices of what to build to try them all. The bound holds for every one.']),
    ],
  };
}

async function byCost({ run, terms, report }: Work): Promise<Answer> {
  const { system, years } = terms;
  const [leastCost, { ends, starts, simulatedYears }] = await Promise.all([
    years ? null : run('leastCost', system),
    searchInRounds(run, 'mixedLeg', terms, (share) =>
      report('Searching from several starts', SEARCH_SHARE * share),
    ),
  ]);
  report(years ? 'Checking on other years' : 'Checking the design', SEARCH_SHARE);
  const choice =
    years && starts
      ? await run('mixedChoice', { ...terms, designs: ends.map(({ design }) => design) })
      : null;
  const checked = await run('checked', { ...terms, design: (choice ?? ends[0]).design, mustPass: false });
  const answer = designed(system, checked);
  const { objective, objectiveError } = objectiveOf('mixed', answer.capacityCost, checked.operated);
  const bound = leastCost && Math.min(objective, leastCost.total);
  return {
    ...{ ...answer, objective, bound, objectiveError },
    ...(leastCost && { leastCost }),
    status: statusOf(objective, bound),
    method: 'sqg',
    search: { years, starts, simulatedYears: simulatedYears + (choice?.simulatedYears ?? 0) },
    notes: [...searchNotes(system, 'mixed', years, starts), ...rareShortageNotes(checked.operated)],
  };
}

async function byReliability({ run, terms, report }: Work): Promise<Answer> {
  const { system, years } = terms;
  const searched = await searchInRounds(run, 'simulatedLeg', terms, (share) =>
    report('Searching from several starts', share * (years ? 0.55 : 0.95)),
  );
  const { starts } = searched;
  const [leader] = searched.ends;
  const [settled, recorded] = await Promise.all([
    years ? run('settled', { ...terms, unbuilt: leader.unbuilt, design: leader.design }) : null,
    years
      ? searchInRounds(run, 'simulatedLeg', { ...terms, years: 0 }, (share) =>
          report("Finding the record's own answer", 0.55 + 0.3 * share),
        )
      : null,
  ]);
  const best = settled ?? leader;
  const ownDesign = recorded && !recorded.ends[0].miss && rounded(system, recorded.ends[0].design);
  const own = ownDesign ? { design: ownDesign, cost: capacityCost(system, ownDesign) } : null;
  const common = {
    method: 'search',
    search: { years, starts, simulatedYears: searched.simulatedYears + (settled?.simulatedYears ?? 0) },
  };
  if (best.miss) {
    const infeasibility = simulatedUnserved(
      system,
      await run('unserved', { ...terms, design: best.design }),
      years,
    );
    return {
      ...common,
      status: 'infeasible',
      infeasibility,
      notes: [],
      ...(years > 0 && { onRecord: { own, advised: null } }),
    };
  }
  report(years ? 'Checking on other years' : 'Checking the design', years ? 0.85 : 0.95);
  const checked = await run('checked', { ...terms, design: best.design, mustPass: true });
  const { design, operated, raised } = checked;
  const answer = designed(system, checked);
  const objective = answer.capacityCost;
  const sound =
    operated.record.allMet && operated.synthetic?.allMet !== false
      ? checked
      : years > 0 && (await run('advised', { ...terms, designs: [design, ...(own ? [own.design] : [])] }));
  const advised = sound
    ? { design: sound.design, cost: capacityCost(system, sound.design), operated: sound.operated }
    : null;
  const errors = (settled?.slopes ?? []).map(([name, slope]) => {
    const { low, high } = operated.synthetic!.users.find((user) => user.name === name)!.reliability;
    return (high - low) / 2 / slope;
  });
  const cheapest = capacityCost(system, leastDesign(system));
  const bound =
    objective === cheapest && choicesOf(system).length > 0 && (operated.synthetic?.allMet ?? true)
      ? cheapest
      : null;
  return {
    ...{ ...common, ...answer, objective, bound, objectiveError: Math.max(0, ...errors) },
    ...(years > 0 && { onRecord: { own, advised } }),
    status: statusOf(objective, bound),
    notes: [
      ...searchNotes(system, 'simulated', years, starts).slice(bound === null ? 0 : 1),
      ...(raised > 1
        ? [
            `The search's capacities fell just short on the years of the check, and were raised by ${formatNumber(100 * (raised - 1), 2)}%.`,
          ]
        : []),
    ],
  };
}

async function asGiven({ run, terms }: Work, model: SystemModel, design: SystemDesign): Promise<Answer> {
  const checked = await run('checked', { ...terms, design, mustPass: false });
  const answer = designed(terms.system, checked);
  return {
    ...answer,
    ...objectiveOf(model, answer.capacityCost, checked.operated),
    status: 'approximate',
    method: 'given',
    notes: [],
  };
}

const MODELS = { foresight: byForesight, simulated: byReliability, mixed: byCost } as const;

/** The synthetic years to use. Records too short to give any are refused only if years were asked for. */
export async function yearsFor(
  run: RunPart,
  system: System,
  { model, years }: SystemSolveOptions,
): Promise<{ years: number; notes: string[] }> {
  const refusal = years === 0 ? null : await run('refusal', system);
  if (refusal === null) return { years: years ?? usualYears(system, model), notes: [] };
  if (years !== undefined) throw badInput(refusal);
  return { years: 0, notes: [`${refusal} The record alone was used.`] };
}

/** With a `given` design there is no search: it is checked and costed as it is. */
export async function solveInParts(
  run: RunPart,
  system: System,
  options: SystemSolveOptions,
  onProgress?: Control['onProgress'],
  given?: SystemDesign,
): Promise<SystemSolution> {
  const started = performance.now();
  const { model, seed } = options;
  const fault = modelFault(system, model);
  if (fault) throw badInput(fault);
  const report: Work['report'] = (message, fraction) => onProgress?.({ message, fraction });
  report('Starting', 0);
  const { years, notes } = await yearsFor(run, system, options);
  const work = { run, report, terms: { system, years, seed } };
  const answer = await (given ? asGiven(work, model, given) : MODELS[model](work));
  return {
    ...{
      model,
      objective: null,
      objectiveError: null,
      bound: null,
      capacityCost: null,
      design: null,
      operated: null,
      system: null,
    },
    ...answer,
    notes: [...notes, ...answer.notes],
    seconds: (performance.now() - started) / 1000,
    options,
    engineVersion: VERSION,
  };
}
