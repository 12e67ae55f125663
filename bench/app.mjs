// Times the app in real Electron as its user meets it: from a key press to the frame that shows the answer.
import { createReadStream } from 'node:fs';
import { finished } from 'node:stream/promises';
import { setTimeout as delay } from 'node:timers/promises';
import { launch } from '../test/desktop/harness/launch.js';

const MOTIF = 'GGCTCACGCCTGTAATCCCA';
const REPEATS = 3;
/** A quick typist's pace. */
const KEY_MS = 150;
/** Lets start-up and garbage collection finish, so that neither is put down to what follows. */
const SETTLE_MS = 1000;

/** Runs in the main process and in the page. `takeStall` gives the longest gap between ticks since it was last called. */
function watchStalls() {
  let last = performance.now();
  let longest = 0;
  setInterval(() => {
    longest = Math.max(longest, performance.now() - last);
    last = performance.now();
  }, 4);
  globalThis.takeStall = () => {
    const stall = longest;
    longest = 0;
    return stall;
  };
}

/** Runs in the page. */
function installProbes() {
  const status = () => document.querySelector('.status [role=status]')?.textContent ?? '';
  const conditions = {
    idle: () => /^(Type a motif|The motif needs)/.test(status()),
    running: () => /so far/.test(status()) || conditions.over(),
    rows: () => document.querySelector('[role=grid][aria-label=Hits] [role=gridcell]') || /^0 hits/.test(status()),
    over: () => /^(\d|Cancelled|The search failed)/.test(status()),
  };
  const nextChange = () =>
    new Promise((resolve) => {
      const observer = new MutationObserver(() => resolve(observer.disconnect()));
      observer.observe(document.body, { childList: true, characterData: true, subtree: true });
    });
  /** The time of the first frame in which the condition holds. Polling would force frames, and so slow what it times. */
  const frameWhen = async (name) => {
    do {
      if (!conditions[name]()) await nextChange();
      if (conditions[name]()) await new Promise(requestAnimationFrame);
    } while (!conditions[name]());
    return performance.now();
  };
  const timeKey = async (names) => {
    const key = await new Promise((resolve) => addEventListener('keydown', resolve, { once: true, capture: true }));
    const frames = await Promise.all(names.map(frameWhen));
    return { times: frames.map((frame) => frame - key.timeStamp), status: status() };
  };
  window.probes = { frameWhen, timeKey };
}

function waitFor(app, condition) {
  return app.page.evaluate((name) => window.probes.frameWhen(name), condition);
}

/** The milliseconds from pressing a key until each condition shows, and the status line then. */
async function timeKey(app, key, conditions) {
  await app.page.evaluate((names) => {
    window.timing = window.probes.timeKey(names);
  }, conditions);
  await app.page.keyboard.press(key);
  return app.page.evaluate(() => window.timing);
}

/** Leaves the motif one Backspace from valid, so that no shorter motif is searched for on the way. */
async function prepareSearch(app, { mismatches, algorithm }) {
  await app.search(`${MOTIF}!`);
  await app.page.getByLabel('Mismatches', { exact: true }).first().fill(String(mismatches));
  await app.page.getByLabel('Algorithm', { exact: true }).selectOption(algorithm);
  await app.motifBox.press('End');
  await waitFor(app, 'idle');
  await delay(200);
}

function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

async function timeSearch(app, mismatches, watched) {
  const runs = [];
  for (let run = 0; run < REPEATS; run++) {
    await prepareSearch(app, { mismatches, algorithm: 'auto' });
    runs.push(
      await watched(`search ${run + 1} with ${mismatches} mismatches`, () =>
        timeKey(app, 'Backspace', ['rows', 'over']),
      ),
    );
  }
  const { status, hits, error } = (await app.state()).search;
  if (status !== 'done') throw new Error(`The search failed: ${error?.cause}`);
  const [firstHitsMs, finalMs] = [0, 1].map((at) => median(runs.map(({ times }) => times[at])));
  return { hits, firstHitsMs, finalMs };
}

/** Each key begins a search, and the first ones have a billion hits. Gives the time from the last key to its count. */
async function timeTyping(app, watched) {
  await prepareSearch(app, { mismatches: 0, algorithm: 'auto' });
  await app.search('');
  await delay(200);
  return watched('typing', async () => {
    await app.page.keyboard.type(MOTIF.slice(0, -1), { delay: KEY_MS });
    return (await timeKey(app, MOTIF.at(-1), ['over'])).times[0];
  });
}

/** On the slowest algorithm, so that there is a search to cancel. Null if even that was over first. */
async function timeCancel(app, watched) {
  await prepareSearch(app, { mismatches: 0, algorithm: 'naive' });
  return watched('cancelling', async () => {
    await timeKey(app, 'Backspace', ['running']);
    const { times, status } = await timeKey(app, 'Escape', ['over']);
    return status.startsWith('Cancelled') ? times[0] : null;
  });
}

async function timeOpen(app, path) {
  const { file, start } = await app.page.evaluate(async (path) => {
    const start = performance.now();
    const file = await new Promise((resolve) => {
      window.motiflens.on('state', ({ files: [file] }) => file && file.status !== 'loading' && resolve(file));
      void window.motiflens.call('openPaths', { paths: [path] });
    });
    return { file, start };
  }, path);
  if (file.error) throw new Error(`${path}: ${file.error.cause}`);
  return { letters: file.letters, openMs: (await waitFor(app, 'idle')) - start };
}

/** The resident memory of all the app's processes. */
async function memoryOf(app) {
  await delay(SETTLE_MS);
  const metrics = await app.electron.evaluate(({ app }) => app.getAppMetrics());
  return metrics.reduce((bytes, { memory }) => bytes + 1024 * memory.workingSetSize, 0);
}

/**
 * Needs a build and an absolute path. Returns `{ electron, letters, openMs, bytesPerBase, exact, inexact, cancelMs,
 * typedMs, stalls: { main, window } }`. `exact` and `inexact` (3 mismatches) are `{ hits, firstHitsMs, finalMs }`, and
 * a stall is `{ ms, during }`.
 */
export async function benchApp(path) {
  // Into the cache, as for the command line's jobs.
  await finished(createReadStream(path, { highWaterMark: 1 << 22 }).resume());
  const app = await launch();
  try {
    await app.motifBox.waitFor();
    await app.page.evaluate(installProbes);
    const watchers = { main: app.electron, window: app.page };
    for (const watcher of Object.values(watchers)) await watcher.evaluate(watchStalls);
    const stalls = { main: { ms: 0 }, window: { ms: 0 } };
    // Only the timed steps count: between them, Playwright's own searches of the page would pass for stalls.
    const watched = async (during, step) => {
      for (const watcher of Object.values(watchers)) await watcher.evaluate(() => globalThis.takeStall());
      const result = await step();
      await delay(300);
      for (const [name, watcher] of Object.entries(watchers)) {
        const ms = await watcher.evaluate(() => globalThis.takeStall());
        if (ms > stalls[name].ms) stalls[name] = { ms, during };
      }
      return result;
    };

    const idleBytes = await memoryOf(app);
    const { letters, openMs } = await watched('opening', () => timeOpen(app, path));
    return {
      electron: await app.electron.evaluate(() => process.versions.electron),
      letters,
      openMs,
      bytesPerBase: ((await memoryOf(app)) - idleBytes) / letters,
      exact: await timeSearch(app, 0, watched),
      inexact: await timeSearch(app, 3, watched),
      typedMs: await timeTyping(app, watched),
      cancelMs: await timeCancel(app, watched),
      stalls,
    };
  } finally {
    await app.close();
  }
}
