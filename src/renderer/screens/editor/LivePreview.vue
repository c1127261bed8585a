<script setup lang="ts">
import { computed, toRefs } from 'vue';
import { useRouter } from 'vue-router';
import { MODEL_INFO } from '@/contract/catalogue';
import { call, useQuery } from '@/renderer/client';
import type { EditSession } from '@/renderer/editing/session';
import { AppButton, AppNotice, PageSection, SelectField, WorkStatus } from '@/renderer/kit';
import { projectPath } from '@/renderer/navigation';
import { isOverturned, MODEL_CHOICES } from '@/renderer/results/runs';
import { useToasts } from '@/renderer/stores/toasts';
import MendButtons from './MendButtons.vue';
import { usePreview } from './preview';
import PreviewDesign from './PreviewDesign.vue';

const { session } = defineProps<{ session: EditSession }>();
const { id: scenarioId, projectId } = session.stored;
const router = useRouter();
const toasts = useToasts();
const { model, fault, solving } = toRefs(usePreview());

const runs = useQuery('runs.list', () => ({ projectId, scenarioId, limit: 500 }));
const staleRuns = computed(() => runs.data?.runs.filter(({ stale }) => stale).length ?? 0);

function keep(): Promise<void> {
  return toasts.attempt('The run was not started', async () => {
    await session.flush();
    if (session.state !== 'saved') throw new Error('The scenario must be saved first.');
    const { id } = await call('runs.start', { scenarioId, options: { model: model.value } });
    toasts.show('Kept as a run.', {
      label: 'Open',
      run: () => router.push(projectPath(projectId, `runs/${id}`)),
    });
  });
}
</script>

<template>
  <PageSection title="Live preview" :aria-busy="solving.busy" aria-label="Live preview">
    <SelectField v-model="model" label="Model" :options="MODEL_CHOICES" :help="MODEL_INFO[model].help" />
    <AppNotice v-if="fault" tone="warn">{{ fault }}</AppNotice>
    <div v-else-if="solving.data" class="stack" :class="{ outdated: solving.busy }" :inert="solving.busy">
      <MendButtons
        v-if="solving.data.solution.infeasibility"
        :infeasibility="solving.data.solution.infeasibility"
        :one-year="solving.data.solution.model !== 'simulated'"
        @simulate="model = 'simulated'"
      />
      <PreviewDesign v-else v-bind="solving.data" />
      <AppButton v-if="isOverturned(solving.data.solution)" small @click="model = 'simulated'"
        >Size it with carry-over</AppButton
      >
      <AppButton v-if="solving.data.solution.design" @click="keep">Store as a run</AppButton>
    </div>
    <AppButton v-else-if="!solving.busy && !solving.error" @click="solving.refresh()">Solve</AppButton>
    <WorkStatus :work="solving" label="Solving" />
    <p v-if="staleRuns" class="small muted">
      {{ staleRuns > 1 ? `${staleRuns} runs were` : 'One run was' }} made from an earlier version of this
      scenario, and {{ staleRuns > 1 ? 'are' : 'is' }} marked so.
    </p>
  </PageSection>
</template>
