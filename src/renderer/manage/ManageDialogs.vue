<script setup lang="ts">
/** The dialogs that the menus of projects and alternatives open, from wherever those are. */
import { computed, defineAsyncComponent } from 'vue';
import type { Project } from '@/contract/workspace';
import { call } from '../client';
import { NameDialog } from '../kit';
import { useEditors } from '../stores/editors';
import { useWorkspace } from '../stores/workspace';
import { freeName } from '@/contract/names';
import NewProjectDialog from './NewProjectDialog.vue';
import { useProjectActions } from './project-actions';
import ProjectDetailsDialog from './ProjectDetailsDialog.vue';
import { useAlternativeActions } from './alternative-actions';

const NewAlternativeDialog = defineAsyncComponent(() => import('./NewAlternativeDialog.vue'));
const ToSystemDialog = defineAsyncComponent(() => import('./ToSystemDialog.vue'));
const VaryDialog = defineAsyncComponent(() => import('./VaryDialog.vue'));

const projects = useProjectActions();
const alternatives = useAlternativeActions();
const workspace = useWorkspace();
const editors = useEditors();
const names = computed(() => workspace.projects.map(({ name }) => name));

function close(): void {
  projects.dialog = alternatives.dialog = null;
}

async function duplicate({ id }: Project, name: string): Promise<void> {
  await editors.flush();
  await projects.open(await call('projects.duplicate', { id, name }));
}
</script>

<template>
  <NewProjectDialog
    v-if="projects.dialog?.kind === 'new'"
    :name="freeName('New project', names)"
    @close="close"
  />
  <ProjectDetailsDialog
    v-else-if="projects.dialog?.kind === 'details'"
    :project="projects.dialog.project"
    @close="close"
  />
  <NameDialog
    v-else-if="projects.dialog"
    title="Duplicate the project"
    lead="The copy has all of its scenarios, systems, runs and records."
    action="Duplicate"
    :name="freeName(projects.dialog.project.name, names)"
    :save="duplicate.bind(null, projects.dialog.project)"
    @close="close"
  />
  <NewAlternativeDialog
    v-else-if="alternatives.dialog?.ask === 'new'"
    :kind="alternatives.dialog.kind"
    :project-id="alternatives.dialog.projectId"
    @close="close"
  />
  <VaryDialog
    v-else-if="alternatives.dialog?.ask === 'vary'"
    :stored="alternatives.dialog.stored"
    @close="close"
  />
  <ToSystemDialog
    v-else-if="alternatives.dialog?.ask === 'to-system'"
    :stored="alternatives.dialog.stored"
    @close="close"
  />
  <NameDialog
    v-else-if="alternatives.dialog?.ask === 'duplicate'"
    :title="`Duplicate the ${alternatives.dialog.alternative.kind}`"
    lead="The copy opens in the editor, where you can vary it."
    action="Duplicate"
    :name="alternatives.unusedName(alternatives.dialog.alternative.name)"
    :save="alternatives.duplicate.bind(null, alternatives.dialog.alternative)"
    @close="close"
  />
  <NameDialog
    v-else-if="alternatives.dialog?.ask === 'rename'"
    :title="`Rename the ${alternatives.dialog.alternative.kind}`"
    action="Rename"
    :name="alternatives.dialog.alternative.name"
    :save="alternatives.rename.bind(null, alternatives.dialog.alternative)"
    @close="close"
  />
</template>
