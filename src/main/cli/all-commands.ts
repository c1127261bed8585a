import type { Command } from 'commander';
import { register as examples } from './commands/examples';
import { register as need } from './commands/need';
import { register as generate } from './commands/generate';
import { register as record } from './commands/record';
import { register as repeat } from './commands/repeat';
import { register as report } from './commands/report';
import { register as simulate } from './commands/simulate';
import { register as size } from './commands/size';
import { register as solve } from './commands/solve';
import { register as studies } from './commands/studies';
import { register as system } from './commands/system';
import { register as workbench } from './commands/workbench';

/** In the order of the help. Commands import their engines lazily, to start fast. */
const GROUPS: Readonly<Record<string, readonly ((program: Command) => void)[]>> = {
  'The workbench:': [workbench],
  'Solving:': [size, solve, need, repeat],
  'Records and simulation:': [record, generate, simulate],
  'Systems of reservoirs:': [system],
  'Studies:': [studies],
  'Reports and examples:': [report, examples],
};

export function register(program: Command): void {
  for (const [heading, commands] of Object.entries(GROUPS)) {
    program.commandsGroup(heading);
    for (const registerOne of commands) registerOne(program);
  }
}
