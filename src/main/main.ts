// The main process: one window and one engine, in one instance of the app.
import { setTimeout as delay } from 'node:timers/promises';
import { app, nativeTheme } from 'electron';
import { z } from 'zod';
import { calmOptimiser } from '../engine/calm-optimiser';
import { lowerCompilerThreads } from '../engine/give-way';
import { pathsInArguments } from './arguments';
import { Desk } from './desk';
import { Dialogs } from './dialogs';
import { handlersFor } from './handlers';
import { answerCalls } from './ipc';
import { installContextMenu, installMenu } from './menu';
import { openPaths } from './opening';
import { registerPageScheme, servePage } from './page';
import type { Parts } from './parts';
import { Recent } from './recent';
import { Recovery } from './recovery';
import { lockDown } from './security';
import { Settings } from './settings';
import { MainWindow } from './window';
import { Workspaces } from './workspace/workspaces';

/** An engine that is stuck must not keep the app from quitting. */
const ENGINE_CLOSE_MILLISECONDS = 5000;

async function start(): Promise<Parts> {
  const [settings] = await Promise.all([Settings.load(app.getPath('userData')), app.whenReady()]);
  nativeTheme.themeSource = settings.values.theme;
  lockDown();
  lowerCompilerThreads();
  servePage();

  const desk = new Desk({
    onState: (state) => window.send('state', state),
    onCrash: (problem) => recovery.engineCrashed(problem),
  });
  const window = new MainWindow(settings, (reason) => recovery.pageCrashed(reason));
  const recent = new Recent(settings, (paths) => {
    window.send('recent', paths);
    installMenu(parts);
  });
  const basics = { settings, desk, window, recent, dialogs: new Dialogs(window.native, settings) };
  const parts: Parts = { ...basics, workspaces: new Workspaces(basics) };
  const recovery: Recovery = new Recovery(parts);

  answerCalls(handlersFor(parts));
  installMenu(parts);
  installContextMenu(parts);
  app.on('window-all-closed', () => app.quit());
  app.once('will-quit', (event) => {
    event.preventDefault();
    void finish(parts).then(() => app.exit());
  });
  window.load();
  return parts;
}

async function finish({ desk, settings, workspaces }: Parts): Promise<void> {
  await Promise.allSettled([
    settings.saved,
    workspaces.setAside(desk.snapshot()),
    Promise.race([desk.engine.close(), delay(ENGINE_CLOSE_MILLISECONDS)]),
  ]);
}

/** Files come on our command line, on a second instance's, or on macOS from the system, even before we are ready. */
function openHandedFiles(started: Promise<Parts>, ownPaths: string[]): void {
  let queue = Promise.resolve();
  const open = (paths: string[]): void => {
    queue = queue.then(async () => {
      const parts = await started;
      parts.window.comeForward();
      await parts.window.attempt(() => openPaths(parts, paths));
    });
  };
  app.on('second-instance', (_event, _argv, _folder, data) => open(z.array(z.string()).catch([]).parse(data)));
  app.on('open-file', (event, path) => {
    event.preventDefault();
    open([path]);
  });
  open(ownPaths);
}

calmOptimiser();
const paths = pathsInArguments(process.argv, process.cwd(), app.getAppPath());
// The paths go as data, because Chromium reorders the arguments that it passes to the first instance.
if (app.requestSingleInstanceLock(paths)) {
  registerPageScheme();
  openHandedFiles(start(), paths);
} else {
  app.quit();
}
