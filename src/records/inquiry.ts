/** What each stage of the reader shares: the user's answers, and a place for findings, warnings and doubts. */
import { HeadpondError } from '@/contract/errors';
import type { Choice, Question, Setting } from '@/contract/reading';
import type { ReadOptions } from '@/contract/record';

export class Doubt extends HeadpondError {
  readonly question: Question;

  constructor(question: Question) {
    super('bad-input', question.message);
    this.question = question;
  }
}

export class Inquiry {
  readonly options: ReadOptions;
  readonly settings = new Map<keyof ReadOptions, Setting>();
  readonly warnings: string[] = [];

  constructor(options: ReadOptions) {
    this.options = options;
  }

  settle(option: keyof ReadOptions, value: string | number | null, choices: readonly Choice[] = []): void {
    this.settings.set(option, { option, value: value === null ? null : String(value), choices });
  }

  /** The doubt to throw. */
  ask(option: keyof ReadOptions, message: string, choices: readonly Choice[] = []): Doubt {
    this.settle(option, null, choices);
    return new Doubt({ option, message, choices });
  }

  /** The user's answer, for want of which the question is thrown. */
  answer<Option extends keyof ReadOptions>(
    option: Option,
    message: string,
    choices: readonly Choice[],
  ): NonNullable<ReadOptions[Option]> {
    const given = this.options[option];
    if (!given) throw this.ask(option, message, choices);
    this.settle(option, String(given), choices);
    return given;
  }

  /** The same findings so far, to go on from with other answers. */
  branch(answers: ReadOptions): Inquiry {
    const branch = new Inquiry({ ...this.options, ...answers });
    for (const [option, setting] of this.settings) branch.settings.set(option, setting);
    branch.warnings.push(...this.warnings);
    return branch;
  }

  warn(message: string): void {
    this.warnings.push(message);
  }
}

export function plainChoices(values: readonly string[]): Choice[] {
  return values.map((value) => ({ value, label: value }));
}

export function shorten(text: string, length = 80): string {
  return text.length > length ? `${text.slice(0, length - 1)}…` : text;
}

/** A piece of the file, fit for a message. */
export function quote(text: string): string {
  return `"${shorten(text.replace(/\p{Cc}/gu, ' '))}"`;
}

/** The first few items, and how many more there are. */
export function listSome(items: readonly string[], shown = 5): string {
  const rest = items.length - shown;
  return items.slice(0, shown).join(', ') + (rest > 0 ? ` and ${rest} more` : '');
}
