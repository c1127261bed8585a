/** A system with figures to be chosen is simulated at trial figures, which are no part of its file. */
import { defineStore } from 'pinia';
import { reactive } from 'vue';
import { formatList, formatTyped } from '@/contract/format';
import type { System } from '@/contract/system';
import { choiceName, choicesOf, withChoices, type Choice } from '@/contract/system-choices';
import { unitLabel } from '@/contract/units';
import type { Id } from '@/contract/workspace';

const MOST_NAMED = 4;

export const useTrials = defineStore('system-trials', () => {
  const tried = reactive(new Map<string, number>());
  const keyOf = (id: Id, choice: Choice): string => `${id} ${choiceName(choice)}`;

  /** The least, until another is tried: a reservoir that need not be built is left out. */
  function valueOf(id: Id, choice: Choice): number {
    return Math.min(choice.max, Math.max(choice.min, tried.get(keyOf(id, choice)) ?? choice.min));
  }

  function set(id: Id, choice: Choice, value: number): void {
    tried.set(keyOf(id, choice), value);
  }

  /** Without places and notes, so that changing those starts no simulation. */
  function runnable(id: Id, system: System): System {
    const nodes = system.nodes.map((node) => ({ ...node, position: undefined, notes: undefined }));
    const bare = { ...system, notes: undefined, nodes: JSON.parse(JSON.stringify(nodes)) as System['nodes'] };
    return withChoices(bare, (choice) => valueOf(id, choice));
  }

  /** As in 'the capacity of "K" at 0 Mm³'; empty if nothing is to be chosen. */
  function describe(id: Id, system: System): string {
    const all = choicesOf(system).map(
      (choice) => `${choiceName(choice)} at ${formatTyped(valueOf(id, choice), 6)} ${unitLabel(system.unit)}`,
    );
    const rest = all.length - MOST_NAMED;
    return formatList(rest > 1 ? [...all.slice(0, MOST_NAMED), `${rest} more trial figures`] : all);
  }

  return { valueOf, set, runnable, describe };
});
