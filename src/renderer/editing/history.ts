import { computed, shallowRef, type ShallowRef } from 'vue';

const DEPTH = 200;

interface Step<State> {
  readonly state: State;
  readonly label: string;
}

/** Undo and redo over immutable states. */
export class History<State> {
  readonly #present: ShallowRef<State>;
  readonly #past = shallowRef<readonly Step<State>[]>([]);
  readonly #future = shallowRef<readonly Step<State>[]>([]);
  #typingIn: string | undefined;

  readonly undoLabel = computed(() => this.#past.value.at(-1)?.label);
  readonly redoLabel = computed(() => this.#future.value.at(-1)?.label);

  constructor(first: State) {
    this.#present = shallowRef(first);
  }

  get present(): State {
    return this.#present.value;
  }

  /** Changes that follow each other with the same `typingIn` are undone together. */
  push(state: State, label: string, typingIn?: string): void {
    if (typingIn === undefined || typingIn !== this.#typingIn) {
      this.#past.value = [...this.#past.value, { state: this.present, label }].slice(-DEPTH);
    }
    this.#typingIn = typingIn;
    this.#future.value = [];
    this.#present.value = state;
  }

  endTyping(): void {
    this.#typingIn = undefined;
  }

  step(direction: 'undo' | 'redo'): void {
    const [from, to] = direction === 'undo' ? [this.#past, this.#future] : [this.#future, this.#past];
    const last = from.value.at(-1);
    if (!last) return;
    from.value = from.value.slice(0, -1);
    to.value = [...to.value, { state: this.present, label: last.label }];
    this.#present.value = last.state;
    this.endTyping();
  }
}
