/** A valley of ten dams, against Pywr on the model that we export. Times are for a million months. */
import { join } from 'node:path';
import type { System, SystemLink, SystemNode } from '@/contract/system';
import { parseSystem } from '@/contract/system-file';
import { nodesOf } from '@/contract/system-parts';
import { systemSimulationOptionsSchema, type SystemOutcome } from '@/contract/system-simulation';
import { loadAlternative } from '@/main/cli/io';
import { JobPool } from '@/main/jobs/pool';
import { PACKAGE_FOLDER } from '@/main/layout';
import { pywrModel } from '@/simulation/system/pywr/model';
import { simulateSystem } from '@/simulation/system/simulate';
import { jobOf, type Case, type JobMaker, type Timing } from '../group';
import { timed } from '../timing';

const MONTHS = 1e6;
const YEARS = 20_000;
const EVAPORATION = [5, 10, 30, 60, 100, 130, 150, 130, 80, 40, 15, 5];

interface Work {
  readonly system: System;
  readonly years: number;
  /** The months that the time is scaled to. */
  readonly months: number;
}

const meanStorage = ({ reservoirs }: SystemOutcome): number =>
  reservoirs.reduce((total, reservoir) => total + reservoir.meanStorage, 0);

async function scaled({ years, months }: Work, timing: Promise<Timing>): Promise<Timing> {
  const { seconds, value } = await timing;
  return { seconds: (seconds * months) / (12 * years), value };
}

/** Each makes its synthetic years and all its measures too. The answer is the record's, which Pywr gives as well. */
export const works = {
  oneCore: (work: Work): Promise<Timing> =>
    scaled(
      work,
      timed(() => meanStorage(simulateSystem(work.system, { years: work.years }).record)),
    ),
  async twoCores(work: Work): Promise<Timing> {
    const pool = new JobPool({ cores: 2 });
    const input = {
      system: work.system,
      options: systemSimulationOptionsSchema.parse({ years: work.years }),
    };
    const timing = timed(async () => meanStorage((await pool.run('simulateSystem', input)).record));
    return scaled(work, timing).finally(() => pool.close());
  },
};
const job: JobMaker<typeof works> = jobOf;

/** Every town shares one priority and returns half of its water, the rivers share another, and every lake evaporates. */
function withEverything(system: System): System {
  const isTown = ({ name }: SystemNode): boolean => name.startsWith('Town');
  const nodes = system.nodes.map((node): SystemNode => {
    if (node.kind === 'minimum-flow') return { ...node, priority: 2 };
    if (node.kind === 'demand')
      return isTown(node) ? { ...node, priority: 1, returned: 0.5 } : { ...node, priority: 3 };
    if (node.kind !== 'reservoir') return node;
    const storage = [0, 0.1, 0.3, 0.6, 1].map((share) => share * (node.capacity as number));
    const curve = { storage, area: storage.map((volume) => 0.3 * volume ** (2 / 3)) };
    return { ...node, priority: 99, curve, evaporation: EVAPORATION };
  });
  const returns = system.nodes.filter(isTown).map(({ name }): SystemLink => {
    const below = system.links.find(({ from }) => from === name.replace('Town', 'Fish'))!;
    return { from: name, to: below.to };
  });
  return parseSystem({ ...system, nodes, links: [...system.links, ...returns] });
}

/** So many valleys side by side on the same gauges, down to one sea. */
function repeated(system: System, copies: number): System {
  const [sea] = nodesOf(system, 'outlet');
  const renamed = (name: string, copy: number): string => (name === sea.name ? name : `${name}.${copy}`);
  const each = <T>(make: (copy: number) => T[]): T[] =>
    Array.from({ length: copies }, (_, copy) => make(copy)).flat();
  return parseSystem({
    ...system,
    nodes: [
      sea,
      ...each((copy) =>
        system.nodes
          .filter((node) => node !== sea)
          .map((node) => ({ ...node, name: renamed(node.name, copy) })),
      ),
    ],
    links: each((copy) =>
      system.links.map((link) => ({ ...link, from: renamed(link.from, copy), to: renamed(link.to, copy) })),
    ),
  });
}

export function cases(): Case[] {
  const valley = loadAlternative(join(PACKAGE_FOLDER, 'resources/systems/valley-large.json')) as System;
  const plain = { system: valley, years: YEARS, months: MONTHS };
  const alone = { label: 'valley-large, one core', program: job('oneCore', plain) };
  return [
    {
      name: 'valley-large, a million months',
      job: alone.program,
      reference: { value: meanStorage(simulateSystem(valley, { years: 0 }).record), relative: true },
      peers: [
        {
          label: 'Pywr',
          program: { script: 'pywr_run.py', input: { model: pywrModel(valley).model, months: MONTHS } },
        },
      ],
      target: 30,
    },
    { name: 'The same on two cores', job: job('twoCores', plain), peers: [alone], target: 1.7 },
    {
      name: 'With shared priorities, returns and evaporation',
      job: job('oneCore', { ...plain, system: withEverything(valley) }),
      peers: [alone],
      target: 0.334,
    },
    {
      name: 'Five times the nodes, for a fifth of the months',
      job: job('oneCore', { system: repeated(valley, 5), years: YEARS / 4, months: MONTHS / 5 }),
      peers: [alone],
    },
    {
      name: 'A million months of a run five times as long',
      job: job('oneCore', { ...plain, years: 5 * YEARS }),
      peers: [alone],
    },
  ];
}
