<script setup lang="ts">
/** The way on from a one-year model that finds no design, or one that operation does not bear out. */
import { useRouter } from 'vue-router';
import type { Id } from '@/contract/workspace';
import { call } from '../client';
import { AppButton } from '../kit';
import { useToasts } from '../stores/toasts';
import { runPath } from './runs';

const { scenarioId } = defineProps<{ scenarioId: Id }>();
const router = useRouter();
const toasts = useToasts();

function start(): Promise<unknown> {
  return toasts.attempt('The run was not started', async () =>
    router.push(runPath(await call('runs.start', { scenarioId, options: { model: 'simulated' } }))),
  );
}
</script>

<template>
  <AppButton @click="start">Size it with carry-over</AppButton>
</template>
