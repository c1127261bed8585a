/** Solves the draft as it is typed. Nothing is stored unless the engineer keeps the answer as a run. */
import { computed, inject, provide, reactive, type InjectionKey } from 'vue';
import type { Scenario } from '@/contract/scenario';
import type { ModelName, Solution } from '@/contract/solution';
import type { Id } from '@/contract/workspace';
import { runTask, useLiveWork, type LiveWork } from '@/renderer/client';
import { faultInWords } from '@/renderer/editing/pairing';
import { modelsFor, suitsCarryOver } from '@/renderer/results/runs';
import { sessionRef } from '@/renderer/results/session';
import type { Editor } from './editor';

const TYPING_MS = 200;

export interface Preview {
  model: ModelName;
  /** Why the model does not suit the draft. */
  readonly fault: string | null;
  /** While it is busy, its data is the answer to an earlier draft. */
  readonly solving: LiveWork<{ scenario: Scenario; solution: Solution }>;
}

const KEY: InjectionKey<Preview> = Symbol('preview');

export function providePreview(editor: Editor, scenarioId: Id): void {
  const chosen = sessionRef<ModelName | null>(`preview ${scenarioId} model`, null);
  const usual = suitsCarryOver(editor.draft) ? 'simulated' : modelsFor(editor.draft)[0];
  const model = computed({ get: () => chosen.value ?? usual, set: (value) => (chosen.value = value) });
  const fault = computed(() => faultInWords(editor.draft, model.value));
  const solving = useLiveWork(
    () =>
      editor.figures && !fault.value ? { scenario: editor.figures, options: { model: model.value } } : null,
    async (request, control) => ({
      scenario: request.scenario,
      solution: await runTask('solve', request, control),
    }),
    { debounce: TYPING_MS, keep: true },
  );
  provide(KEY, reactive({ model, fault, solving }));
}

export function usePreview(): Preview {
  return inject(KEY) as Preview;
}
