/** A system's search, as one command from start to end, against SciPy's differential evolution on the same years. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { System, SystemNode } from '@/contract/system';
import { readAlternative } from '@/contract/system-file';
import { twelveOf } from '@/contract/system-parts';
import type { SystemModel, SystemSolution } from '@/contract/system-solution';
import { JobPool } from '@/main/jobs/pool';
import { PACKAGE_FOLDER } from '@/main/layout';
import { SETTLING_YEARS } from '@/simulation/system/synthetic';
import { mixedCost } from '@/sizing/system/descent';
import { usualYears } from '@/sizing/system/effort';
import { groundOf, type Ground } from '@/sizing/system/ground';
import { polish } from '@/sizing/system/polish';
import { TRACE_YEARS } from '@/sizing/system/samples';
import { Random } from '@/solver/probability/random';
import { jobOf, type Case, type JobMaker, type Timing } from '../group';
import { timedCommand, timedOnce } from '../timing';

const WITHIN = 0.005;
/** At its whole demand, no dams make the valley reliable. */
const DEMAND_SHARE = 0.8;
/** Enough for a direct search in two capacities to come within 1e-5 of the best. */
const REFERENCE_TRIALS = 120;

const shipped = (name: string): System =>
  readAlternative(readFileSync(join(PACKAGE_FOLDER, 'resources/systems', `${name}.json`))) as System;
const usualGround = (system: System): Ground =>
  groundOf({ system, years: usualYears(system, 'mixed'), seed: 1 });

export const works = {
  /** The value is the design's cost on all the years of the search. */
  async command(system: System): Promise<Timing> {
    let solution!: SystemSolution;
    const { seconds } = await timedCommand(
      'solve',
      system,
      ['--model', 'mixed'],
      (answer: SystemSolution) => (solution = answer).objective!,
    );
    const ground = usualGround(system);
    const value = mixedCost(ground, ground.trials.space.toPoint(solution.design!), ground.sample());
    return { seconds, value, years: solution.search!.simulatedYears };
  },
  onAllCores({ system, model }: { system: System; model: SystemModel }): Promise<Timing> {
    const pool = new JobPool();
    return timedOnce(
      async () => (await pool.run('solveSystem', { system, options: { model, seed: 1 } })).objective!,
    ).finally(() => pool.close());
  },
};
const job: JobMaker<typeof works> = jobOf;

function withFreeDams(system: System): System {
  const nodes = system.nodes.map((node): SystemNode => {
    if (node.kind === 'reservoir') return { ...node, capacity: { min: 0, max: 600 } };
    if (node.kind !== 'demand') return node;
    return {
      ...node,
      volume: twelveOf(node.volume).map((volume) => DEMAND_SHARE * volume),
      ...(node.name.startsWith('Town')
        ? { reliability: 0.95, shortageCost: 60 }
        : { reliability: 0.85, shortageCost: 15 }),
    };
  });
  return { ...system, nodes };
}

export function cases(): Case[] {
  const pair = shipped('pair');
  const ground = usualGround(pair);
  const { space } = ground.trials;
  const cost = (x: Float64Array): number => mixedCost(ground, x, ground.sample());
  const best = cost(polish(space, space.startLine(0, 1)(0.6), cost, REFERENCE_TRIALS, new Random(1)));
  const traces = Array.from({ length: ground.years / TRACE_YEARS }, (_, trace) => [
    ...ground.synthetic!.flowsOf(trace),
  ]);
  const input = { system: pair, traces, settling: SETTLING_YEARS, goal: best * (1 + WITHIN) };
  const valley = withFreeDams(shipped('valley-large'));
  return [
    {
      name: 'pair by mixed, on synthetic years',
      job: job('command', pair),
      reference: { value: best, relative: true, within: WITHIN },
      peers: [{ label: 'SciPy differential evolution', program: { script: 'evolution.py', input } }],
      target: 10,
      byYears: true,
      seconds: 3,
    },
    ...(['mixed', 'simulated'] as const).map((model) => ({
      name: `Ten free capacities on valley-large, by ${model}`,
      job: job('onAllCores', { system: valley, model }),
      seconds: 60,
    })),
  ];
}
