/** The import rules. Each layer may import those before it, and no file may be part of a cycle. */
const LAYERS = [
  'contract',
  'common',
  'solver',
  '(records|hydrology)',
  'simulation',
  'sizing',
  'report/(charts|tables)',
  'studies',
  'report/(?!charts|tables)',
  '(main|library)',
  '(preload|renderer)',
];
const ENGINES = '^src/(solver|records|hydrology|simulation|sizing)/';
const COMPUTATIONS = '^src/studies/(run|[^/]+/compute)\\.ts$';

const under = (layers) => `^src/(${layers.join('|')})`;
const rule = (name, comment, from, to) => ({ name, comment, severity: 'error', from, to });

export default {
  forbidden: [
    rule('no-cycle', 'Move what both need into a file of its own.', {}, { circular: true }),
    ...LAYERS.slice(0, -1).map((layer, i) =>
      rule(
        'one-way',
        'A layer may import only those before it.',
        { path: under([layer]) },
        { path: under(LAYERS.slice(i + 1)) },
      ),
    ),
    rule(
      'window-only-shows',
      'The window, the tables and charts, and the declaration and view of a study may reach nothing that computes.',
      {
        path: '^src/(renderer/main|report/(charts|tables)/.+|studies/[^/]+/(study|view))\\.ts$|^src/renderer/screens/[^/]+/route\\.ts$',
      },
      { path: [ENGINES, COMPUTATIONS], reachable: true },
    ),
    rule(
      'window-by-messages',
      'The window reaches the service by messages alone.',
      { path: '^src/(preload|renderer)/' },
      { path: under(LAYERS.slice(-3, -1)) },
    ),
    rule(
      'no-system-below-main',
      'Only src/main touches files, the database or Electron.',
      { path: '^src/', pathNot: '^src/(main|preload)/' },
      { path: '^electron$|node_modules/(electron|better-sqlite3|piscina|ws)/' },
    ),
    rule(
      'no-node-below-main',
      'Only src/main uses the modules of Node, but for its buffers.',
      { path: '^src/', pathNot: '^src/main/' },
      { dependencyTypes: ['core'], pathNot: '^(node:)?buffer$' },
    ),
    rule(
      'service-knows-no-host',
      'One service serves three hosts.',
      { path: '^src/main/(service|store|jobs|steering)/' },
      { path: '^src/main/(electron|web|cli)/|node_modules/electron/' },
    ),
    rule(
      'store-computes-nothing',
      'The store keeps what it is given.',
      { path: '^src/main/(store|electron|web)/' },
      { path: [ENGINES, COMPUTATIONS] },
    ),
  ],
  options: {
    tsConfig: { fileName: 'tsconfig.base.json' },
    tsPreCompilationDeps: true,
    doNotFollow: { path: 'node_modules' },
    preserveSymlinks: true,
    skipAnalysisNotInRules: true,
  },
};
