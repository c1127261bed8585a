/** The mixed model on a large sample against native HiGHS: warm, and as one command with its start-up. */
import type { Scenario } from '@/contract/scenario';
import type { Solution } from '@/contract/solution';
import { solve } from '@/solver/solve';
import { jobOf, type Case, type JobMaker, type Timing } from '../group';
import { example } from '../inputs';
import { timed, timedCommand } from '../timing';

interface Sampled {
  readonly scenario: Scenario;
  readonly points: number;
}

export const works = {
  warm: ({ scenario, points }: Sampled): Promise<Timing> =>
    timed(async () => (await solve(scenario, { model: 'mixed', method: 'l-shaped', points })).objective!),
  cold: ({ scenario, points }: Sampled): Promise<Timing> =>
    timedCommand(
      'solve',
      scenario,
      ['--model', 'mixed', '--method', 'l-shaped', '--points', String(points)],
      ({ objective }: Solution) => objective!,
    ),
};
const job: JobMaker<typeof works> = jobOf;

async function alone(name: string, input: Sampled): Promise<Case> {
  return {
    name: `${name}, ${input.points.toLocaleString('en-US')} points`,
    job: job('warm', input),
    // With three demands this is by quadrature, and owes nothing to a sample.
    reference: { value: (await solve(input.scenario, { model: 'mixed' })).objective!, relative: true },
  };
}

async function compared(name: string, slow = false): Promise<Case> {
  const input = { scenario: example(name), points: 100_000 };
  return {
    ...(await alone(name, input)),
    variants: [{ label: 'Headpond, one command', job: job('cold', input) }],
    peers: [{ label: 'HiGHS through SciPy', program: { script: 'large_lp.py', input }, slow }],
    target: 50,
  };
}

export function cases(): Promise<Case[]> {
  const scenario = example('bodrog-a');
  return Promise.all([
    ...['bodrog-a', 'bodrog-b', 'bodrog-study'].map((name) => compared(name)),
    // Most years have a shortage here, and HiGHS takes minutes.
    compared('bodrog-c', true),
    ...[10_000, 1_000_000].map((points) => alone('bodrog-a', { scenario, points })),
  ]);
}
