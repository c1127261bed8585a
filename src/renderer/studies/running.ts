/** Studies that are being computed. They belong to the window and not to a screen, so leaving one does not end them. */
import { shallowReactive } from 'vue';
import type { ApiInput } from '@/contract/api';
import type { Progress } from '@/contract/progress';
import type { StoredStudy } from '@/contract/study';
import { call, withTicket } from '../client/connection';

type Order = Omit<ApiInput<'studies.run'>, 'ticket'>;

interface Running {
  progress: Progress | null;
  cancel(): void;
}

const running = shallowReactive(new Map<string, Running>());

const keyOf = ({ projectId, kind, subject }: Order): string => JSON.stringify([projectId, kind, subject]);

export const runningStudy = (place: Order): Running | undefined => running.get(keyOf(place));

/** After a cancel it rejects, unless the study is of a kind that keeps what was done. */
export async function runAndStore(order: Order): Promise<StoredStudy> {
  const controller = new AbortController();
  const state = shallowReactive<Running>({ progress: null, cancel: () => controller.abort() });
  const control = {
    signal: controller.signal,
    onProgress: (progress: Progress) => (state.progress = progress),
  };
  running.set(keyOf(order), state);
  try {
    return await withTicket(control, (ticket) => call('studies.run', { ...order, ticket }));
  } finally {
    running.delete(keyOf(order));
  }
}
