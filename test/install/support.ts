import { execFile } from 'node:child_process';
import { delimiter } from 'node:path';
import { promisify } from 'node:util';

/** A user's shell: the machine's own Node, and nothing of the npm script that runs these tests. */
export const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(npm_(package|lifecycle|config_local)|NODE(_ENV)?$|VITEST)/.test(name),
    ),
  ),
  PATH: process.env.PATH.split(delimiter)
    .filter((folder) => !folder.includes('node_modules'))
    .join(delimiter),
  // As on a machine with no Python and no compiler: node-gyp fails if it is run at all.
  NODE_GYP_FORCE_PYTHON: '/missing/python',
  CC: '/missing/cc',
  CXX: '/missing/c++',
  DISPLAY: '',
  WAYLAND_DISPLAY: '',
};

export async function run(cwd, command, ...args) {
  try {
    return (await promisify(execFile)(command, args, { cwd, env, maxBuffer: 1e8 })).stdout;
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`, { cause: error });
  }
}
