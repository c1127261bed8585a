<script setup lang="ts">
import { Check, ListChecks } from '@lucide/vue';
import { computed, nextTick, ref, useTemplateRef } from 'vue';
import { useRouter } from 'vue-router';
import { toFailure } from '@/contract/errors';
import { MANY_BY } from '@/contract/reading';
import { nameSchema } from '@/contract/scenario';
import { validate } from '@/contract/validate';
import { call } from '@/renderer/client';
import { AppButton, AppNotice, PageLayout, PageSection, TextField, WorkStatus } from '@/renderer/kit';
import { projectPath } from '@/renderer/navigation';
import { useToasts } from '@/renderer/stores/toasts';
import { useProject } from '@/renderer/stores/workspace';
import FilePreview from './FilePreview.vue';
import { useImporting, useReading } from './importing';
import ManyRecords from './ManyRecords.vue';
import { optionValue } from './options';
import QuestionNotice from './QuestionNotice.vue';
import ReadingSettings from './ReadingSettings.vue';
import RecordView from './RecordView.vue';
import SourcePicker from './SourcePicker.vue';

const projectId = useProject().value.id;
const router = useRouter();
const toasts = useToasts();
const importing = useImporting();
const { source, reading } = useReading(projectId);
const record = computed(() => reading.data?.record ?? null);
const preview = computed(() => (reading.data?.preview?.rows.length ? reading.data.preview : null));
const hasVolumes = computed(() => record.value?.months.some(({ volume }) => volume !== null));

/** The columns or series that could each become a record. */
const offers = computed(() =>
  MANY_BY.flatMap((by) => {
    const choices = reading.data?.settings.find(({ option }) => option === by)?.choices ?? [];
    return choices.length > 1
      ? [{ by, choices, label: `Import several ${by === 'column' ? 'columns' : 'series'}` }]
      : [];
  }),
);
const asked = computed(() => offers.value.find(({ by }) => by === reading.data?.question?.option));
const many = computed(() => offers.value.find(({ by }) => by === importing.manyBy));

const asking = useTemplateRef('asking');
const form = useTemplateRef('form');

/** The button that was pressed goes with its question, so the focus is handed on. */
async function answer(choice: string): Promise<void> {
  const { option } = reading.data!.question!;
  importing.answer(option, optionValue(option, choice));
  await nextTick();
  await reading.refresh();
  await nextTick();
  (asking.value ?? form.value)?.querySelector<HTMLElement>('button, input, select')?.focus();
}

const saving = ref(false);
const fault = ref<string | null>(null);

async function save(): Promise<void> {
  const name = validate(nameSchema, importing.name);
  fault.value = name.ok ? null : `The name ${name.problems[0].message}.`;
  if (!name.ok || !record.value || !hasVolumes.value || reading.busy || reading.error || saving.value) return;
  saving.value = true;
  try {
    const { id } = await call('records.create', { projectId, name: name.value, record: record.value });
    await router.push(projectPath(projectId, `records/${id}`));
    importing.end();
    toasts.show(`Saved “${name.value}” with the project.`);
  } catch (error) {
    fault.value = toFailure(error).message;
  } finally {
    saving.value = false;
  }
}
</script>

<template>
  <PageLayout
    title="Import a record"
    :lead="source ? `Check how “${source.file}” was read, correct it where needed, and save it.` : undefined"
  >
    <template #actions>
      <AppButton v-if="source && many" @click="importing.manyBy = null">Import only one</AppButton>
      <AppButton v-if="source" @click="importing.end">Choose another file</AppButton>
      <AppButton v-else :to="projectPath(projectId, 'records')">All records</AppButton>
    </template>
    <SourcePicker v-if="!source" />
    <ManyRecords v-else-if="many" :key="many.by" :by="many.by" :choices="many.choices" />
    <template v-else-if="reading.data">
      <WorkStatus v-if="reading.error" :work="reading" />
      <FilePreview v-if="preview && importing.byHand" :preview :format="reading.data.format" />
      <div v-if="reading.data.question" ref="asking">
        <QuestionNotice
          :key="reading.data.question.message"
          :question="reading.data.question"
          @answer="answer"
        >
          <div v-if="asked">
            <AppButton :icon="ListChecks" @click="importing.manyBy = asked.by">{{ asked.label }}</AppButton>
          </div>
        </QuestionNotice>
      </div>
      <AppNotice
        v-if="reading.data.refusal"
        tone="bad"
        :title="importing.byHand ? 'This layout gives no record yet' : 'This file cannot be read as a record'"
      >
        {{ reading.data.refusal }}
      </AppNotice>
      <RecordView v-if="record" :record />
      <FilePreview v-if="preview && !importing.byHand" :preview :format="reading.data.format" />
    </template>
    <WorkStatus v-else :work="reading" label="Reading the file" />

    <template v-if="source && reading.data?.preview" #aside>
      <PageSection v-if="!many">
        <form ref="form" class="stack" @submit.prevent="save">
          <TextField v-model="importing.name" label="Name" :error="fault" />
          <AppButton
            type="submit"
            variant="primary"
            :icon="Check"
            :busy="saving || reading.busy"
            :disabled="!hasVolumes"
          >
            Save record
          </AppButton>
          <AppButton
            v-for="{ by, label } in offers.filter((offer) => offer !== asked)"
            :key="by"
            :icon="ListChecks"
            @click="importing.manyBy = by"
          >
            {{ label }}
          </AppButton>
        </form>
      </PageSection>
      <ReadingSettings :reading="reading.data" />
    </template>
  </PageLayout>
</template>
