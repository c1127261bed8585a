/** The workbench's service. A host gives each window a connection, and carries text both ways. */
import { CHANGEABLE, type Api, type Events } from '@/contract/api';
import type { AppInfo } from '@/contract/api/app';
import { HeadpondError, toFailure } from '@/contract/errors';
import { solveOptionsSchema } from '@/contract/solution';
import { VERSION } from '@/contract/version';
import type { StoreProblem } from '@/contract/workspace';
import { JobPool, type PoolOptions } from '../jobs/pool';
import { Sessions } from '../steering/sessions';
import { explainStorage } from '../store/db';
import { anyInstanceAlive } from '../store/instance';
import { replaceDatabase } from '../store/open';
import { Store } from '../store/store';
import { addProject, importProject } from '../store/transfer';
import type { Caller, Emit, Handlers, ServiceContext } from './context';
import { dispatch } from './dispatcher';
import { Runner } from './runner';
import { studyHandlers } from './studies';
import { systemHandlers } from './systems';
import { taskHandlers } from './tasks';
import { bodrogContent } from './templates';
import { workspaceHandlers } from './workspace';

const WATCH_MS = 1000;
const TIDY_MS = 3_600_000;

export interface ServiceOptions {
  readonly host: AppInfo['host'];
  readonly dataFolder: string;
  readonly printToPdf?: (html: string) => Promise<Uint8Array>;
  readonly pool?: PoolOptions;
}

export interface Connection {
  receive(text: string): void;
  close(): void;
}

export class Service {
  readonly #options: ServiceOptions;
  readonly #callers = new Set<Caller>();
  readonly #jobs: JobPool;
  readonly #runner: Runner;
  readonly #sessions: Sessions;
  readonly #handlers: Handlers<Api>;
  readonly #timers: NodeJS.Timeout[];
  #opened: Store | StoreProblem;

  constructor(options: ServiceOptions) {
    this.#options = options;
    this.#jobs = new JobPool(options.pool);
    const context: ServiceContext = { store: () => this.#store(), jobs: this.#jobs, emit: this.#emit };
    this.#runner = new Runner(context);
    this.#sessions = new Sessions(context);
    this.#handlers = {
      'app.info': () => this.info(),
      'app.recover': ({ backup }) => this.#recover(backup),
      'app.preferences': () => (this.#opened instanceof Store ? this.#opened.preferences() : {}),
      'app.setPreference': ({ key, value }) => this.#store().setPreference(key, value),
      'app.printToPdf': ({ html }) => this.#printToPdf(html),
      ...taskHandlers(context),
      ...workspaceHandlers(context, this.#runner),
      ...studyHandlers(context),
      ...systemHandlers(context, this.#runner),
      ...this.#sessions.handlers,
      'runs.cancel': ({ id }) => this.#sessions.release(id).then(() => this.#runner.cancel(id)),
    };
    this.#opened = this.#open();
    this.#chore((store) => this.#begin(store));
    this.#timers = [
      setInterval(() => this.#chore((store) => this.#watch(store)), WATCH_MS),
      setInterval(() => this.#chore((store) => store.tidy()), TIDY_MS),
    ];
  }

  info(): AppInfo {
    const { host, dataFolder } = this.#options;
    const storeProblem = this.#opened instanceof Store ? null : this.#opened;
    return {
      version: VERSION,
      engineVersion: VERSION,
      host,
      dataFolder,
      workers: this.#jobs.cores,
      storeProblem,
      readOnly: this.#opened instanceof Store && this.#opened.readOnly,
    };
  }

  connect(send: (text: string) => void): Connection {
    const caller: Caller = {
      emit: (event, payload) => send(JSON.stringify({ event, payload })),
      tasks: new Map(),
    };
    this.#callers.add(caller);
    return {
      receive: (text) => {
        void dispatch(this.#handlers, text, caller).then(
          (answer) => this.#callers.has(caller) && send(answer),
        );
      },
      close: () => {
        this.#callers.delete(caller);
        for (const task of caller.tasks.values()) task.abort();
      },
    };
  }

  /** Imports a file that the system has handed to the host, and tells every window how it went. */
  openProject(readText: () => string): Events['project.opened'] {
    let outcome: Events['project.opened'];
    try {
      outcome = { projectId: importProject(this.#store(), readText()).id };
    } catch (error) {
      outcome = { failure: toFailure(explainStorage(error)) };
    }
    this.#emit('project.opened', outcome);
    return outcome;
  }

  async close(): Promise<void> {
    this.#timers.forEach(clearInterval);
    this.#callers.clear();
    this.#runner.close();
    await Promise.all([this.#sessions.close(), this.#jobs.close()]);
    if (this.#opened instanceof Store) this.#opened.close();
  }

  readonly #emit: Emit = (event, payload) => {
    for (const caller of this.#callers) caller.emit(event, payload);
  };

  #store(): Store {
    if (this.#opened instanceof Store) return this.#opened;
    throw new HeadpondError('storage', this.#opened.message);
  }

  #open(): Store | StoreProblem {
    const { dataFolder } = this.#options;
    const opened = Store.open(dataFolder, (change) => {
      this.#emit('changed', change);
      this.#runner.review();
      this.#sessions.review();
    });
    if (opened instanceof Store || opened.kind !== 'unavailable') return opened;
    return Store.openForReading(dataFolder) ?? opened;
  }

  /** Work that nobody waits for. Its failure must not end the service. */
  #chore(work: (store: Store) => void | Promise<void>): void {
    const store = this.#opened;
    if (!(store instanceof Store) || store.readOnly) return;
    new Promise((done) => done(work(store))).catch((error: Error) => {
      if (store.isOpen) console.error(`Upkeep of the database failed: ${error.message}`);
    });
  }

  /** The very first start makes the Bodrog project and solves it. Later ones warm two workers on its first scenario. */
  async #begin(store: Store): Promise<void> {
    store.runs.interruptOrphans();
    const bodrog = bodrogContent();
    const project = store.db.write(() => store.projects.neverUsed() && addProject(store, bodrog));
    if (project) {
      for (const { id } of store.scenarios.list(project.id)) {
        for (const model of ['chance', 'mixed']) this.#runner.start(id, solveOptionsSchema.parse({ model }));
      }
    } else {
      const warmUp = { scenario: bodrog.scenarios[0].scenario, options: solveOptionsSchema.parse({}) };
      const warm = (): Promise<unknown> =>
        this.#jobs.run('solve', warmUp, { lane: 'warm-up' }).catch(() => null);
      await Promise.all([warm(), warm(), store.tidy()]);
    }
  }

  /** Follows what other instances on the same data folder do, their death included. */
  #watch(store: Store): void {
    this.#runner.saveEndings();
    store.runs.interruptOrphans();
    if (store.writtenByOthers()) this.#announceEverything();
  }

  #announceEverything(): void {
    for (const what of CHANGEABLE) {
      this.#emit('changed', { what, projectId: null });
    }
    this.#runner.review();
    this.#sessions.review();
  }

  #recover(backup: string | null): AppInfo {
    // The cause may have been put right meanwhile, and then nothing is to be set aside.
    if (!(this.#opened instanceof Store)) this.#opened = this.#open();
    if (!(this.#opened instanceof Store) && this.#opened.kind !== 'unavailable') {
      if (anyInstanceAlive(this.#options.dataFolder)) {
        throw new HeadpondError('conflict', 'Another Headpond is using this database. Close it first.');
      }
      replaceDatabase(this.#options.dataFolder, backup);
      this.#opened = this.#open();
    }
    this.#chore((store) => {
      this.#announceEverything();
      return this.#begin(store);
    });
    return this.info();
  }

  async #printToPdf(html: string): Promise<{ base64: string }> {
    const { printToPdf } = this.#options;
    if (!printToPdf)
      throw new HeadpondError('unsupported', 'In a browser, choose Print and then "Save as PDF".');
    return { base64: Buffer.from(await printToPdf(html)).toString('base64') };
  }
}
