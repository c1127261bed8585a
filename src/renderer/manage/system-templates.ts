/** What a new system can start from. */
import bodrog from '@resources/systems/bodrog.json';
import starter from '@resources/systems/starter.json';
import { SYSTEM_FORMAT, type System } from '@/contract/system';

export const SYSTEM_TEMPLATES = [
  {
    value: 'starter',
    label: 'A dam, a town and farms',
    text: 'Seven nodes on an invented record, to change into your own river.',
    document: starter,
  },
  {
    value: 'blank',
    label: 'Blank',
    text: 'A river from its source to its outlet, to draw on.',
    document: null,
  },
  {
    value: 'bodrog',
    label: 'Bodrog: V, D and K',
    text: 'Two reservoirs in operation and a third to be sized. Illustrative wherever the paper gives no figure.',
    document: bodrog,
  },
] as const;

/** The store keeps a valid version under every draft; that of a blank system is a dry river. */
export function blankSystem(name: string): { system: System; draft: System } {
  const fedBy = (record: string, records: System['records']): System => ({
    format: SYSTEM_FORMAT,
    name,
    unit: 'Mm3',
    nodes: [
      { name: 'River', kind: 'inflow', record, position: { x: 0, y: 0 } },
      { name: 'Outlet', kind: 'outlet', position: { x: 0, y: 160 } },
    ],
    links: [{ from: 'River', to: 'Outlet' }],
    records,
  });
  return {
    system: fedBy('No flow', { 'No flow': { first: '2000-01', volumes: [0] } }),
    draft: fedBy('', {}),
  };
}
