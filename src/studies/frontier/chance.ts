/** Capacity against the highest supply reliability that it allows, from the least capacity up. */
import { pairingFault } from '@/contract/catalogue';
import { badInput } from '@/contract/errors';
import { formatNumber, formatProbability } from '@/contract/format';
import type { Control } from '@/contract/progress';
import type { Frontier } from '@/contract/report';
import type { Scenario } from '@/contract/scenario';
import { unitLabel } from '@/contract/units';
import { sharedHighs } from '@/solver/linear/lp';
import { compile } from '@/solver/model/compile';
import { CAPACITY } from '@/solver/model/forms';
import type { JointConstraint } from '@/solver/model/program';
import { bestPoint } from '@/solver/optimise';
import { jointProbability } from '@/solver/analysis/evaluate';

/** Where reliability can come as near to 1 as one likes, the curve ends here. */
const LAST_RELIABILITY = 0.9999;

/** Each point is a solve, which takes seconds where there are many random demands. */
function stepsFor({ distribution }: JointConstraint): number {
  return !distribution.finestLevel ? 24 : distribution.marginals.length <= 24 ? 10 : 5;
}

export async function chanceFrontier(scenario: Scenario, control: Control): Promise<Frontier> {
  const fault = pairingFault(scenario, 'chance');
  if (fault) throw badInput(fault);
  const engine = { highs: await sharedHighs(), signal: control.signal };
  const { program } = compile(scenario, 'chance');
  const least = bestPoint({ ...program, joint: null }, engine)?.x[CAPACITY];
  if (least === undefined) {
    const message = 'There is no frontier, because the storage goals conflict at every allowed capacity.';
    return { points: [], highestReliability: null, message };
  }

  const { joint } = program;
  if (!joint) {
    const capacity = least * program.variableUnit;
    const message = `With no random demand the model's supply is certain, at ${formatNumber(capacity)} ${unitLabel(scenario.unit)}. For the risk that the river brings, use the simulated model.`;
    return { points: [{ reliability: 1, capacity }], highestReliability: 1, message };
  }

  const reliabilityAt = (capacity: number): { value: number; error: number } => {
    const variables = program.variables.map((variable, j) =>
      j === CAPACITY ? { ...variable, lower: capacity, upper: capacity } : variable,
    );
    return jointProbability(joint, bestPoint({ ...program, variables }, engine)!.x);
  };
  const capacityFor = (level: number): number | null => {
    const best =
      level > 0 ? bestPoint({ ...program, joint: { ...joint, level, rough: true } }, engine) : null;
    return best?.reached ? best.x[CAPACITY] : null;
  };

  const largest = program.variables[CAPACITY].upper;
  const highest = reliabilityAt(largest);
  const nearlyHighest = highest.value - Math.max(1e-6, 3 * highest.error);
  const last = capacityFor(Math.min(nearlyHighest, Math.max(LAST_RELIABILITY, joint.level))) ?? largest;
  const steps = last > least * (1 + 1e-6) ? stepsFor(joint) : 0;
  const grid = Array.from(
    { length: steps + 1 },
    (_, i) => least + (i && (last - least) * (i / steps) ** 1.3),
  );
  const capacities = [...grid, capacityFor(joint.level) ?? least].sort((a, b) => a - b);

  const points: { reliability: number; capacity: number }[] = [];
  capacities.forEach((capacity, i) => {
    control.onProgress?.({ message: 'Tracing the frontier', fraction: i / capacities.length });
    if (i && capacity - capacities[i - 1] < 1e-6) return;
    const reliability = Math.min(highest.value, reliabilityAt(capacity).value);
    if (reliability > (points.at(-1)?.reliability ?? -1))
      points.push({ reliability, capacity: capacity * program.variableUnit });
  });

  const volume = (value: number): string => `${formatNumber(value)} ${unitLabel(scenario.unit)}`;
  const probability = (value: number): string => formatProbability(value, highest.error);
  const [first, end] = [points[0], points[points.length - 1]];
  const rise =
    points.length === 1
      ? 'No allowed capacity gives noticeably more.'
      : `${volume(end.capacity)} gives ${probability(end.reliability)}${highest.value > LAST_RELIABILITY ? '' : ', the highest that can be reached'}.`;
  return {
    points,
    highestReliability: highest.value,
    message: `The least capacity, ${volume(first.capacity)}, gives a supply reliability of ${probability(first.reliability)}. ${rise}`,
  };
}
