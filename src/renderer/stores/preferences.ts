/** Kept by the service, since a browser forgets a page's own storage when the port changes. */
import { usePreferredDark } from '@vueuse/core';
import { defineStore } from 'pinia';
import { computed, ref, watchEffect, type WritableComputedRef } from 'vue';
import { call } from '../client';

export type ThemeChoice = 'system' | 'light' | 'dark';

export const usePreferences = defineStore('preferences', () => {
  const values = ref<Record<string, string>>({});
  // A preference that cannot be read or kept is not worth a message.
  const loading = call('app.preferences', {})
    .then((stored) => void (values.value = { ...stored, ...values.value }))
    .catch(() => undefined);

  function preference<Value extends string>(key: string, fallback: Value): WritableComputedRef<Value> {
    return computed({
      get: () => (values.value[key] as Value | undefined) ?? fallback,
      set(value) {
        values.value[key] = value;
        call('app.setPreference', { key, value }).catch(() => undefined);
      },
    });
  }

  const theme = preference<ThemeChoice>('theme', 'system');
  const lastRoute = preference<string>('lastRoute', '/');
  const systemDark = usePreferredDark();
  const dark = computed(() => (theme.value === 'system' ? systemDark.value : theme.value === 'dark'));

  watchEffect(() => (document.documentElement.dataset.theme = dark.value ? 'dark' : 'light'));
  return { theme, dark, lastRoute, preference, loaded: () => loading };
});
