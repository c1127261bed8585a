<script setup lang="ts">
import bodrog from '@resources/scenarios/bodrog-a.json';
import monthly from '@resources/scenarios/monthly.json';
import { ref } from 'vue';
import { useRouter } from 'vue-router';
import { blankScenario } from '@/contract/scenario-blank';
import { parseScenario } from '@/contract/scenario-file';
import { parseSystem } from '@/contract/system-file';
import type { AlternativeKind, Id } from '@/contract/workspace';
import { FileDrop, NameDialog } from '../kit';
import { projectPath } from '../navigation';
import { useAlternativeActions } from './alternative-actions';
import { blankSystem, SYSTEM_TEMPLATES } from './system-templates';
import TemplateChoice from './TemplateChoice.vue';

const SCENARIO_TEMPLATES = [
  {
    value: 'record',
    label: 'A flow record',
    text: 'The guided start: a gauge file, a demand and a reliability.',
    document: null,
  },
  {
    value: 'blank',
    label: 'Blank',
    text: 'Twelve months with no figures, for statistics that you have already.',
    document: null,
  },
  {
    value: 'monthly',
    label: 'Monthly',
    text: 'Twelve periods with example figures and correlations.',
    document: monthly,
  },
  {
    value: 'bodrog',
    label: 'Bodrog',
    text: 'Alternative A of the published case study, in four periods.',
    document: bodrog,
  },
];

const { projectId, kind } = defineProps<{ projectId: Id; kind: AlternativeKind }>();

const router = useRouter();
const actions = useAlternativeActions();
const templates = kind === 'system' ? SYSTEM_TEMPLATES : SCENARIO_TEMPLATES;
const suggested = actions.unusedName(`New ${kind}`);
const template = ref<string>(templates[0].value);

function create(name: string): Promise<unknown> {
  const document = templates.find(({ value }) => value === template.value)?.document;
  if (document)
    return actions.create(
      projectId,
      (kind === 'system' ? parseSystem : parseScenario)({ ...document, name }),
    );
  if (template.value === 'record')
    return router.push({ path: projectPath(projectId, 'start'), query: name === suggested ? {} : { name } });
  if (kind === 'system') {
    const { system, draft } = blankSystem(name);
    return actions.create(projectId, system, draft);
  }
  const { scenario, draft } = blankScenario(name);
  return actions.create(projectId, scenario, draft);
}

function importFile(file: File): void {
  actions.dialog = null;
  void actions.importFile(projectId, file);
}
</script>

<template>
  <NameDialog :title="`New ${kind}`" action="Create" :name="suggested" :save="create">
    <TemplateChoice v-model="template" :options="templates" />
    <FileDrop :label="`Or import a ${kind} file`" accept=".json" @file="importFile" />
  </NameDialog>
</template>
