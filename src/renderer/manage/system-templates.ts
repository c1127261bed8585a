/** What a new system can start from. */
import bodrog from '@resources/systems/bodrog.json';
import starter from '@resources/systems/starter.json';

export const SYSTEM_TEMPLATES = [
  {
    value: 'starter',
    label: 'A dam, a town and farms',
    text: 'Seven nodes on an invented record, to change into your own river.',
    document: starter,
  },
  {
    value: 'bodrog',
    label: 'Bodrog: V, D and K',
    text: 'Two reservoirs in operation and a third to be sized. Illustrative wherever the paper gives no figure.',
    document: bodrog,
  },
] as const;
