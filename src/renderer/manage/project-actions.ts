import { Archive, ArchiveRestore, Copy, Download, PencilLine, Trash2 } from '@lucide/vue';
import { defineStore } from 'pinia';
import { shallowRef } from 'vue';
import { useRouter } from 'vue-router';
import { PROJECT_EXTENSION, refuseOversizedProject } from '@/contract/project-file';
import { decodeUnicode } from '@/contract/text';
import type { Project } from '@/contract/workspace';
import { call } from '../client';
import { download, type MenuItem } from '../kit';
import { homePath } from '../navigation';
import { useEditors } from '../stores/editors';
import { useToasts } from '../stores/toasts';
import { useWorkspace } from '../stores/workspace';

export type ProjectDialog = { kind: 'new' } | { kind: 'details' | 'duplicate'; project: Project };

export const useProjectActions = defineStore('project-actions', () => {
  const router = useRouter();
  const workspace = useWorkspace();
  const editors = useEditors();
  const toasts = useToasts();
  const dialog = shallowRef<ProjectDialog | null>(null);

  async function open(project: Project): Promise<void> {
    await workspace.projectList.refresh();
    await router.push(homePath(project));
  }

  function importFile(file: File): Promise<void> {
    return toasts.attempt(`${file.name} was not imported`, async () => {
      refuseOversizedProject(file.size);
      const text = decodeUnicode(new Uint8Array(await file.arrayBuffer()), 'The file');
      const project = await call('projects.import', { text, distinctName: true });
      toasts.show(`Imported "${project.name}".`);
      await open(project);
    });
  }

  function exportFile({ id, name }: Project): Promise<void> {
    return toasts.attempt('The project was not exported', async () => {
      await editors.flush();
      download(name, PROJECT_EXTENSION, (await call('projects.export', { id })).text);
    });
  }

  function toggleArchived({ id, revision, archived }: Project): Promise<void> {
    return toasts.attempt('The project was not changed', async () => {
      const changed = await call('projects.update', { id, revision, archived: !archived });
      const message = archived ? `Took "${changed.name}" out of the archive.` : `Archived "${changed.name}".`;
      toasts.offerUndo(message, () => call('projects.update', { id, revision: changed.revision, archived }));
      if (!archived && workspace.projectId !== id && workspace.openProjectId === id)
        workspace.openProjectId = null;
    });
  }

  function remove({ id, name }: Project): Promise<void> {
    return toasts.attempt('The project was not deleted', async () => {
      await editors.flush();
      if (workspace.projectId === id) await router.push('/projects');
      await call('projects.delete', { id });
      toasts.offerUndo(`Deleted "${name}".`, () => call('projects.restore', { id }), { lasting: true });
    });
  }

  function menuFor(project: Project): MenuItem[] {
    return [
      {
        label: 'Name and notes…',
        icon: PencilLine,
        run: () => (dialog.value = { kind: 'details', project }),
      },
      { label: 'Duplicate…', icon: Copy, run: () => (dialog.value = { kind: 'duplicate', project }) },
      { label: 'Export to a file', icon: Download, run: () => exportFile(project) },
      {
        label: project.archived ? 'Take out of the archive' : 'Archive',
        icon: project.archived ? ArchiveRestore : Archive,
        separated: true,
        run: () => toggleArchived(project),
      },
      { label: 'Delete', icon: Trash2, danger: true, run: () => remove(project) },
    ];
  }

  return { dialog, open, importFile, menuFor };
});
