<script setup lang="ts">
import { SearchX } from '@lucide/vue';
import { AppButton, EmptyState, PageLayout } from '../kit';
</script>

<template>
  <PageLayout title="Not found">
    <EmptyState title="There is nothing at this address" :icon="SearchX">
      The project, scenario or system may have been deleted, here or in another window.
      <template #actions><AppButton to="/projects" variant="primary">Go to the projects</AppButton></template>
    </EmptyState>
  </PageLayout>
</template>
