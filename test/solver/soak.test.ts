import { once } from 'node:events';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Worker } from 'node:worker_threads';
import { expect, test } from 'vitest';
import { example } from '../support/scenarios';
import { ROOT } from '../support/service';

const SOAK = `
  const { parentPort, workerData: { library, scenario } } = require('node:worker_threads');
  require('node:v8').setFlagsFromString('--expose-gc');
  const collect = require('node:vm').runInNewContext('gc');
  import(library).then(async ({ solve, storageNeed }) => {
    const used = [];
    for (let i = 1; i <= 5000; i++) {
      const asked = { ...scenario, supplyReliability: 0.8 + i / 50000 };
      // Both solve on HiGHS, but only the second also operates its design, which takes far longer.
      await (i % 10 ? storageNeed(asked) : solve(asked));
      if (i % 500) continue;
      collect();
      collect();
      const { heapUsed, external } = process.memoryUsage();
      used.push(heapUsed + external);
    }
    parentPort.postMessage(used);
  });`;

test("5,000 solves leave one worker's memory flat, HiGHS's included", async () => {
  const library = pathToFileURL(join(ROOT, 'out/main/library.js')).href;
  const worker = new Worker(SOAK, { eval: true, workerData: { library, scenario: example('bodrog-a') } });
  const [used] = await once(worker, 'message');
  await worker.terminate();
  expect(Math.max(...used) - used[0]).toBeLessThan(3e6);
}, 400_000);
