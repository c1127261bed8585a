<script setup lang="ts">
/** Every choice by which the file was read, open to correction. */
import { RotateCcw } from '@lucide/vue';
import { computed, ref, watch } from 'vue';
import type { Reading, Setting } from '@/contract/reading';
import { MOST_GAP_MARKERS, type FillMethod } from '@/contract/record';
import { AppButton, NumberField, PageSection, SelectField, TextField, type Choice } from '@/renderer/kit';
import { useImporting } from './importing';
import { NUMBER_FIELDS, OPTION_LABELS, optionValue } from './options';

const FILLS: Readonly<Record<FillMethod, { label: string; hint: string }>> = {
  none: { label: 'Leave open', hint: 'A month with a gap has no volume.' },
  short: { label: 'Fill up to 7 days', hint: 'By a straight line between the days on either side.' },
  all: {
    label: 'Fill all',
    hint: 'Longer gaps take the mean of their calendar month, which can hide a drought.',
  },
};

const { reading } = defineProps<{ reading: Reading }>();
const importing = useImporting();

/** The question has a place of its own. */
const settings = computed(() =>
  reading.settings.filter(({ option }) => option !== reading.question?.option && option !== importing.manyBy),
);
const fill = computed(() => importing.options.fill ?? 'none');
const fills = computed(() =>
  Object.entries(FILLS).map(([value, { label }]) => ({
    value,
    label,
    disabled: value === 'short' && reading.record?.source?.step === 'monthly',
  })),
);

function choicesOf({ value, choices }: Setting): readonly Choice<string | null>[] {
  return choices.some((choice) => choice.value === value)
    ? choices
    : [{ value, label: value ?? '' }, ...choices];
}

const markers = ref(importing.options.missing?.join(' ') ?? '');
const markerList = computed(() =>
  (markers.value.replaceAll('−', '-').match(/[^\s;]+/g) ?? []).map((word) => Number(word.replace(/,$/, ''))),
);
const markerFault = computed(() =>
  markerList.value.every(Number.isFinite) && markerList.value.length <= MOST_GAP_MARKERS
    ? null
    : `Enter up to ${MOST_GAP_MARKERS} numbers with spaces between, as in -1 99.9.`,
);
watch(markerList, (list) => {
  if (!markerFault.value) importing.answer('missing', list.length ? list : undefined);
});

function forget(): void {
  markers.value = '';
  importing.options = {};
  importing.byHand = false;
}
</script>

<template>
  <PageSection title="How it is read">
    <template v-if="Object.keys(importing.options).length" #actions>
      <AppButton variant="quiet" small :icon="RotateCcw" label="Forget my choices" @click="forget" />
    </template>
    <template v-for="setting in settings" :key="setting.option">
      <NumberField
        v-if="setting.option in NUMBER_FIELDS"
        :model-value="Number(setting.value)"
        :label="OPTION_LABELS[setting.option]"
        v-bind="NUMBER_FIELDS[setting.option]"
        @update:model-value="(value) => value && importing.answer(setting.option, value)"
      />
      <SelectField
        v-else
        :model-value="setting.value"
        :label="OPTION_LABELS[setting.option]"
        :options="choicesOf(setting)"
        @update:model-value="(value) => importing.answer(setting.option, optionValue(setting.option, value!))"
      />
    </template>
    <TextField
      v-model="markers"
      :label="OPTION_LABELS.missing"
      placeholder="None"
      :error="markerFault"
      help="Numbers that stand for a missing value in this file. Blanks, words, −999, −9999 and their like are always gaps."
    />
    <SelectField
      :model-value="fill"
      :label="OPTION_LABELS.fill"
      :options="fills"
      :hint="FILLS[fill].hint"
      @update:model-value="(value) => importing.answer('fill', value === 'none' ? undefined : value)"
    />
  </PageSection>
</template>
