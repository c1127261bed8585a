import { inspect } from 'node:util';
import { Command, CommanderError } from 'commander';
import { toFailure } from '@/contract/errors';
import { VERSION } from '@/contract/version';
import { emit, EXIT, remark } from './io';

/** Declaring every command takes as long as a small solve, so those whose start matters most are declared alone. */
function commandsFor(name: string | undefined): Promise<{ register(program: Command): void }> {
  if (name === 'solve' || name === 'check') return import('./commands/solve');
  if (name === 'size') return import('./commands/size');
  if (name === 'open' || name === 'serve') return import('./commands/workbench');
  return import('./all-commands');
}

const program = new Command('headpond')
  .description('Size a reservoir and plan its releases under uncertain inflow and demand.')
  .version(VERSION)
  .enablePositionalOptions()
  .configureOutput({ writeOut: emit, outputError: (text) => remark(text.trimEnd()) })
  .exitOverride();
(await commandsFor(process.argv[2])).register(program);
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
