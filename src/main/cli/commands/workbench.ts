import { InvalidArgumentError, type Command } from 'commander';
import type { HostOptions } from '../serve';

function portArgument(text: string): number {
  if (/^\d+$/.test(text) && Number(text) < 65536) return Number(text);
  throw new InvalidArgumentError('A port is a whole number from 0 to 65535.');
}

const withHostOptions = (command: Command): Command =>
  command
    .option('--port <number>', 'port on 127.0.0.1; 0 takes any free one', portArgument, 0)
    .option('--data <folder>', "where projects are kept (default: the system's usual data folder)");

export function register(program: Command): void {
  // Only where no command is named, so that a misspelt one is still reported as such.
  const isDefault = /^-|\.headpond$/i.test(process.argv[2] ?? '-');
  withHostOptions(program.command('open', { isDefault }))
    .description('open the workbench; this is what `headpond` alone does')
    .argument('[project]', 'a .headpond file to import and show')
    .option('--fetch-electron', "try Electron's download again, after it has failed")
    .option('--self-test', 'try the desktop app step by step, and report each')
    .action(async (project: string | undefined, options: HostOptions) => {
      await (await import('../serve')).openWorkbench(options, project);
    });

  withHostOptions(program.command('serve'))
    .description('serve the workbench to a browser on this machine, and print its address')
    .action(async (options: HostOptions) => {
      await (await import('../serve')).serve(options);
    });
}
