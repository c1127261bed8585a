<script setup lang="ts">
/** Until there is a record: where to drop one, and whatever the reader has to ask about it. */
import { ChartArea } from '@lucide/vue';
import { AppButton, AppNotice, FileDrop, PageSection, WorkStatus } from '@/renderer/kit';
import { useImporting } from '../records/importing';
import { optionValue } from '../records/options';
import QuestionNotice from '../records/QuestionNotice.vue';
import type { StartSource } from './source';

const { start } = defineProps<{ start: StartSource }>();
const importing = useImporting();

function answer(choice: string): void {
  const { option } = start.reading.data!.question!;
  importing.answer(option, optionValue(option, choice));
}

function take(file: File): void {
  start.choose(null);
  void start.opening.run(file);
}
</script>

<template>
  <WorkStatus :work="start.opening" label="Opening the file" />
  <WorkStatus resumable :work="start.reading" label="Reading the file" />
  <WorkStatus :work="start.stored" label="Loading the record" />
  <template v-if="start.reading.data && !start.reading.busy">
    <QuestionNotice
      v-if="start.reading.data.question"
      :key="start.reading.data.question.message"
      :question="start.reading.data.question"
      @answer="answer"
    />
    <AppNotice
      v-if="start.reading.data.refusal"
      tone="bad"
      :title="`“${start.file}” cannot be read as a record`"
    >
      {{ start.reading.data.refusal }}
    </AppNotice>
  </template>
  <PageSection v-if="!start.reading.busy && !start.stored.busy">
    <FileDrop
      :class="{ target: !start.file }"
      :label="start.file ? 'Choose another file' : 'Drop the river’s flow record here'"
      hint="Daily or monthly flows, as the agency publishes them: CSV, text, USGS RDB or xlsx. Or click to choose the file."
      @file="take"
    />
    <div v-if="start.records.length" class="row">
      <span class="muted">Or take one of the project's:</span>
      <AppButton
        v-for="{ id, name } in start.records"
        :key="id"
        :icon="ChartArea"
        @click="start.choose(id)"
        >{{ name }}</AppButton
      >
    </div>
  </PageSection>
</template>

<style scoped>
.target {
  justify-content: center;
  min-height: 360px;
}
</style>
