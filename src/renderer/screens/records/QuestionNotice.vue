<script setup lang="ts">
/** A doubt of the reader. No answer is chosen beforehand, since that would be a guess. */
import { computed, ref } from 'vue';
import { capitalised } from '@/contract/format';
import type { Question } from '@/contract/reading';
import { AppButton, AppNotice, NumberField, SelectField } from '@/renderer/kit';
import { NUMBER_FIELDS, OPTION_LABELS } from './options';

const MOST_BUTTONS = 20;
/** Names from the file and units keep their own spelling. */
const VERBATIM = ['sheet', 'series', 'column', 'unit', 'encoding'];

const { question } = defineProps<{ question: Question }>();
const emit = defineEmits<{ answer: [choice: string] }>();

const label = computed(() => OPTION_LABELS[question.option]);
const number = ref<number | null>(null);
const choice = ref<string | null>(null);
const options = computed(() => [{ value: null, label: 'Choose…', disabled: true }, ...question.choices]);
const given = computed(() => choice.value ?? number.value);
</script>

<template>
  <AppNotice tone="warn" :title="question.message">
    <div
      v-if="question.choices.length && question.choices.length <= MOST_BUTTONS"
      class="row answers"
      role="group"
      :aria-label="label"
    >
      <AppButton
        v-for="{ value, label: text } in question.choices"
        :key="value"
        @click="emit('answer', value)"
      >
        {{ VERBATIM.includes(question.option) ? text : capitalised(text) }}
      </AppButton>
    </div>
    <form v-else class="answers typed" @submit.prevent="given !== null && emit('answer', String(given))">
      <SelectField v-if="question.choices.length" v-model="choice" :label :options />
      <NumberField v-else v-model="number" :label v-bind="NUMBER_FIELDS[question.option]" />
      <AppButton type="submit" variant="primary" :disabled="given === null">Continue</AppButton>
    </form>
    <slot />
  </AppNotice>
</template>

<style scoped>
.answers {
  margin-block: var(--space-2) 2px;
}
.answers > * {
  max-width: 100%;
}
.typed {
  display: grid;
  grid-template-columns: minmax(0, 420px) max-content;
  align-items: end;
  gap: var(--space-2);
}
</style>
