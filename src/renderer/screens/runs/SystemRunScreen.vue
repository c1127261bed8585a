<script setup lang="ts">
import { CircleHelp, Joystick } from '@lucide/vue';
import { computed, watch } from 'vue';
import { RouterLink, useRoute, useRouter } from 'vue-router';
import { filledIn } from '@/contract/system-design';
import { SYSTEM_MODEL_LABELS } from '@/contract/system-solution';
import { advisedDesign, systemSolutionFinding } from '@/report/tables/system-solution';
import { useQuery } from '@/renderer/client';
import {
  AppButton,
  AppMenu,
  AppNotice,
  EmptyState,
  formatTime,
  NameDialog,
  PageLayout,
} from '@/renderer/kit';
import { projectPath, systemPath } from '@/renderer/navigation';
import FindingNotice from '@/renderer/results/FindingNotice.vue';
import OpenDesignButton from '@/renderer/results/OpenDesignButton.vue';
import RunProgress from '@/renderer/results/RunProgress.vue';
import SystemSolutionPanels from '@/renderer/results/SystemSolutionPanels.vue';
import { useProject, useWorkspace } from '@/renderer/stores/workspace';
import { useRunActions } from './actions';
import RunBadges from './RunBadges.vue';

const projectId = useProject().value.id;
const router = useRouter();
const workspace = useWorkspace();
const id = Number(useRoute().params.runId);
const listPath = projectPath(projectId, 'runs');
const { renaming, rename, menuOf } = useRunActions(() => router.push(listPath));

const query = useQuery('systemRuns.get', () => ({ id }));
const run = computed(() => (query.data?.projectId === projectId ? query.data : null));
const design = computed(() => run.value?.solution && advisedDesign(run.value.solution));
watch(run, (shown) => shown && workspace.takeInHand(shown.systemId));
</script>

<template>
  <PageLayout v-if="run" :title="run.label">
    <template #lead>
      <RouterLink :to="systemPath(projectId, run.systemId)">{{ run.system.name }}</RouterLink>
      · {{ SYSTEM_MODEL_LABELS[run.model] }} · seed {{ run.options.seed }} · {{ formatTime(run.createdAt) }}
    </template>
    <template #actions>
      <RunBadges :run />
      <OpenDesignButton
        v-if="design?.length"
        :project-id
        :system="filledIn(run.system, design)"
        :label="run.label"
      />
      <AppButton
        v-if="run.steered"
        :icon="Joystick"
        :to="`${systemPath(projectId, run.systemId, 'console')}?run=${id}`"
      >
        Open in the console
      </AppButton>
      <AppMenu :items="menuOf(run)" label="Actions for this run" />
    </template>

    <RunProgress v-if="run.state === 'running' && !run.steered" :run />
    <AppNotice v-if="run.error" :tone="run.state === 'failed' ? 'bad' : 'warn'">{{ run.error }}</AppNotice>
    <AppNotice v-if="run.stale" tone="warn"
      >The system has been edited since. Everything here is of the earlier version.</AppNotice
    >
    <template v-if="run.solution">
      <FindingNotice label="Verdict" :finding="systemSolutionFinding(run.system, run.solution)" />
      <SystemSolutionPanels :system="run.system" :solution="run.solution" />
    </template>
    <NameDialog
      v-if="renaming"
      title="Rename the run"
      :name="renaming.label"
      :save="rename"
      @close="renaming = null"
    />
  </PageLayout>
  <PageLayout v-else-if="!query.busy" title="Run">
    <EmptyState title="This run cannot be shown" :icon="CircleHelp">
      {{ query.error?.message ?? 'It belongs to another project.' }}
      <template #actions><AppButton :to="listPath">All runs</AppButton></template>
    </EmptyState>
  </PageLayout>
</template>
