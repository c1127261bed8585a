// Writes the library's type declarations to out/types, with imports that resolve outside this project.
import { readdirSync, readFileSync, rmSync, writeFileSync, existsSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import ts from 'typescript';

const OUT = 'out/types';
const IMPORT = /(?<=from |import |import\()(['"])((?:@\/|\.\.?\/).*?)\1/g;
// ECharts is bundled, not installed with the library, so a chart's options are declared as plain objects.
const ECHARTS = /^import type \{(.*?)\} from 'echarts';$/gm;
const asPlain = (_import, names) =>
  names
    .split(',')
    .map((name) => `type ${name.trim()} = Record<string, unknown>;`)
    .join('\n');

const { options } = ts.parseJsonConfigFileContent({ extends: './tsconfig.node.json' }, ts.sys, process.cwd());
const emitting = { noEmit: false, declaration: true, emitDeclarationOnly: true, rootDir: 'src', outDir: OUT };
rmSync(OUT, { recursive: true, force: true });
const { emitSkipped, diagnostics } = ts.createProgram(['src/library.ts'], { ...options, ...emitting }).emit();
if (emitSkipped) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));

for (const name of readdirSync(OUT, { recursive: true }).filter((entry) => entry.endsWith('.d.ts'))) {
  const file = join(OUT, name);
  const rewritten = readFileSync(file, 'utf8').replace(IMPORT, (_import, _quote, path) => {
    const target = path.startsWith('@/') ? join(OUT, path.slice(2)) : join(dirname(file), path);
    const module = existsSync(`${target}.d.ts`) ? target : join(target, 'index');
    return `'./${relative(dirname(file), module).replaceAll('\\', '/')}.js'`;
  });
  writeFileSync(file, rewritten.replace(ECHARTS, asPlain));
}
