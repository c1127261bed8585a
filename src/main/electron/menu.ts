import {
  dialog,
  Menu,
  shell,
  webContents,
  type MenuItemConstructorOptions,
  type WebContents,
} from 'electron';
import { PROJECT_EXTENSION } from '@/contract/project-file';

export interface MenuActions {
  readonly dataFolder: string;
  openFiles(paths: readonly string[]): void;
}

/** The page is offered the keys first, as when they are pressed. If no editor takes them, the text field undoes. */
async function stepHistory(direction: 'undo' | 'redo'): Promise<void> {
  const contents = webContents.getFocusedWebContents();
  const keys = { key: 'z', ctrlKey: true, shiftKey: direction === 'redo', bubbles: true, cancelable: true };
  const press = `document.activeElement.dispatchEvent(new KeyboardEvent('keydown', ${JSON.stringify(keys)}))`;
  if (await contents?.executeJavaScript(press)) contents?.[direction]();
}

const EDIT: MenuItemConstructorOptions[] = [
  { label: 'Undo', accelerator: 'CmdOrCtrl+Z', click: () => stepHistory('undo') },
  { label: 'Redo', accelerator: 'Shift+CmdOrCtrl+Z', click: () => stepHistory('redo') },
  { type: 'separator' },
  // Without these roles macOS has no keys for copy and paste.
  ...(['cut', 'copy', 'paste', 'selectAll'] as const).map((role) => ({ role })),
];

export function setApplicationMenu({ dataFolder, openFiles }: MenuActions): void {
  const onMac = process.platform === 'darwin';
  const chooseProject = async (): Promise<void> => {
    const filters = [{ name: 'Headpond project', extensions: [PROJECT_EXTENSION] }];
    openFiles((await dialog.showOpenDialog({ filters, properties: ['openFile'] })).filePaths);
  };
  const file: MenuItemConstructorOptions[] = [
    { label: 'Import Project…', accelerator: 'CmdOrCtrl+O', click: chooseProject },
    { label: 'Show Data Folder', click: () => void shell.openPath(dataFolder) },
    { type: 'separator' },
    { role: onMac ? 'close' : 'quit' },
  ];
  const view = (['reload', 'resetZoom', 'zoomIn', 'zoomOut', 'togglefullscreen'] as const).map((role) => ({
    role,
  }));
  Menu.setApplicationMenu(
    Menu.buildFromTemplate([
      ...(onMac ? [{ role: 'appMenu' } as const] : []),
      { label: '&File', submenu: file },
      { label: '&Edit', submenu: EDIT },
      { label: '&View', submenu: view },
      onMac ? { role: 'windowMenu' } : { role: 'help', submenu: [{ role: 'about' }] },
    ]),
  );
}

/** Electron, unlike a browser, has none of its own. */
export function addContextMenu(contents: WebContents): void {
  contents.on('context-menu', (_event, { isEditable, selectionText }) => {
    if (!isEditable && !selectionText) return;
    const roles = isEditable ? (['cut', 'copy', 'paste', 'selectAll'] as const) : (['copy'] as const);
    Menu.buildFromTemplate(roles.map((role) => ({ role }))).popup();
  });
}
