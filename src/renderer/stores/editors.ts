/** Edit sessions outlive their screen, so that undo survives a look at the results and no edit is dropped. */
import { useEventListener } from '@vueuse/core';
import { defineStore } from 'pinia';
import { computed, markRaw, shallowReactive, watch } from 'vue';
import type { AlternativeKind, Id, Stored } from '@/contract/workspace';
import { call, connected } from '../client';
import type { EditRules } from '../editing/documents';
import { EditSession } from '../editing/session';

export const useEditors = defineStore('editors', () => {
  const sessions = shallowReactive(new Map<Id, EditSession<'scenario'> | EditSession<'system'>>());
  const unsaved = computed(() =>
    [...sessions.values()].filter(({ state }) => state === 'failed' || state === 'conflict'),
  );

  /** Scenarios and systems share their ids, so a session under this id is of this kind. */
  function open<Kind extends AlternativeKind>(
    rules: EditRules<Kind>,
    stored: Stored<Kind>,
  ): EditSession<Kind> {
    const ofKind = sessions as unknown as Map<Id, EditSession<Kind>>;
    const session = ofKind.get(stored.id) ?? markRaw(new EditSession(rules, stored, call));
    ofKind.set(stored.id, session);
    return session;
  }

  async function flush(): Promise<void> {
    await Promise.all([...sessions.values()].map((session) => session.flush()));
  }

  function discard(id: Id): void {
    sessions.delete(id);
  }

  watch(connected, (now) => now && flush());
  useEventListener(window, 'blur', flush);
  useEventListener(window, 'beforeunload', (event) => {
    void flush();
    if (unsaved.value.length) event.preventDefault();
  });

  return { unsaved, open, flush, discard };
});
