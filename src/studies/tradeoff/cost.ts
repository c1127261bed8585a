/** Cost against reliability, by the ε-constraint method: the simulated model is solved for each target in turn. */
import { badInput } from '@/contract/errors';
import { formatSome } from '@/contract/format';
import type { Control } from '@/contract/progress';
import type { System } from '@/contract/system';
import { choicesOf } from '@/contract/system-choices';
import { isUser } from '@/contract/system-parts';
import { solveSystem } from '@/sizing/system/solve';
import { valuesOf } from '../range';
import { studyYears } from '../system-years';
import type { CostFrontier, CostPoint, TradeoffRequest } from './study';
import { withReliability } from './variants';

/** Where nobody has a target yet, everybody gets one. */
function usersOf(system: System, { user, design }: TradeoffRequest): string[] {
  if (!choicesOf(system).some(({ kind }) => kind === 'capacity'))
    throw badInput(
      'Cost against reliability needs something to size. Leave the capacity of at least one reservoir to be chosen.',
    );
  if (design) throw badInput('Cost against reliability finds its own designs: leave "design" out.');
  const users = system.nodes.filter(isUser);
  if (!users.length)
    throw badInput('The system has no demand and no minimum flow, so there is nothing to size it for.');
  if (user !== undefined && !users.some(({ name }) => name === user))
    throw badInput(
      `The system has no user named "${user}". It has ${formatSome(
        users.map(({ name }) => `"${name}"`),
        8,
      )}.`,
    );
  const aimed = users.filter(({ name, reliability }) => (user ? name === user : reliability !== undefined));
  return (aimed.length ? aimed : users).map(({ name }) => name);
}

export async function costPoint(
  system: System,
  request: TradeoffRequest,
  index: number,
  control: Control,
): Promise<CostPoint> {
  const reliability = valuesOf(request.reliabilities)[index];
  const posed = withReliability(system, usersOf(system, request), reliability);
  const options = {
    model: 'simulated',
    years: studyYears(system, request.years),
    seed: request.seed,
  } as const;
  const {
    design,
    capacityCost: cost,
    objectiveError,
    onRecord,
    operated,
    infeasibility,
  } = await solveSystem(posed, options, control);
  const own = design && { design, cost: cost! };
  const advised = options.years ? onRecord?.advised : operated?.record.allMet && own;
  return {
    reliability,
    advised: advised ? { design: advised.design, cost: advised.cost } : null,
    synthetic: own && options.years ? { cost: own.cost, error: objectiveError ?? 0 } : null,
    record: (options.years ? onRecord?.own : own)?.cost ?? null,
    ...(infeasibility && { unserved: infeasibility.message }),
  };
}

/** A design that meets a higher target meets the lower ones, so it replaces any dearer one that their searches found. */
export function costFrontier(
  system: System,
  request: TradeoffRequest,
  found: readonly CostPoint[],
): CostFrontier {
  const points = found.map((point, i) => {
    const [cheapest = null] = found
      .slice(i)
      .flatMap(({ advised }) => advised ?? [])
      .sort((a, b) => a.cost - b.cost);
    return { ...point, advised: cheapest };
  });
  return {
    between: 'cost',
    years: studyYears(system, request.years),
    users: usersOf(system, request),
    points,
  };
}
