<script setup lang="ts">
import blank from '@resources/scenarios/blank.json';
import bodrog from '@resources/scenarios/bodrog-a.json';
import monthly from '@resources/scenarios/monthly.json';
import { ref } from 'vue';
import { parseScenario } from '@/contract/scenario-file';
import type { AlternativeKind, Id } from '@/contract/workspace';
import { FileDrop, NameDialog } from '../kit';
import { useAlternativeActions } from './alternative-actions';
import TemplateChoice from './TemplateChoice.vue';

const DOCUMENTS = { blank, monthly, bodrog };
const TEMPLATES: { value: keyof typeof DOCUMENTS; label: string; text: string }[] = [
  { value: 'blank', label: 'Blank', text: 'Two seasons, to overwrite with your own figures.' },
  { value: 'monthly', label: 'Monthly', text: 'Twelve periods with example figures and correlations.' },
  { value: 'bodrog', label: 'Bodrog', text: 'Alternative A of the published case study, in four periods.' },
];

const { projectId } = defineProps<{ projectId: Id; kind: AlternativeKind }>();
const actions = useAlternativeActions();
const template = ref<keyof typeof DOCUMENTS>('blank');

function create(name: string): Promise<void> {
  return actions.create(projectId, parseScenario({ ...DOCUMENTS[template.value], name }));
}

function importFile(file: File): void {
  actions.dialog = null;
  void actions.importFile(projectId, file);
}
</script>

<template>
  <NameDialog :title="`New ${kind}`" action="Create" :name="actions.unusedName(`New ${kind}`)" :save="create">
    <TemplateChoice v-model="template" :options="TEMPLATES" />
    <FileDrop :label="`Or import a ${kind} file`" accept=".json" @file="importFile" />
  </NameDialog>
</template>
