import { z } from 'zod';
import { takes } from '../endpoint';
import type { StoreProblem } from '../workspace';

export interface AppInfo {
  readonly version: string;
  readonly engineVersion: string;
  readonly host: 'electron' | 'web';
  readonly dataFolder: string;
  readonly workers: number;
  /** While this is set, every call that needs the database fails with the code `storage`. */
  readonly storeProblem: StoreProblem | null;
  /** The data folder is full or cannot be written to: all can be read and exported, and nothing changed. */
  readonly readOnly: boolean;
}

const ticket = z.string().min(1).max(100);

export const appApi = {
  'app.info': takes(z.object({})).gives<AppInfo>(),
  /** Goes on with a copy of the named backup, or with a new database; the one at fault is kept. */
  'app.recover': takes(z.object({ backup: z.string().nullable() })).gives<AppInfo>(),
  /** What the window remembers between starts, such as its theme. Empty while the database cannot be opened. */
  'app.preferences': takes(z.object({})).gives<Record<string, string>>(),
  'app.setPreference': takes(
    z.object({ key: z.string().min(1).max(100), value: z.string().max(100_000) }),
  ).gives<null>(),
  /** Electron only; the web host answers `unsupported`. The page size comes from the document's CSS. */
  'app.printToPdf': takes(z.object({ html: z.string() })).gives<{ base64: string }>(),
  /** Runs one of `contract/tasks`. The caller makes up the ticket, to follow and cancel it. */
  'tasks.run': takes(z.object({ ticket, name: z.string(), input: z.unknown() })).gives<unknown>(),
  'tasks.cancel': takes(z.object({ ticket })).gives<null>(),
};
