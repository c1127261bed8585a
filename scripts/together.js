// Runs the named npm scripts side by side, and fails if any does.
import { spawn } from 'node:child_process';
import { once } from 'node:events';

const endings = await Promise.all(
  process.argv
    .slice(2)
    .map((name) => once(spawn(`npm run ${name}`, { shell: true, stdio: 'inherit' }), 'exit')),
);
process.exitCode = endings.every(([code]) => code === 0) ? 0 : 1;
