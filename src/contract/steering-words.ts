/** The settings and events of a quasigradient run, in words. */
import type { Direction, Ending, SettingsChange, SqgSettings, StepRule } from './steering';
import { unitLabel } from './units';

export const ENDING_WORDS: Readonly<Record<Ending, string>> = {
  'step-size': 'the step size fell below its limit',
  observations: 'it reached its limit of observations',
  user: 'you stopped it',
};

export const RULE_LABELS: Readonly<Record<StepRule, string>> = {
  manual: 'Manual',
  programmed: 'Programmed decay',
  automatic: 'Automatic, as published',
  'self-tuning': 'Self-tuning',
};

export const DIRECTION_LABELS: Readonly<Record<Direction, string>> = {
  subgradient: 'Subgradient',
  'finite-differences': 'Finite differences',
  'sphere-search': 'Random search, sphere',
  'box-search': 'Random search, box',
};

interface SettingInfo {
  readonly label: string;
  readonly help: string;
  readonly isVolume?: boolean;
}

export const SETTING_INFO: Readonly<Record<keyof SqgSettings, SettingInfo>> = {
  rule: {
    label: 'Step rule',
    help: 'Who sets the step size. Manual: you do. Programmed: it shrinks on a fixed course (25). Automatic: it is cut whenever progress stalls (29). Self-tuning: each volume gets a step that suits its prices and spread.',
  },
  stepSize: {
    label: 'Step size',
    help: 'ρ: how far a volume moves for each unit of slope in the cost. Large steps travel fast but jump about; small ones are steady but slow.',
    isVolume: true,
  },
  direction: {
    label: 'Direction',
    help: 'How a step finds its way down. The subgradient (21) is the slope in a drawn year, or along a simulated stretch of years. Finite differences (22) and random search (23), (26) only compare costs at points nearby.',
  },
  delta: {
    label: 'Probe δ',
    help: 'How far finite differences and random search look from the current point. The subgradient does not use it.',
    isVolume: true,
  },
  batch: {
    label: 'Batch',
    help: 'The directions that are averaged for one step. A larger batch is steadier, and takes more observations.',
  },
  commonRandomNumbers: {
    label: 'Common random numbers',
    help: 'Both ends of a difference are costed in the same drawn year, which cancels most of the noise.',
  },
  newestWeight: {
    label: 'Weight of newest direction',
    help: 'α of the moving average (24). At 1 each step follows its own direction; at 0.1 it follows about the last ten.',
  },
  normalise: {
    label: 'Normalise the direction',
    help: 'Every step has the length of the step size, however steep the slope. It ignores how dear a shortage is, so it can settle beside the optimum. Self-tuning does not use it.',
  },
  reduceVariance: {
    label: 'Reduce variance',
    help: "The subgradient uses each period's known distribution, and drawn years only for how shortages coincide. A simulation does not use it.",
  },
  averaging: {
    label: 'Average the iterates',
    help: 'The design shown and kept is an average of the steps since this was switched on, weighted to the late ones.',
  },
  decaySteps: {
    label: 'Decay steps',
    help: 'The programmed step size is the one last set, divided by (1 + steps since ÷ decay steps) to the decay power.',
  },
  decayPower: { label: 'Decay power', help: 'Above 0.5 and at most 1, as convergence (25) requires.' },
  window: { label: 'Window K', help: 'The number of steps over which progress Φ (28) is measured.' },
  testEvery: { label: 'Test interval M', help: 'The automatic rule tests Φ once in this many steps.' },
  threshold: {
    label: 'Threshold k',
    help: 'The automatic rule cuts the step size when Φ is at or below this.',
  },
  reduction: { label: 'Reduction D', help: 'What the automatic rule multiplies the step size by.' },
  minStepSize: {
    label: 'Least step size',
    help: 'The run ends when its step size falls below this.',
    isVolume: true,
  },
  maxObservations: {
    label: 'Most observations',
    help: 'The run ends before it would cost more drawn years, or simulated stretches, than this. Without it, the limit is 100 million.',
  },
};

export function formatCount(count: number): string {
  return count.toLocaleString('en-US');
}

/** Three significant digits, without padding. */
export function formatSetting(value: number): string {
  const rounded = Number(value.toPrecision(3));
  if (rounded !== 0 && (rounded < 1e-4 || rounded >= 1e9)) return rounded.toExponential();
  return rounded.toLocaleString('en-US', { maximumSignificantDigits: 3 });
}

function settingText(key: keyof SqgSettings, value: SqgSettings[keyof SqgSettings], unit: string): string {
  if (value === null) return 'no limit';
  if (typeof value === 'boolean') return value ? 'on' : 'off';
  if (typeof value === 'string') return { ...RULE_LABELS, ...DIRECTION_LABELS }[value].toLowerCase();
  if (SETTING_INFO[key].isVolume) return `${formatSetting(value)} ${unitLabel(unit)}`;
  return Number.isInteger(value) ? formatCount(value) : formatSetting(value);
}

/** As in "Step size: 2.5 Mm³; Batch: 40". */
export function describeChange(change: SettingsChange, unit: string): string {
  return (Object.keys(change) as (keyof SqgSettings)[])
    .map((key) => `${SETTING_INFO[key].label}: ${settingText(key, change[key] ?? null, unit)}`)
    .join('; ');
}
