/** The editing of one scenario or system: its history, its autosave, and the meeting with saves made elsewhere. */
import { computed, shallowRef, type ShallowRef } from 'vue';
import { toFailure, type Failure } from '@/contract/errors';
import type { AlternativeKind, Alternatives, Stored } from '@/contract/workspace';
import type { call } from '../client';
import { documentsOf, type Documents, type EditRules } from './documents';
import { History } from './history';

const AUTOSAVE_MS = 500;

export type SaveState = 'saved' | 'saving' | 'failed' | 'conflict';

export class EditSession<Kind extends AlternativeKind = 'scenario'> {
  readonly rules: EditRules<Kind>;
  readonly history: History<Alternatives[Kind]>;
  readonly problems = computed(() => this.rules.problemsOf(this.draft));
  /** Why the last save failed. */
  readonly failure = shallowRef<Failure | null>(null);
  /** What was saved elsewhere while there were edits here. Nothing is saved until the engineer chooses. */
  readonly rival: ShallowRef<Stored<Kind> | null> = shallowRef(null);

  readonly #documents: Documents<Kind>;
  readonly #saved: ShallowRef<Alternatives[Kind]>;
  #stored: Stored<Kind>;
  #lastSent: Alternatives[Kind] | undefined;
  #saving: Promise<void> | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(rules: EditRules<Kind>, stored: Stored<Kind>, service: typeof call) {
    this.rules = rules;
    this.#documents = documentsOf(rules.kind, service);
    this.#stored = stored;
    this.history = new History(this.rules.draftOf(stored));
    this.#saved = shallowRef(this.draft) as ShallowRef<Alternatives[Kind]>;
  }

  get draft(): Alternatives[Kind] {
    return this.history.present;
  }

  get stored(): Stored<Kind> {
    return this.#stored;
  }

  get state(): SaveState {
    if (this.rival.value) return 'conflict';
    if (this.draft === this.#saved.value) return 'saved';
    return this.failure.value ? 'failed' : 'saving';
  }

  edit(next: Alternatives[Kind], label: string, typingIn?: string): void {
    if (JSON.stringify(next) === JSON.stringify(this.draft)) return;
    this.history.push(next, label, typingIn);
    this.#saveSoon();
  }

  step(direction: 'undo' | 'redo'): void {
    this.history.step(direction);
    this.#saveSoon();
  }

  /** Saves now. Never rejects: look at `state` afterwards. */
  flush(): Promise<void> {
    clearTimeout(this.#timer);
    this.#saving ??= this.#saveAll().finally(() => (this.#saving = undefined));
    return this.#saving;
  }

  /** Takes in the document as the service now has it. */
  async receive(stored: Stored<Kind>): Promise<void> {
    if (this.#saving) await this.#saving;
    this.#meet(stored);
  }

  resolve(keep: 'mine' | 'theirs'): void {
    const rival = this.rival.value;
    if (!rival) return;
    this.rival.value = this.failure.value = null;
    if (keep === 'theirs') return this.#adopt(rival);
    this.#stored = rival;
    this.#saved.value = this.rules.draftOf(rival);
    void this.flush();
  }

  #meet(stored: Stored<Kind>): void {
    if (stored.revision <= (this.rival.value ?? this.#stored).revision) return;
    if (this.state === 'saved') return this.#adopt(stored);
    // A save of ours may have been made although its answer was lost.
    const theirs = JSON.stringify(this.rules.draftOf(stored));
    const ours = [this.draft, this.#lastSent].find((own) => JSON.stringify(own) === theirs);
    this.rival.value = ours ? null : stored;
    if (!ours) return;
    this.#stored = stored;
    this.#saved.value = ours;
    this.#saveSoon();
  }

  #adopt(stored: Stored<Kind>): void {
    this.#stored = stored;
    this.history.push(this.rules.draftOf(stored), 'the change made elsewhere');
    this.#saved.value = this.draft;
  }

  #saveSoon(): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.flush(), AUTOSAVE_MS);
  }

  async #saveAll(): Promise<void> {
    try {
      while (!this.rival.value && this.draft !== this.#saved.value) await this.#save(this.draft);
      this.failure.value = null;
    } catch (error) {
      this.failure.value = toFailure(error);
    }
  }

  async #save(draft: Alternatives[Kind]): Promise<void> {
    const { id, revision } = this.#stored;
    const earlier = this.#lastSent;
    this.#lastSent = draft;
    try {
      this.#stored = await (this.problems.value.length
        ? this.#documents.saveDraft({ id, revision }, draft)
        : this.#documents.save({ id, revision }, draft));
      this.#saved.value = draft;
      this.#lastSent = undefined;
    } catch (error) {
      this.#lastSent = earlier ?? draft;
      if (toFailure(error).code !== 'conflict') throw error;
      const current = await this.#documents.get(id);
      if (current.revision <= revision) throw error;
      this.#meet(current);
    }
  }
}
