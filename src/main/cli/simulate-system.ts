/** What `simulate` does when its file is a system. */
import type { Command } from 'commander';
import { badInput } from '@/contract/errors';
import { formatList } from '@/contract/format';
import type { System } from '@/contract/system';
import {
  systemSimulationOptionsSchema,
  type SystemSimulation,
  type SystemSimulationOptions,
} from '@/contract/system-simulation';
import { parseWith } from '@/contract/validate';
import { emit, print, remark, terminalControl } from './io';

/** In years times nodes. Less work than this is over before a second thread has started. */
const WORTH_THREADS = 1_500_000;

/** Refuses every flag on the command line but the `allowed`, by their attribute names. */
export function refuseOtherFlags(command: Command, allowed: readonly string[], reason: string): void {
  const others = command.options
    .filter(
      (option) =>
        !allowed.includes(option.attributeName()) &&
        command.getOptionValueSource(option.attributeName()) === 'cli',
    )
    .map(({ long }) => long!);
  if (others.length) throw badInput(`${formatList(others)} cannot be used here: ${reason}.`);
}

async function simulationOf(system: System, options: SystemSimulationOptions): Promise<SystemSimulation> {
  const control = terminalControl();
  if (options.years * system.nodes.length < WORTH_THREADS) {
    return (await import('@/simulation/system/simulate')).simulateSystem(system, options, control);
  }
  const pool = new (await import('../jobs/pool')).JobPool();
  return pool
    .run('simulateSystem', { system, options }, { onProgress: control.onProgress })
    .finally(() => pool.close());
}

async function simulationBlocks(simulation: SystemSimulation): Promise<string[]> {
  const [{ tableText }, tables] = await Promise.all([import('./readable'), import('@/report/tables/system')]);
  const { headline, details } = tables.systemFinding(simulation);
  const all = [
    ...tables.systemTables(simulation, 'record'),
    ...(simulation.synthetic ? tables.systemTables(simulation, 'synthetic') : []),
    tables.systemBalanceTable(simulation),
  ];
  return [
    [simulation.name, headline, ...details].join('\n'),
    ...all.map(tableText),
    ['Assumptions', ...simulation.assumptions].join('\n- '),
    ...(simulation.record.droughts.length
      ? ['To see why a user went short: headpond why SYSTEM USER [MONTH]']
      : []),
  ];
}

export async function printSystemSimulation(system: System, command: Command): Promise<void> {
  refuseOtherFlags(
    command,
    ['years', 'seed', 'series', 'json'],
    "a system's file holds its own design, rules and records",
  );
  const { years, seed, series, json } = command.opts();
  const options = parseWith(systemSimulationOptionsSchema, { years, seed, series }, 'The command line');
  if (series && !json) {
    if (years)
      throw badInput('The series are those of the record. Add --json to get synthetic years beside them.');
    return emit((await (await import('@/report/export/system')).exportSystem(system, 'csv')).content);
  }
  const simulation = await simulationOf(system, options);
  const blocks = json ? [] : await simulationBlocks(simulation);
  print(json, simulation, () => blocks);
  for (const warning of simulation.warnings) remark(`Warning: ${warning}`);
}
