import { useEventListener } from '@vueuse/core';
import { watch, type Ref } from 'vue';
import { onBeforeRouteLeave } from 'vue-router';
import type { AlternativeKind, Stored } from '@/contract/workspace';
import { useEditors } from '../stores/editors';
import { useWorkspace } from '../stores/workspace';
import type { EditRules } from './documents';
import type { EditSession } from './session';

/** For a screen that edits: the session, kept in step with the store, with the keys for undo, redo and save. */
export function useEditSession<Kind extends AlternativeKind>(
  stored: Readonly<Ref<Stored<Kind>>>,
  rules: EditRules<Kind>,
): EditSession<Kind> {
  const workspace = useWorkspace();
  const session = useEditors().open(rules, stored.value);
  watch(stored, (now) => session.receive(now), { immediate: true });

  // The next screen must not open on figures that are about to be replaced.
  onBeforeRouteLeave(async () => {
    await session.flush();
    if (session.stored.revision > stored.value.revision) await workspace[`${rules.kind}Query`].refresh();
  });

  useEventListener(window, 'focusout', () => session.history.endTyping());
  useEventListener(window, 'keydown', (event) => {
    const inOwnText = (event.target as Element).closest('[role="dialog"], [role="grid"] input');
    if (!(event.ctrlKey || event.metaKey) || event.altKey) return;
    const key = event.key.toLowerCase();
    if (key === 's') void session.flush();
    else if (!inOwnText && (key === 'z' || key === 'y'))
      session.step(key === 'y' || event.shiftKey ? 'redo' : 'undo');
    else return;
    event.preventDefault();
  });
  return session;
}
