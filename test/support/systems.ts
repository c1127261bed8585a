import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { parseSystem } from '@/contract/system-file';

export const systemPath = (name) =>
  fileURLToPath(new URL(`../../resources/systems/${name}.json`, import.meta.url));
export const exampleSystem = (name) => parseSystem(JSON.parse(readFileSync(systemPath(name), 'utf8')));

/** The document of a system with one river. Links are written "A>B" or "A>B>C", or as [from, to, max]. */
export function riverSystem(volumes, nodes, links, more = {}) {
  return {
    format: 'headpond-system/1',
    name: 'Test',
    unit: 'Mm3',
    nodes: [{ name: 'River', kind: 'inflow', record: 'Gauge' }, ...nodes, { name: 'Sea', kind: 'outlet' }],
    links: links.flatMap((link) => {
      if (Array.isArray(link)) return { from: link[0], to: link[1], max: link[2] };
      const names = link.split('>');
      return names.slice(1).map((to, i) => ({ from: names[i], to }));
    }),
    records: { Gauge: { first: '2001-01', volumes } },
    ...more,
  };
}
