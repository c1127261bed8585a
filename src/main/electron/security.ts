/** What a page may do, after Electron's security checklist. */
import { app, protocol, session, type WebPreferences } from 'electron';

export const SCHEME = 'headpond';
export const WORKBENCH_URL = `${SCHEME}://workbench/`;

export const CONFINED: WebPreferences = {
  contextIsolation: true,
  sandbox: true,
  nodeIntegration: false,
  webviewTag: false,
  spellcheck: false,
};

export const isWorkbench = (url: string | undefined): boolean => url?.startsWith(WORKBENCH_URL) ?? false;

/** To be called before the app is ready. */
export function confinePages(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, supportFetchAPI: true } },
  ]);
  // Headpond needs no host, so Chromium is to find none.
  app.commandLine.appendSwitch('host-resolver-rules', 'MAP * ~NOTFOUND');
  // `spellcheck: false` only hides the marks: a session still fetches a dictionary for each of its languages.
  app.on('session-created', (made) => {
    made.setSpellCheckerLanguages([]);
    made.setSpellCheckerEnabled(false);
  });
  app.on('web-contents-created', (_event, contents) => {
    contents.setWindowOpenHandler(() => ({ action: 'deny' }));
    contents.on('will-attach-webview', (event) => event.preventDefault());
    // A page that reloads itself passes through here too.
    contents.on('will-navigate', (event) => {
      if (!isWorkbench(event.url) || !isWorkbench(contents.getURL())) event.preventDefault();
    });
  });
}

/** Where the system forbids the sandbox, an AppImage's launcher turns it off without a word. */
export function refuseLostSandbox(): void {
  if (!process.env.APPIMAGE || !app.commandLine.hasSwitch('no-sandbox')) return;
  throw new Error(
    'This system does not let an AppImage use the sandbox, and Headpond does not run without it. Install the Debian package, or use `headpond serve` and a browser.',
  );
}

/** To be called once it is ready. Copying to the clipboard is the one permission that the workbench needs. */
export function limitPermissions(): void {
  const allowed = (permission: string): boolean => permission === 'clipboard-sanitized-write';
  session.defaultSession.setPermissionCheckHandler((_contents, permission) => allowed(permission));
  session.defaultSession.setPermissionRequestHandler((_contents, permission, answer) =>
    answer(allowed(permission)),
  );
}
