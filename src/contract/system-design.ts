/** A design put into its system, and what each model needs of a system. */
import { badInput } from './errors';
import type { System } from './system';
import { choiceName, choicesOf, withChoices } from './system-choices';
import { isUser } from './system-parts';
import type { SystemDesign, SystemModel } from './system-solution';

export function filledIn(system: System, design: SystemDesign): System {
  return withChoices(system, ({ kind }, c) => (kind === 'capacity' ? design[c][0] : [...design[c]]));
}

export function requireDesignFor(system: System, design: SystemDesign): void {
  const choices = choicesOf(system);
  if (design.length !== choices.length) {
    throw badInput(
      `The system leaves ${choices.length} figures to be chosen, and the design gives ${design.length}.`,
    );
  }
  for (const [c, choice] of choices.entries()) {
    const count = choice.kind === 'capacity' ? 1 : 12;
    if (
      design[c].length !== count ||
      design[c].some((value) => !(value >= choice.min && value <= choice.max))
    ) {
      throw badInput(
        `The design must give ${choiceName(choice)} ${count > 1 ? 'twelve values' : 'one value'} from ${choice.min} to ${choice.max}.`,
      );
    }
  }
}

export const hasPrices = ({ nodes }: System): boolean =>
  nodes.some((node) => isUser(node) && node.shortageCost !== undefined);

/** Why the model has nothing to go by in this system, if it has not. */
export function modelFault(system: System, model: SystemModel): string | null {
  const users = system.nodes.filter(isUser);
  if (!users.length)
    return 'The system has no demand and no minimum flow, so there is nothing to size it for.';
  if (model === 'mixed' && !hasPrices(system)) {
    return 'The mixed model weighs capacity against shortage. Give at least one demand or minimum flow a cost of shortage (shortageCost).';
  }
  if (model === 'simulated' && users.every(({ reliability }) => reliability === undefined)) {
    return 'The simulated model sizes for reliabilities. Give at least one demand or minimum flow a target reliability.';
  }
  return null;
}
