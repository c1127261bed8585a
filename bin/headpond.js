#!/usr/bin/env node
// Under a Node that is too old, Headpond hands over to the copy in its optional dependency `node`.
import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import module from 'node:module';
import { fileURLToPath } from 'node:url';
import { bundledNode, nodeIsNewEnough, UPDATE_NODE } from './node-version.js';

const cli = new URL('../out/main/cli.js', import.meta.url);

function fail(message) {
  console.error(message);
  process.exit(1);
}

function handOver() {
  const node = process.env.HEADPOND_HANDED_OVER ? null : bundledNode();
  if (!node) fail(UPDATE_NODE);
  const child = spawn(node, [fileURLToPath(import.meta.url), ...process.argv.slice(2)], {
    stdio: ['inherit', 'inherit', 'inherit', 'ipc'],
    env: { ...process.env, HEADPOND_HANDED_OVER: '1' },
  });
  const signals = ['SIGINT', 'SIGTERM', 'SIGHUP'];
  for (const signal of signals) process.on(signal, () => child.kill(signal));
  child.on('error', (error) => fail(`Cannot start ${node}: ${error.message}`));
  child.on('exit', (code, signal) => {
    if (!signal) process.exit(code);
    for (const name of signals) process.removeAllListeners(name);
    process.kill(process.pid, signal);
  });
}

if (!existsSync(cli)) fail('Headpond has not been built yet. Run "npm run build" in its folder.');

if (!nodeIsNewEnough) {
  handOver();
} else {
  if (process.env.HEADPOND_HANDED_OVER) {
    delete process.env.HEADPOND_HANDED_OVER;
    // If the first process is killed outright, no server may be left behind.
    process.once('disconnect', () => process.kill(process.pid));
    process.channel?.unref();
  }
  // Worker threads take the cache from the environment.
  const { directory } = module.enableCompileCache();
  if (directory) process.env.NODE_COMPILE_CACHE ??= directory;
  await import(cli);
}
