/** Typed calls, events and tasks. A failure rejects with a `HeadpondError`. */
import { readonly, ref } from 'vue';
import {
  CHANGEABLE,
  type ApiInput,
  type ApiName,
  type ApiOutput,
  type EventName,
  type Events,
  type ServiceMessage,
} from '@/contract/api';
import { fromFailure, HeadpondError } from '@/contract/errors';
import type { Progress } from '@/contract/progress';
import type { TaskInput, TaskName, TaskOutput } from '@/contract/tasks';
import { openTransport } from './transport';

const pending = new Map<number, { resolve(result: unknown): void; reject(error: Error): void }>();
const listeners = new Map<EventName, Set<(payload: unknown) => void>>();
const isConnected = ref(true);
let lastId = 0;

export const connected = readonly(isConnected);

function lostConnection(): HeadpondError {
  return new HeadpondError('storage', 'The connection to Headpond is lost.');
}

function emit(event: EventName, payload: unknown): void {
  for (const listener of [...(listeners.get(event) ?? [])]) listener(payload);
}

/** Makes every query load again. */
export function refreshAll(): void {
  for (const what of CHANGEABLE) emit('changed', { what, projectId: null });
}

const send = openTransport({
  receive(text) {
    const message = JSON.parse(text) as ServiceMessage;
    if ('event' in message) return emit(message.event, message.payload);
    const caller = pending.get(message.id);
    pending.delete(message.id);
    if ('failure' in message) caller?.reject(fromFailure(message.failure));
    else caller?.resolve(message.result);
  },
  setConnected(now) {
    if (now === isConnected.value) return;
    isConnected.value = now;
    if (now) return refreshAll();
    for (const caller of pending.values()) caller.reject(lostConnection());
    pending.clear();
  },
});

export function call<Name extends ApiName>(name: Name, input: ApiInput<Name>): Promise<ApiOutput<Name>> {
  if (!isConnected.value) return Promise.reject(lostConnection());
  return new Promise((resolve, reject) => {
    const id = ++lastId;
    pending.set(id, { resolve, reject });
    send(JSON.stringify({ id, name, input }));
  });
}

/** Returns its own unsubscribe. */
export function subscribe<Name extends EventName>(
  event: Name,
  listener: (payload: Events[Name]) => void,
): () => void {
  const group = listeners.get(event) ?? new Set();
  const untyped = listener as (payload: unknown) => void;
  listeners.set(event, group.add(untyped));
  return () => group.delete(untyped);
}

export interface TaskControl {
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
}

/** Makes a call that lasts, under a ticket by which its progress is told and it is cancelled. */
export async function withTicket<T>(
  { signal, onProgress }: TaskControl,
  start: (ticket: string) => Promise<T>,
): Promise<T> {
  if (signal?.aborted) throw new HeadpondError('cancelled', 'Cancelled.');
  const ticket = crypto.randomUUID();
  // If the cancel is lost with the connection, the task's own call reports it.
  const cancel = (): void => void call('tasks.cancel', { ticket }).catch(() => null);
  const unsubscribe = subscribe('task.progress', (progress) => {
    if (progress.ticket === ticket) onProgress?.(progress);
  });
  signal?.addEventListener('abort', cancel);
  try {
    return await start(ticket);
  } finally {
    signal?.removeEventListener('abort', cancel);
    unsubscribe();
  }
}

export function runTask<Name extends TaskName>(
  name: Name,
  input: TaskInput<Name>,
  control: TaskControl = {},
): Promise<TaskOutput<Name>> {
  return withTicket(control, (ticket) => call('tasks.run', { ticket, name, input })) as Promise<
    TaskOutput<Name>
  >;
}
