/** `--store` and `--data`, for every command whose answer the workbench can keep. */
import type { Command } from 'commander';
import { badInput } from '@/contract/errors';
import type { Keeper } from './keeper';

export function addStoreOptions(command: Command, what: string): Command {
  return command
    .option('--store <project>', `keep the ${what} in the workbench's project of this name, made if need be`)
    .option(
      '--data <folder>',
      "with --store: where projects are kept (default: the system's usual data folder)",
    );
}

/** Null without `--store`. */
export async function keeperFor({ store, data }: { store?: string; data?: string }): Promise<Keeper | null> {
  if (store !== undefined) return (await import('./keeper')).openKeeper(store, data);
  if (data !== undefined)
    throw badInput('--data says where to store the answer. Name its project too, with --store.');
  return null;
}
