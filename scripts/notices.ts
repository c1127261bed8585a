/** Writes THIRD-PARTY-NOTICES.txt: the licence of every package that is bundled into the build or ships beside it. */
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';
import '../src/older-node.ts';

const PACKAGE_OF_FILE = /^.*[\\/]node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/;
const LEGAL_FILE = /^(licen[cs]e|copying|notice)/i;
const HEADING = 'Headpond includes the following software, under these terms.';

const manifestOf = (folder: string): Record<string, never> =>
  JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

function termsOf(folder: string): string {
  const texts = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && LEGAL_FILE.test(entry.name))
    .map(({ name }) => readFileSync(join(folder, name), 'utf8').replaceAll('\r', '').trim());
  return texts.join('\n\n') || `Licence: ${manifestOf(folder).license}`;
}

/** One plugin serves the builds of all processes, and rewrites the file as each adds its packages. */
export function notices(file: string): Plugin {
  const folders = new Set(
    Object.keys(manifestOf('.').dependencies).map((name) => join('node_modules', name)),
  );
  return {
    name: 'third-party-notices',
    writeBundle() {
      for (const id of this.getModuleIds()) {
        const folder = PACKAGE_OF_FILE.exec(id.replace('\0', ''))?.[0];
        if (folder && existsSync(join(folder, 'package.json'))) folders.add(folder);
      }
      const sections = [...Map.groupBy(folders, termsOf)].map(([terms, group]) => {
        const names = new Set(group.map(manifestOf).map(({ name, version }) => `${name} ${version}`));
        return `${[...names].sort().join('\n')}\n\n${terms}`;
      });
      writeFileSync(file, `${[HEADING, ...sections.sort()].join(`\n\n${'='.repeat(80)}\n\n`)}\n`);
    },
  };
}
