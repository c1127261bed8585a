<script setup lang="ts">
/** Several columns or series of the file, each saved as a record of its own. */
import { Check } from '@lucide/vue';
import { computed, reactive, ref } from 'vue';
import { useRouter } from 'vue-router';
import { toFailure } from '@/contract/errors';
import { freeName } from '@/contract/names';
import type { Choice, ManyBy, Question } from '@/contract/reading';
import { MOST_AT_ONCE } from '@/contract/record';
import { unitLabel } from '@/contract/units';
import { recordSummary } from '@/report/tables/record';
import { call, runTask, useLiveWork } from '@/renderer/client';
import {
  AppButton,
  AppNotice,
  CheckboxField,
  PageSection,
  SelectField,
  TextField,
  WorkStatus,
} from '@/renderer/kit';
import { counted } from '@/renderer/manage/names';
import { projectPath } from '@/renderer/navigation';
import { useToasts } from '@/renderer/stores/toasts';
import { useImporting } from './importing';
import { OPTION_LABELS, optionValue } from './options';
import { useProjectUnit } from './project-unit';
import QuestionNotice from './QuestionNotice.vue';

const { by, choices } = defineProps<{ by: ManyBy; choices: readonly Choice[] }>();
const importing = useImporting();
const { projectId, file, content } = importing.source!;
const router = useRouter();
const toasts = useToasts();
const unit = useProjectUnit();

const ticked = reactive(new Set(choices.length <= MOST_AT_ONCE ? choices.map(({ value }) => value) : []));
const search = ref('');
const found = computed(() =>
  choices.filter(({ label }) => label.toLowerCase().includes(search.value.toLowerCase())),
);
const listed = computed(() => found.value.slice(0, MOST_AT_ONCE));
const wanted = computed(() => choices.map(({ value }) => value).filter((value) => ticked.has(value)));
const tooMany = computed(() => wanted.value.length > MOST_AT_ONCE);

const reading = useLiveWork(
  () =>
    wanted.value.length && !tooMany.value ? { choices: wanted.value, options: importing.options } : null,
  (input, control) => runTask('readRecords', { ...input, file, content, by }, control),
  { keep: true, debounce: 200 },
);
const outcomes = computed(() => (reading.data ?? []).filter(({ choice }) => ticked.has(choice)));
const doubted = computed(() => outcomes.value.find(({ question }) => question));
const rows = computed(() =>
  listed.value.map(({ value, label }) => {
    const outcome = outcomes.value.find(({ choice }) => choice === value);
    return {
      value,
      name: outcome?.name ?? label,
      summary: outcome?.record ? recordSummary(outcome.record, unit.value) : null,
      remarks: outcome?.record?.warnings ?? [],
      fault: outcome?.refusal ?? outcome?.question?.message,
    };
  }),
);
const usable = computed(() =>
  outcomes.value.filter(({ record }) => record?.months.some(({ volume }) => volume !== null)),
);
const isReady = computed(
  () => !reading.error && wanted.value.length > 0 && usable.value.length === wanted.value.length,
);

/** The questions that were answered here stay open to correction. */
const asked = reactive(new Map<Question['option'], Question>());
const answered = computed(() =>
  [...asked.values()].filter(({ option, choices }) => choices.length > 1 && importing.options[option]),
);

function answer(question: Question, choice: string): void {
  asked.set(question.option, question);
  importing.answer(question.option, optionValue(question.option, choice));
}

function tick(values: readonly string[], on: boolean): void {
  for (const value of values) ticked[on ? 'add' : 'delete'](value);
}

const saving = ref(false);
const fault = ref<string | null>(null);

async function save(): Promise<void> {
  if (!isReady.value || reading.busy || saving.value) return;
  saving.value = true;
  const saved: string[] = [];
  try {
    const taken = (await call('records.list', { projectId })).map(({ name }) => name);
    for (const { choice, name, record } of usable.value) {
      const stored = await call('records.create', {
        projectId,
        name: freeName(name, taken),
        record: record!,
      });
      taken.push(stored.name);
      saved.push(choice);
    }
    await router.push(projectPath(projectId, 'records'));
    importing.end();
    toasts.show(`Saved ${counted(saved.length, 'record')} with the project.`);
  } catch (error) {
    tick(saved, false);
    fault.value = `${toFailure(error).message} Those that are still ticked were not saved.`;
  } finally {
    saving.value = false;
  }
}
</script>

<template>
  <QuestionNotice
    v-if="doubted?.question"
    :key="doubted.question.message"
    :question="{ ...doubted.question, message: `${doubted.name}: ${doubted.question.message}` }"
    @answer="answer(doubted.question, $event)"
  >
    <p class="small">The answer holds for every record that has this doubt.</p>
  </QuestionNotice>
  <AppNotice v-if="fault" tone="bad">{{ fault }}</AppNotice>
  <AppNotice v-if="tooMany" tone="bad">At most {{ MOST_AT_ONCE }} can be imported at once.</AppNotice>
  <WorkStatus v-if="reading.error" :work="reading" />
  <PageSection title="Records to import" lead="Each can then feed an inflow of a system." flush>
    <template #actions>
      <TextField
        v-if="choices.length > MOST_AT_ONCE"
        v-model="search"
        :label="`Find among ${choices.length}`"
        :placeholder="`Find among ${choices.length}`"
        hide-label
        search
      />
      <AppButton
        variant="primary"
        :icon="Check"
        :busy="saving || reading.busy"
        :disabled="!isReady"
        @click="save"
      >
        Save {{ counted(wanted.length, 'record') }}
      </AppButton>
    </template>
    <div v-if="answered.length" class="answered">
      <SelectField
        v-for="question in answered"
        :key="question.option"
        :model-value="String(importing.options[question.option])"
        :label="OPTION_LABELS[question.option]"
        :options="question.choices"
        @update:model-value="answer(question, $event)"
      />
    </div>
    <table class="table" aria-label="Records to import">
      <thead>
        <tr>
          <th scope="col">
            <CheckboxField
              label="All"
              :model-value="listed.every(({ value }) => ticked.has(value))"
              @update:model-value="
                (on) =>
                  tick(
                    listed.map(({ value }) => value),
                    on,
                  )
              "
            />
          </th>
          <th scope="col">Period</th>
          <th scope="col" class="num">Months</th>
          <th scope="col">Read as</th>
          <th scope="col" class="num">Mean ({{ unitLabel(unit) }} a month)</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="row in rows" :key="row.value">
          <th scope="row">
            <CheckboxField
              :label="row.name"
              :model-value="ticked.has(row.value)"
              @update:model-value="(on) => tick([row.value], on)"
            />
            <details v-if="row.remarks.length" class="small">
              <summary>{{ counted(row.remarks.length, 'warning') }}</summary>
              <p v-for="remark in row.remarks" :key="remark">{{ remark }}</p>
            </details>
          </th>
          <template v-if="row.summary">
            <td class="whole">{{ row.summary.period }}</td>
            <td class="num">{{ row.summary.months }}</td>
            <td class="whole">{{ row.summary.unit }}</td>
            <td class="num">{{ row.summary.mean }}</td>
          </template>
          <td v-else colspan="4" class="small">{{ row.fault }}</td>
        </tr>
      </tbody>
    </table>
  </PageSection>
</template>

<style scoped>
.answered {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(180px, 1fr));
  gap: var(--space-2);
  padding: 0 10px var(--space-2);
}
tbody th {
  overflow-wrap: anywhere;
  white-space: normal;
}
tbody :is(th, td) {
  vertical-align: middle;
}
details {
  margin-left: 22px;
  font-weight: 400;
}
summary {
  color: var(--warn);
  cursor: pointer;
}
.whole {
  white-space: nowrap;
}
</style>
