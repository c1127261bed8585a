/** The commands that give stored numbers again, from the frozen scenario in `file`. */
import type { Design } from '@/contract/check';
import type { Simulation } from '@/contract/simulation';
import type { Solution } from '@/contract/solution';
import type { SystemSolveRequest } from '@/contract/system-solution';

function flags(values: Readonly<Record<string, string | number | boolean | undefined>>): string {
  return Object.entries(values)
    .filter(([, value]) => value !== undefined && value !== false)
    .map(([name, value]) => (value === true ? `--${name}` : `--${name} ${value}`))
    .join(' ');
}

const listed = ({ capacity, releases }: Design): string => [capacity, ...releases].join(',');

export function checkCommand(design: Design, file: string): string {
  return `headpond check ${file} ${flags({ design: listed(design) })}`;
}

/** Not for a steered run. */
export function runCommand(
  { method, design, options }: Pick<Solution, 'method' | 'design' | 'options'>,
  file: string,
): string {
  return method === 'given' && design
    ? checkCommand(design, file)
    : `headpond solve ${file} ${flags(options)}`;
}

export function systemCommand(verb: 'solve' | 'simulate', file: string, options: SystemSolveRequest): string {
  const { model, years, seed } = options;
  return `headpond ${verb} ${file} ${flags({ model, years, seed })}`;
}

export const RECORD_FILE = 'RECORD';

/** A record is no part of the scenario, yet shapes the synthetic years too, so it stands as `RECORD_FILE`. */
export function simulationCommand({ design, options, record }: Simulation, file: string): string {
  const { keepMinimum, keepFreeboard, evaporation, ...plain } = options;
  return `headpond simulate ${file} ${flags({
    ...plain,
    'keep-minimum': keepMinimum,
    'keep-freeboard': keepFreeboard,
    evaporation: evaporation?.depths.join(','),
    surface: evaporation?.area,
    ...(record && {
      inflow: RECORD_FILE,
      'inflow-scale': record.scale,
      'inflow-years': `${record.firstYear}-${record.lastYear}`,
    }),
    design: listed(design),
  })}`;
}
