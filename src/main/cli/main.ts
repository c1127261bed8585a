import { inspect } from 'node:util';
import { Command, CommanderError } from 'commander';
import { toFailure } from '@/contract/errors';
import { VERSION } from '@/contract/version';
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
import { emit, EXIT, remark } from './io';

/** In the order of the help. Commands import their engines lazily, to start fast. */
const GROUPS: Readonly<Record<string, readonly ((program: Command) => void)[]>> = {
  'The workbench:': [workbench],
  'Solving:': [size, solve, need, repeat],
  'Records and simulation:': [record, generate, simulate],
  'Systems of reservoirs:': [system],
  'Studies:': [studies],
  'Reports and examples:': [report, examples],
};

const program = new Command('headpond')
  .description('Size a reservoir and plan its releases under uncertain inflow and demand.')
  .version(VERSION)
  .enablePositionalOptions()
  .configureOutput({ writeOut: emit, outputError: (text) => remark(text.trimEnd()) })
  .exitOverride();
for (const [heading, commands] of Object.entries(GROUPS)) {
  program.commandsGroup(heading);
  for (const register of commands) register(program);
}
program.helpCommand('help [command]', 'show the flags of a command');

// A reader such as `head` may close the pipe early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? EXIT.done : EXIT.badInput;
  } else {
    const { code, message } = toFailure(error);
    remark(code === 'internal' ? inspect(error) : message);
    process.exitCode = code === 'internal' ? EXIT.fault : EXIT.badInput;
  }
}
