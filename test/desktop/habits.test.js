import { copyFileSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { getPriority } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../support/scratch.js';
import { describeDesktop, LAMBDA, launchForTest } from './harness/index.js';

const openPaths = async (app) => (await app.state()).files.map(({ path }) => path);
const bounds = (app) => app.electron.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].getBounds());

function copyOfLambda(name) {
  const path = join(scratchFolder(), name);
  copyFileSync(LAMBDA, path);
  return path;
}

describeDesktop('desktop habits', () => {
  test.runIf(process.platform === 'linux')('the engine gives way to the window, and its workers to it', async () => {
    const app = await launchForTest({ files: [LAMBDA] });
    await app.search('GAATTC');
    await app.expectHits(10);
    const pid = await app.electron.evaluate(() => process.pid);
    const lowered = (thread) => {
      try {
        return getPriority(Number(thread)) - getPriority();
      } catch {
        return undefined; // It has ended.
      }
    };
    const threadsAt = (by) => readdirSync(`/proc/${pid}/task`).filter((thread) => lowered(thread) === by).length;
    await expect.poll(() => threadsAt(5)).toBe(1);
    // The two workers that start with the engine, and V8's threads.
    expect(threadsAt(10)).toBeGreaterThan(2);
    expect(lowered(pid)).toBeLessThanOrEqual(0);
  });

  test('files from a second instance, and from macOS, open in the one window', async () => {
    const app = await launchForTest({ files: [LAMBDA] });
    const second = copyOfLambda('Second Copy.fa');
    expect(await app.launchAgain(['Second Copy.fa'], dirname(second))).toBe(0);
    await expect.poll(() => openPaths(app)).toEqual([LAMBDA, second]);

    const third = copyOfLambda('third.fa');
    await app.electron.evaluate(({ app }, path) => app.emit('open-file', { preventDefault() {} }, path), third);
    await expect.poll(() => openPaths(app)).toEqual([LAMBDA, second, third]);
    expect(app.electron.windows()).toHaveLength(1);
  });

  test('it starts on damaged settings, and remembers files, folder, size and theme', async () => {
    const userData = scratchFolder();
    writeFileSync(join(userData, 'settings.json'), '{"version":1,"recent":[');
    const [kept, gone] = [copyOfLambda('kept.fa'), copyOfLambda('gone.fa')];
    const first = await launchForTest({ userData, size: [1000, 700], theme: 'dark' });
    await first.answerDialogs([kept, gone]);
    await first.clickMenu('open');
    await first.search('GAATTC');
    await first.expectHits(20);
    const { width, height } = await bounds(first);
    await first.close();

    rmSync(gone);
    const app = await launchForTest({ userData });
    expect(await bounds(app)).toMatchObject({ width, height });
    expect(await app.page.evaluate(() => matchMedia('(prefers-color-scheme: dark)').matches)).toBe(true);
    await app.clickMenu('open');
    await expect.poll(() => app.dialogsShown()).toMatchObject([{ defaultPath: dirname(kept) }]);
    await app.clickMenu(gone);
    await app.expectText('no longer there');
    await expect(app.clickMenu(gone)).rejects.toThrow('No enabled menu item');
    await app.clickMenu(kept);
    await expect.poll(() => openPaths(app)).toEqual([kept]);
  });

  test('menus have the usual shortcuts, each once, and About gives the credits', async () => {
    const app = await launchForTest();
    const shortcuts = (await app.menuItems()).filter(({ accelerator }) => accelerator);
    expect(new Set(shortcuts.map(({ accelerator }) => accelerator)).size).toBe(shortcuts.length);
    expect(Object.fromEntries(shortcuts.map(({ id, accelerator }) => [id, accelerator]))).toMatchObject({
      open: 'CmdOrCtrl+O',
      save: 'CmdOrCtrl+S',
      find: 'CmdOrCtrl+F',
    });

    await app.electron.evaluate(({ shell }) => {
      shell.openPath = async (path) => {
        globalThis.openedPath = path;
        return '';
      };
    });
    await app.answerDialogs('Licences');
    await app.clickMenu('about');
    const openedPath = () => app.electron.evaluate(() => globalThis.openedPath);
    await expect.poll(openedPath).toBeDefined();
    expect((await app.dialogsShown())[0].detail).toContain('NC_001416');
    expect(readFileSync(await openedPath(), 'utf8')).toMatch(/^react-dom \d.*\n\nMIT License/m);
  });

  test('a right click in a text box offers the clipboard', async () => {
    const app = await launchForTest();
    await app.electron.evaluate(({ Menu }) => {
      Menu.prototype.popup = function () {
        globalThis.offered = this.items.map(({ role }) => role);
      };
    });
    await app.motifBox.click({ button: 'right' });
    await expect.poll(() => app.electron.evaluate(() => globalThis.offered)).toContain('paste');
  });

  test('neither an export nor a figure is written over an open file', async () => {
    const genome = copyOfLambda('genome.fa');
    const app = await launchForTest({ files: [genome] });
    await app.search('GAATTC');
    await app.expectHits(10);
    const search = (await app.state()).search.id;
    await app.answerDialogs(genome, genome, null);
    const figure = { name: 'map', kind: 'svg', bytes: new Uint8Array(3) };
    const refused = { ok: false, problem: { cause: expect.stringContaining('input') } };
    expect(
      await app.call('exportHits', { search, filter: {}, format: 'fasta', flank: 0, counts: false }),
    ).toMatchObject(refused);
    expect(await app.call('saveFile', figure)).toMatchObject(refused);
    expect(await app.call('saveFile', figure)).toEqual({ ok: true, value: null });
    expect(readFileSync(genome)).toEqual(readFileSync(LAMBDA));
  });
});
