// Bundles the benchmark as the product is bundled, so that both run the same code, and starts it.
import { resolve } from 'node:path';
import { build } from 'vite';
import { alias } from '../aliases.ts';

await build({
  configFile: false,
  logLevel: 'warn',
  root: resolve(import.meta.dirname, '..'),
  resolve: { alias },
  ssr: { noExternal: true, external: ['highs', 'playwright-core'] },
  build: {
    ssr: true,
    outDir: 'out/bench',
    rolldownOptions: {
      input: { main: 'bench/main.ts', ours: 'bench/ours.ts' },
      output: { chunkFileNames: '[name]-[hash].js', topLevelVar: false },
    },
  },
});
await import('../out/bench/main.js');
