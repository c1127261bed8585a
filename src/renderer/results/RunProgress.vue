<script setup lang="ts">
import { shallowRef } from 'vue';
import type { Progress } from '@/contract/progress';
import type { RunSummary } from '@/contract/workspace';
import { call, useEvent } from '../client';
import { ProgressBar } from '../kit';
import { useToasts } from '../stores/toasts';

const { run } = defineProps<{ run: Pick<RunSummary, 'id' | 'label'> }>();

const toasts = useToasts();
const progress = shallowRef<Progress | null>(null);
useEvent('run.progress', ({ runId, message, fraction }) => {
  if (runId === run.id) progress.value = { message: `${run.label}: ${message}`, fraction };
});

const cancel = (): unknown =>
  toasts.attempt('The run was not cancelled', () => call('runs.cancel', { id: run.id }));
</script>

<template>
  <ProgressBar :label="run.label" :progress @cancel="cancel" />
</template>
