// Stands in for the `electron` module: records what the shell asks of it, and lets a test play the system's part.
import { EventEmitter } from 'node:events';
import { statSync } from 'node:fs';

export const asked = {};
/** What the system and the user will answer. */
export const answers = {};
let ready;

const record =
  (name, answer = () => undefined) =>
  (...args) => {
    (asked[name] ??= []).push(args);
    return answer(...args);
  };

/** Some calls of Electron work only before the app is ready, and some only after. */
const when =
  (isReady, work) =>
  (...args) => {
    if (ready.done !== isReady) throw new Error(`Called ${isReady ? 'before' : 'after'} the app is ready`);
    return work(...args);
  };

export function reset() {
  for (const name of Object.keys(asked)) delete asked[name];
  Object.assign(answers, { lock: true, button: 0, chosenFiles: [], switches: [], keysUntaken: true });
  ready = { ...Promise.withResolvers(), done: false };
  app.removeAllListeners();
  session.defaultSession.removeAllListeners();
  BrowserWindow.made = [];
}

export async function becomeReady() {
  ready.done = true;
  ready.resolve();
  await new Promise(setImmediate);
}

/** Emits an event as Electron does, and tells whether a listener prevented it. */
export function prevented(emitter, name, details = {}, ...rest) {
  let result = false;
  emitter.emit(name, { ...details, preventDefault: () => (result = true) }, ...rest);
  return result;
}

/** Asks the app's own scheme for an address. */
export const fetchPage = (url) => asked.handle[0][1](new Request(url));

export const app = Object.assign(new EventEmitter(), {
  // As documented, it throws unless the folder exists.
  setPath: when(false, (name, path) => statSync(path) && record('setPath')(name, path)),
  commandLine: {
    appendSwitch: when(false, record('switch')),
    hasSwitch: (name) => answers.switches.includes(name),
  },
  requestSingleInstanceLock: () => answers.lock,
  setAboutPanelOptions: record('about'),
  whenReady: () => ready.promise,
  quit: record('quit', () => prevented(app, 'will-quit')),
  exit: record('exit'),
});

export class BrowserWindow {
  static made = [];
  destroyed = false;
  url = '';

  constructor(options) {
    when(true, () => BrowserWindow.made.push(this))();
    this.options = options;
    this.webContents = Object.assign(new EventEmitter(), {
      ipc: new EventEmitter(),
      send: (channel, text) => this.webContents.emit('sent', channel, text),
      getURL: () => this.url,
      isDestroyed: () => this.destroyed,
      isLoadingMainFrame: () => false,
      executeJavaScript: record('script', async () => answers.keysUntaken),
      undo: record('textUndo'),
      reload: record('reload'),
      setWindowOpenHandler: (handler) => (this.openHandler = handler),
      printToPDF: record('printToPDF', () => Buffer.from(`%PDF- of ${this.page.text}`)),
    });
    app.emit('web-contents-created', {}, this.webContents);
  }

  async loadURL(url) {
    this.url = url;
    const response = await fetchPage(url.split('#')[0]);
    this.page = { headers: response.headers, text: await response.text() };
  }

  destroy() {
    this.destroyed = true;
    this.webContents.emit('destroyed');
  }

  isDestroyed = () => this.destroyed;
  isMinimized = () => false;
  focus = record('focus');
}

export const protocol = {
  registerSchemesAsPrivileged: when(false, record('schemes')),
  handle: when(true, record('handle')),
};
export const session = {
  defaultSession: Object.assign(new EventEmitter(), {
    setPermissionCheckHandler: when(true, record('permissionCheck')),
    setPermissionRequestHandler: when(true, record('permissionRequest')),
  }),
};
export const Menu = {
  buildFromTemplate: (template) => ({ template, popup: () => record('popup')(template) }),
  setApplicationMenu: record('menu'),
};
export const dialog = {
  showErrorBox: record('errorBox'),
  showMessageBoxSync: record('messageBox', () => answers.button),
  showOpenDialog: async () => ({ filePaths: answers.chosenFiles }),
};
export const webContents = { getFocusedWebContents: () => BrowserWindow.made[0].webContents };
export const shell = { openPath: record('openPath') };
export const nativeTheme = { shouldUseDarkColors: false };
export const screen = {
  getPrimaryDisplay: when(true, () => ({ workAreaSize: { width: 1280, height: 720 } })),
};

/** Runs the built preload as a sandboxed page would: as CommonJS, with nothing to require but `electron`. */
export function runPreload(source, { webContents, url }, senderFrame = { parent: null, url }) {
  const ipcRenderer = Object.assign(new EventEmitter(), {
    send: (channel, ...args) => webContents.ipc.emit(channel, { senderFrame }, ...args),
  });
  webContents.on('sent', (channel, text) => ipcRenderer.emit(channel, { sender: ipcRenderer }, text));
  const exposed = {};
  const contextBridge = { exposeInMainWorld: (name, value) => (exposed[name] = value) };
  new Function('require', source)((name) => ({ electron: { ipcRenderer, contextBridge } })[name]);
  return exposed;
}
