import vue from '@vitejs/plugin-vue';
import { defineConfig } from 'electron-vite';
import type { Plugin } from 'vite';
import { alias } from './aliases.ts';
import { notices } from './scripts/notices.ts';

const entries = {
  electron: 'src/main/electron/main.ts',
  cli: 'src/main/cli/main.ts',
  library: 'src/library.ts',
  worker: 'src/main/jobs/worker.ts',
  'steering-worker': 'src/main/steering/worker.ts',
};

/** Unpacked from an installer's archive, the workers have no other package.json to say that they are modules. */
const moduleMarker: Plugin = {
  name: 'module-marker',
  generateBundle() {
    this.emitFile({ type: 'asset', fileName: 'package.json', source: '{ "type": "module" }\n' });
  },
};

/**
 * electron-vite declares `require` and `__dirname` in every chunk that mentions them, even where a package (fflate,
 * open) has its own, and that chunk then cannot load. The bundler itself supplies what CommonJS code needs.
 */
const withoutShims: Plugin = {
  name: 'without-shims',
  configResolved({ plugins }) {
    delete plugins.find(({ name }) => name === 'vite:esm-shim')?.renderChunk;
  },
};

/**
 * Each file costs a start about a millisecond, so what a solve needs lies in three. A group takes its modules with all
 * that they import and that no earlier group has. The first holds what the engine shares with the rest of the program.
 */
const solveChunks = Object.entries({
  contract:
    /src.(common.(?!system)|contract.((scenario|system)-file|solution|catalogue|steering(-words)?|version)\.ts)/,
  linear: /src.solver.linear.lp\.ts/,
  engine: /src.sizing.solve\.ts/,
}).map(([name, test], i) => ({ name, test, priority: 3 - i }));

/** Likewise the window starts from two scripts, and not from thirty: the frame, and what the overview adds to it. */
const startChunks = [
  { name: 'frame', tags: ['$initial' as const], priority: 2 },
  { name: 'overview', test: /screens.overview.OverviewScreen\.vue/, priority: 1 },
];

const licences = notices('out/THIRD-PARTY-NOTICES.txt');

export default defineConfig({
  main: {
    resolve: { alias },
    plugins: [moduleMarker, withoutShims, licences],
    build: {
      // The library runs on its caller's Node.
      target: 'node20.19',
      // zod starts faster bundled. It is a dependency for the library's types alone.
      externalizeDeps: { exclude: ['zod'] },
      rolldownOptions: {
        input: entries,
        // Chunks lie beside the entries, which src/main/layout.ts relies on.
        output: {
          chunkFileNames: '[name]-[hash].js',
          // Comments are most of some libraries, and every start reads them. Names stay, for stack traces.
          comments: false,
          // Left as `const`, tables and constants are folded into the numerical loops, which saves up to a third.
          topLevelVar: false,
          codeSplitting: { groups: solveChunks },
        },
      },
    },
  },
  preload: {
    resolve: { alias },
    // A sandboxed preload must be one CommonJS file.
    build: {
      rolldownOptions: {
        input: 'src/preload/bridge.ts',
        output: { format: 'cjs', entryFileNames: '[name].cjs' },
      },
    },
  },
  renderer: {
    resolve: { alias },
    plugins: [vue(), licences],
    build: {
      minify: true,
      chunkSizeWarningLimit: 1500,
      rolldownOptions: { output: { codeSplitting: { groups: startChunks } } },
    },
  },
});
