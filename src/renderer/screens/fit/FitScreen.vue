<script setup lang="ts">
import { ChartScatter } from '@lucide/vue';
import { ref } from 'vue';
import { useRouter } from 'vue-router';
import type { Fit } from '@/contract/fit';
import type { Scenario } from '@/contract/scenario';
import { call } from '@/renderer/client';
import { AppButton, AppNotice, NameDialog } from '@/renderer/kit';
import { scenarioPath } from '@/renderer/navigation';
import { useToasts } from '@/renderer/stores/toasts';
import { useScenario } from '@/renderer/stores/workspace';
import StudyFrame from '@/renderer/studies/StudyFrame.vue';
import FitFields from './FitFields.vue';
import { useFitting } from './fitting';

const router = useRouter();
const toasts = useToasts();
const stored = useScenario();
const { projectId } = stored.value;
const fitting = useFitting(stored);
const naming = ref(false);

const figures = ({ inflow, demand }: Scenario): string => JSON.stringify([inflow, demand]);
const isApplied = (fit: Fit | null): boolean =>
  !!fit && figures(fit.scenario) === figures(stored.value.scenario);

function apply({ scenario }: Fit): Promise<void> {
  const { id, revision, scenario: before, draft } = stored.value;
  return toasts.attempt('The fit was not applied', async () => {
    const saved = await call('scenarios.save', {
      id,
      revision,
      scenario: { ...scenario, name: before.name },
    });
    toasts.offerUndo('The scenario now has the fitted figures.', async () => {
      const restored = await call('scenarios.save', { id, revision: saved.revision, scenario: before });
      if (draft !== null) await call('scenarios.saveDraft', { id, revision: restored.revision, draft });
    });
  });
}

async function saveAsNew({ scenario }: Fit, name: string): Promise<void> {
  const { id } = await call('scenarios.create', { projectId, scenario: { ...scenario, name } });
  await router.push(scenarioPath(projectId, id, 'models'));
}
</script>

<template>
  <StudyFrame
    kind="fit"
    :project-id
    :subject="{ kind: 'scenario', id: stored.id }"
    :live="{ scenario: stored.scenario }"
    :form="fitting.complete ? fitting.form : null"
    :request="fitting.request"
    title="Fit to records"
    lead="Takes this scenario's inflow and demand from the complete years of a record."
    :icon="ChartScatter"
    @load="fitting.load"
  >
    <template #actions="{ answer }">
      <AppButton v-if="answer" :to="scenarioPath(projectId, stored.id, 'fit/bootstrap')"
        >How far could the capacity move?</AppButton
      >
      <AppButton :disabled="!answer" @click="naming = true">Save as new scenario</AppButton>
      <AppButton v-if="isApplied(answer)" variant="primary" :to="scenarioPath(projectId, stored.id, 'models')"
        >Go on to solve</AppButton
      >
      <AppButton v-else variant="primary" :disabled="!answer" @click="apply(answer!)"
        >Apply to this scenario</AppButton
      >
      <NameDialog
        v-if="naming && answer"
        title="Save as new scenario"
        :name="`${stored.name}, fitted`"
        :save="(name) => saveAsNew(answer, name)"
        @close="naming = false"
      />
    </template>
    <template #notice="{ answer }">
      <AppNotice v-if="isApplied(answer)" tone="good" title="The scenario has these figures" />
      <AppNotice v-else-if="answer && stored.draft !== null" tone="warn">
        Applying the fit discards the editor's changes that are not valid yet.
      </AppNotice>
    </template>
    <template #empty>
      Choose a record of the inflow, of the demand or of both, and its scale. Nothing changes until you apply
      the fit.
    </template>
    <FitFields v-model="fitting.form" :stored :records="fitting.records" />
  </StudyFrame>
</template>
