/** The rule curves of a steered system as they stand at one step. */
import type { NodeOf, System } from '@/contract/system';
import { filledIn } from '@/contract/system-design';
import { isRange } from '@/contract/system-parts';
import type { SystemDesign } from '@/contract/system-solution';
import { ruleCurveFigure, ruleCurvesOf } from '../system/rule-curves';
import type { ChartTheme, Figure } from '../theme';

/** The reservoirs that have a curve to be chosen. */
export function reservoirsWithFreeCurves(system: System): string[] {
  return system.nodes
    .filter(
      ({ kind, name }) =>
        kind === 'reservoir' && ruleCurvesOf(system, name).some(({ value }) => isRange(value)),
    )
    .map(({ name }) => name);
}

/** Without its caption, for which the console has no room. */
export function steeredCurveFigure(
  system: System,
  design: SystemDesign,
  reservoir: string,
  theme: ChartTheme,
): Figure {
  const chosen = filledIn(system, design);
  const node = chosen.nodes.find(({ name }) => name === reservoir) as NodeOf<'reservoir'>;
  return { ...ruleCurveFigure(chosen, node, theme), caption: undefined };
}
