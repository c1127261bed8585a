/** What can be done to a scenario or a system as a whole. */
import { Copy, Diff, Download, Network, PencilLine, Trash2 } from '@lucide/vue';
import { defineStore } from 'pinia';
import { shallowRef } from 'vue';
import { useRouter } from 'vue-router';
import { badInput } from '@/contract/errors';
import { LIMITS } from '@/contract/limits';
import { parseScenario } from '@/contract/scenario-file';
import { isSystem, parseSystem } from '@/contract/system-file';
import { decodeUnicode, parseJson } from '@/contract/text';
import type {
  AlternativeKind,
  Alternatives,
  Id,
  Stored,
  StoredScenario,
  StoredSystem,
} from '@/contract/workspace';
import { call } from '../client';
import { documentOf, documentsOf } from '../editing/documents';
import { downloadJson, type MenuItem } from '../kit';
import { alternativePath, projectPath } from '../navigation';
import { useEditors } from '../stores/editors';
import { useToasts } from '../stores/toasts';
import { useWorkspace, type Alternative } from '../stores/workspace';
import { freeName } from '@/contract/names';

export type AlternativeDialog =
  | { ask: 'new'; kind: AlternativeKind; projectId: Id }
  | { ask: 'rename' | 'duplicate'; alternative: Alternative }
  | { ask: 'vary'; stored: StoredScenario | StoredSystem }
  | { ask: 'to-system'; stored: StoredScenario };

export const useAlternativeActions = defineStore('alternative-actions', () => {
  const router = useRouter();
  const workspace = useWorkspace();
  const editors = useEditors();
  const toasts = useToasts();
  const dialog = shallowRef<AlternativeDialog | null>(null);

  async function current<Kind extends AlternativeKind>(kind: Kind, id: Id): Promise<Stored<Kind>> {
    await editors.flush();
    return documentsOf(kind, call).get(id);
  }

  function unusedName(wanted: string): string {
    return freeName(
      wanted,
      workspace.alternatives.map(({ name }) => name),
    );
  }

  /** Opens it in its editor. `draft` is what the editor shows, if that is not valid yet. */
  async function create(
    projectId: Id,
    document: Alternatives[AlternativeKind],
    draft: unknown = null,
  ): Promise<void> {
    const kind = isSystem(document) ? 'system' : 'scenario';
    const documents = documentsOf(kind, call);
    const stored = await documents.create(projectId, document);
    if (draft !== null) await documents.saveDraft(stored, { ...(draft as object), name: document.name });
    await workspace[`${kind}List`].refresh();
    await router.push(alternativePath({ ...stored, kind }));
  }

  /** A draft takes the new name too, and stays a draft. */
  async function rename({ kind, id }: Alternative, name: string): Promise<void> {
    const documents = documentsOf(kind, call);
    const stored = await current(kind, id);
    const saved = await documents.save(stored, { ...documentOf(kind, stored), name });
    if (stored.draft !== null) await documents.saveDraft(saved, { ...(stored.draft as object), name });
  }

  async function duplicate({ kind, id, projectId }: Alternative, name: string): Promise<void> {
    const stored = await current(kind, id);
    await create(projectId, { ...documentOf(kind, stored), name }, stored.draft);
  }

  /** The file says which kind it is. */
  function importFile(projectId: Id, file: File): Promise<void> {
    return toasts.attempt(`${file.name} was not imported`, async () => {
      if (file.size > LIMITS.scenarioBytes) throw badInput(`The limit is ${LIMITS.scenarioBytes / 1e6} MB.`);
      const json = parseJson(decodeUnicode(new Uint8Array(await file.arrayBuffer()), 'The file'), 'The file');
      const document = (isSystem(json) ? parseSystem : parseScenario)(json, 'The file');
      await create(projectId, { ...document, name: unusedName(document.name) });
    });
  }

  function exportFile({ kind, id }: Alternative): Promise<void> {
    return toasts.attempt(`The ${kind} was not exported`, async () => {
      const stored = await current(kind, id);
      downloadJson(documentOf(kind, stored));
      if (stored.draft !== null)
        toasts.show('The file holds the last valid version, without the edits that have faults.');
    });
  }

  function remove({ kind, id, projectId, name }: Alternative): Promise<void> {
    return toasts.attempt(`The ${kind} was not deleted`, async () => {
      await editors.flush();
      if (workspace.alternativeId === id) await router.push(projectPath(projectId, 'scenarios'));
      await call(`${kind}s.delete`, { id });
      toasts.offerUndo(`Deleted "${name}".`, () => call(`${kind}s.restore`, { id }), { lasting: true });
    });
  }

  function askToCopy(alternative: Alternative): Promise<void> {
    return toasts.attempt(`The ${alternative.kind} could not be read`, async () => {
      const { kind, id } = alternative;
      const stored = (await current(kind, id)) as StoredScenario | StoredSystem;
      // A system that is half drawn is copied as it stands.
      dialog.value =
        kind === 'system' && stored.draft !== null
          ? { ask: 'duplicate', alternative }
          : { ask: 'vary', stored };
    });
  }

  function askToMakeSystem(id: Id): Promise<void> {
    return toasts.attempt('The scenario could not be read', async () => {
      dialog.value = { ask: 'to-system', stored: await current('scenario', id) };
    });
  }

  function scenarioItems({ id, projectId }: Alternative): MenuItem[] {
    return [
      { label: 'Make a system of it…', icon: Network, run: () => askToMakeSystem(id) },
      {
        label: 'What differs from…',
        icon: Diff,
        disabled: workspace.scenarios.length < 2,
        run: () =>
          router.push({ path: projectPath(projectId, 'scenarios/differences'), query: { second: id } }),
      },
    ];
  }

  function menuFor(alternative: Alternative): MenuItem[] {
    const scenario = alternative.kind === 'scenario';
    return [
      {
        label: 'Duplicate and vary…',
        icon: Copy,
        run: () => askToCopy(alternative),
      },
      { label: 'Rename…', icon: PencilLine, run: () => (dialog.value = { ask: 'rename', alternative }) },
      ...(scenario ? scenarioItems(alternative) : []),
      { label: 'Export to a file', icon: Download, run: () => exportFile(alternative) },
      { label: 'Delete', icon: Trash2, danger: true, separated: true, run: () => remove(alternative) },
    ];
  }

  return { dialog, unusedName, create, rename, duplicate, importFile, askToCopy, menuFor };
});
