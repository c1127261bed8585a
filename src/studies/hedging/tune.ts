/**
 * Tunes triggers for the least mean shortage cost: from the best level ones of a shape, by the mixed model's
 * quasigradient runs on smooth curves. The cost is not convex, so these are good rules, with no proof of the best.
 */
import type { Control } from '@/contract/progress';
import { twelveOf } from '@/contract/system-parts';
import type { SystemDesign } from '@/contract/system-solution';
import type { SyntheticYears } from '@/simulation/system/synthetic';
import { narrowed } from '@/sizing/bisection';
import { descend } from '@/sizing/system/descent';
import { groundOf, type Terms } from '@/sizing/system/ground';
import { PARTS } from '@/sizing/system/parts';
import { restricted, type Setting } from './setting';

/** The mildest step's share of the room, and by search the power that spaces the others under it. */
const HEIGHTS = [0.05, 0.12, 0.25, 0.4, 0.6, 0.85];
const SPACINGS = [1, 1.7, 0.6];
const START_SHARE = 1 / 10;
const LOWERING_PRECISION = 0.02;
const LEAST_LOWERED = 0.01;
const DIGITS = 4;

function termsOf(setting: Setting, years: SyntheticYears): Terms {
  const steps = setting.supplies.map((supply) => ({ supply, below: setting.limits }));
  return { ...years, system: restricted(setting.system, setting, steps) };
}

export function search(
  setting: Setting,
  years: SyntheticYears,
  start: number,
  control: Control,
): SystemDesign {
  const { supplies, limits } = setting;
  const ground = groundOf(termsOf(setting, years), 'smooth', control);
  const { trials } = ground;
  const sample = ground.sample(Math.max(500, START_SHARE * years.years));
  const level = HEIGHTS.map((height) => {
    const shares = supplies.map((_, i) => height * (1 - i / supplies.length) ** SPACINGS[start]);
    const x = trials.space.toPoint(
      shares.map((share) => twelveOf(limits.min + share * (limits.max - limits.min))),
    );
    return { x, cost: trials.try(x, sample).shortageCost };
  }).reduce((a, b) => (b.cost < a.cost ? b : a));
  return trials.space.toDesign(descend(ground, level.x, 'last', start));
}

interface Tuned {
  readonly design: SystemDesign;
  readonly loweredFor: string[];
}

/** One design from the searches. To `keepTargets`, all its triggers sink together until it breaks none that was met. */
export function settle(
  setting: Setting,
  years: SyntheticYears,
  designs: readonly SystemDesign[],
  keepTargets: boolean,
  control: Control,
): Tuned {
  const terms = termsOf(setting, years);
  const { design } = PARTS.mixedChoice({ ...terms, designs }, control);
  const { min, max } = setting.limits;
  const decimals = DIGITS - 1 - Math.floor(Math.log10(max));
  const round = (value: number): number => Number(`${Math.round(value * 10 ** decimals)}e${-decimals}`);
  const lowered = (by: number): SystemDesign =>
    design.map((curve) =>
      curve.map((value) => Math.max(min, Math.min(max, round(min + (1 - by) * (value - min))))),
    );

  const { trials, sample } = groundOf(terms, 'monthly', control);
  if (!keepTargets || !trials.goals.length) return { design: lowered(0), loweredFor: [] };
  const met = (by: number): boolean[] => {
    const { failed, allowed } = trials.try(trials.space.toPoint(lowered(by)), sample());
    return failed.map((count, g) => count <= allowed[g]);
  };
  const before = met(1);
  const broken = (by: number): string[] =>
    met(by).flatMap((kept, g) => (before[g] && !kept ? trials.goals[g].name : []));
  const loweredFor = broken(0);
  const by = loweredFor.length
    ? narrowed({ low: LEAST_LOWERED, high: 1 }, LOWERING_PRECISION, (own) => !broken(own).length).high
    : 0;
  return { design: lowered(by), loweredFor };
}
