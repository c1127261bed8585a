import type { Preset, Speed } from '@/contract/steering';

interface PresetInfo {
  readonly label: string;
  readonly text: string;
  /** One at which its run can be followed by eye. */
  readonly speed: Speed;
}

const PRESET_INFO: Readonly<Record<Preset, PresetInfo>> = {
  'by-hand': {
    label: 'By hand',
    text: 'You set the step size. The console reads the run and suggests each move. Begin here.',
    speed: 10,
  },
  'self-tuning': {
    label: 'Self-tuning',
    text: 'Scales, batches and averages by itself. The most accurate, on 100,000 observations.',
    speed: 200,
  },
  'table-5': {
    label: 'Paper, Table 5',
    text: '100 steps of random search, with the changes that the authors made on their numerical study.',
    speed: 5,
  },
  'table-6': {
    label: 'Paper, Table 6',
    text: 'The automatic rule: 1,000 steps of one year each, halved when progress stalls.',
    speed: 100,
  },
  'table-7': { label: 'Paper, Table 7', text: 'The same rule as Table 6, on other drawn years.', speed: 100 },
};

const OF_SIMULATION: Partial<Record<Preset, Partial<PresetInfo>>> = {
  'self-tuning': { text: 'Scales and averages by itself, and keeps its design after 400 steps.', speed: 20 },
};

export function presetInfo(preset: Preset, simulated: boolean): PresetInfo {
  return { ...PRESET_INFO[preset], ...(simulated && OF_SIMULATION[preset]) };
}
