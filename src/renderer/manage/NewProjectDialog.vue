<script setup lang="ts">
import { ref } from 'vue';
import { useRouter } from 'vue-router';
import type { Template } from '@/contract/workspace';
import { call } from '../client';
import { NameDialog } from '../kit';
import { scenarioPath } from '../navigation';
import { useWorkspace } from '../stores/workspace';
import { useProjectActions } from './project-actions';
import TemplateChoice from './TemplateChoice.vue';

const TEMPLATES: { value: Template; label: string; text: string }[] = [
  {
    value: 'empty',
    label: 'A flow record',
    text: 'Drop a gauge file, give a demand and a reliability, and get a capacity and a report.',
  },
  {
    value: 'blank',
    label: 'Blank',
    text: 'One scenario of twelve months with no figures, for statistics that you have already.',
  },
  { value: 'monthly', label: 'Monthly', text: 'Twelve periods with example figures and correlations.' },
  {
    value: 'bodrog',
    label: 'Bodrog',
    text: 'The published case study: three alternatives and a numerical study.',
  },
  {
    value: 'synthetic-record',
    label: 'Synthetic river',
    text: 'A made-up flow record and scenarios fitted to it, to try fitting and simulation.',
  },
];

const router = useRouter();
const workspace = useWorkspace();
const actions = useProjectActions();
const template = ref<Template>('empty');

async function create(name: string): Promise<void> {
  const project = await call('projects.create', { name, template: template.value });
  if (template.value !== 'blank') return actions.open(project);
  const [[first]] = await Promise.all([
    call('scenarios.list', { projectId: project.id }),
    workspace.projectList.refresh(),
  ]);
  await router.push(scenarioPath(project.id, first.id));
}
</script>

<template>
  <NameDialog title="New project" action="Create" :save="create">
    <TemplateChoice v-model="template" :options="TEMPLATES" />
  </NameDialog>
</template>
