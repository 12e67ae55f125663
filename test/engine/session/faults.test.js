import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { DEFAULT_OPTIONS } from '../../../src/core/search/options';
import { Pool } from '../../../src/engine/pool/pool';
import { EngineClient } from '../../../src/engine/session/client';
import { named } from '../../support/brute-force.js';
import { tableRows, workplace } from '../../support/engine.js';
import { problemOf } from '../../support/input.js';
import { scratchFolder } from '../../support/scratch.js';
import { fastaText } from '../../support/search-cases.js';
import { randomBases } from '../../support/sequence-files.js';
import { startSession } from '../../support/session.js';

const LETTERS = randomBases(400_000);
const FASTA = fastaText([{ id: 's', letters: LETTERS }], 60);
const GATC_HITS = 2 * LETTERS.match(/GATC/g).length;
const SMALL_BLOCKS = { pieceBytes: 2000 };
const RUNAWAY = [named([{ regex: '(.*)*N' }]), { regex: true }];

function onWorker(listener) {
  process.on('worker', listener);
  onTestFinished(() => process.off('worker', listener));
}

function fileOf(content) {
  const path = join(scratchFolder(), 'genome.fa');
  writeFileSync(path, content);
  return path;
}

test('the work of a worker that crashes is done again', async () => {
  let crashes = 0;
  onWorker((worker) => {
    let answers = 0;
    worker.on('message', () => {
      if (++answers !== 40 || crashes > 0) return;
      crashes++;
      worker.terminate();
    });
  });
  const rows = await tableRows(FASTA, named(['GATC']), {}, workplace({ ...SMALL_BLOCKS, pool: new Pool(2) }));
  expect(crashes).toBe(1);
  expect(rows).toEqual(await tableRows(FASTA, named(['GATC'])));
});

test('a task that crashes its worker twice fails visibly, and the pool recovers', async () => {
  let crashing = true;
  onWorker((worker) => crashing && worker.terminate());
  const pool = new Pool(1);
  const search = () => tableRows(FASTA, named(['GATC']), {}, workplace({ pool }));
  expect((await problemOf(search())).cause).toMatch(/thread stopped twice/);
  crashing = false;
  expect(await search()).toHaveLength(GATC_HITS);
});

test('a runaway expression is stopped and named, and the next search works', async () => {
  const app = startSession();
  await app.open(FASTA);
  expect((await app.search(...RUNAWAY)).error).toMatchObject({
    kind: 'motif',
    cause: expect.stringMatching(/"m0" did not finish/),
  });
  expect((await app.search(named(['GATC']))).hits).toBe(GATC_HITS);
});

test('a match past the limit is an error, not a shorter hit', async () => {
  const found = tableRows(`>gap\nAC${'N'.repeat(100_001)}GT\n`, named([{ regex: 'CN+' }]), { regex: true });
  expect((await problemOf(found)).cause).toMatch(/in gap is longer than the limit/);
});

test('a search that never reaches a chunk can still be cancelled', async () => {
  const app = startSession({ threads: 1 });
  await app.open(FASTA);
  const search = await app.begin(...RUNAWAY);
  await app.until((state) => state.search.method !== '');
  await app.ask.cancel({ job: 'search' });
  expect((await app.ask.state()).search.status).toBe('cancelled');
  expect((await problemOf(app.ask.summary({ search, offset: 0, count: 1 }))).cause).toMatch(/ran to its end/);
  expect((await app.search(named(['GATC']))).hits).toBe(GATC_HITS);
});

test('after a burst of a hundred edits, only the last counts', async () => {
  const app = startSession(SMALL_BLOCKS);
  await app.open(FASTA);
  let stale;
  for (let edit = 0; edit < 100; edit++) {
    stale = await app.begin(named([LETTERS.slice(0, 1 + (edit % 7))]));
    if (edit % 3 === 0) await new Promise((resolve) => setTimeout(resolve, edit % 5));
  }
  expect(await app.search(named(['GATC']))).toMatchObject({ status: 'done', hits: GATC_HITS });
  expect(await problemOf(app.ask.rows({ search: stale, filter: {}, offset: 0, count: 1, context: 0 }))).toMatchObject({
    kind: 'cancelled',
  });
});

test('a list is searched again by the word "same", also after a search without it, but never before it is sent', async () => {
  const app = startSession();
  await app.open('>s\nAAAACCCG\n');
  const hits = async (typed, listed) => {
    await app.ask.search({ motifs: named(typed), listed, options: { ...DEFAULT_OPTIONS, plusOnly: true } });
    return [...(await app.settled()).search.motifHits];
  };
  expect((await problemOf(hits(['A'], 'same'))).cause).toMatch(/never sent/);
  expect(await hits(['A'], named(['C', 'G']))).toEqual([4, 3, 1]);
  expect(await hits(['AA'], undefined)).toEqual([3]);
  expect(await hits(['CC'], 'same')).toEqual([2, 3, 1]);
  expect(await hits(['CC'], [])).toEqual([2]);
  expect(await hits(['A'], 'same')).toEqual([4]);
});

test('closing a file in the middle of a search, or of its loading, leaves the others', async () => {
  const app = startSession(SMALL_BLOCKS);
  const file = await app.open(FASTA);
  await app.open('>other\nGATC\n');
  await app.begin(named(['GATC']));
  expect((await app.until(({ search }) => search.hits > 0)).search.status).toBe('running');
  await app.ask.closeFile({ file });
  await app.ask.closeFile({ file: await app.ask.openText({ name: 'loading', text: FASTA }) });
  expect(await app.settled()).toMatchObject({ files: [{ letters: 4 }], search: { status: 'done', hits: 2 } });
});

test('a cancelled export leaves the old file, and nothing beside it', async () => {
  const app = startSession(SMALL_BLOCKS);
  await app.open(FASTA);
  const { id: search } = await app.search(named(['A']));
  const path = fileOf('old');
  const outcome = app.ask
    .exportHits({ search, filter: {}, path, format: 'tsv', flank: 0, counts: false })
    .catch((error) => error.name);
  // States are sent too seldom to be sure of catching it under way.
  while (!((await app.ask.state()).jobs.export > 0)) await new Promise(setImmediate);
  await app.ask.cancel({ job: 'export' });
  expect([await outcome, readFileSync(path, 'utf8'), readdirSync(join(path, '..'))]).toEqual([
    'AbortError',
    'old',
    ['genome.fa'],
  ]);
});

test('a file that is cut off while it is read is an error; one that is deleted is still read whole', async () => {
  const read = (damage) => {
    const path = fileOf(FASTA);
    let done = false;
    const onProgress = () => {
      if (!done) damage(path);
      done = true;
    };
    return tableRows({ path }, named(['GATC']), {}, workplace({ ...SMALL_BLOCKS, onProgress }));
  };
  expect((await problemOf(read((path) => truncateSync(path, 200_000)))).cause).toMatch(/cut off/);
  expect(await read(rmSync)).toHaveLength(GATC_HITS);
});

test('in a folder, one bad file does not stop the others, and warnings stay with their file', async () => {
  const folder = scratchFolder();
  mkdirSync(join(folder, 'inner'));
  for (const [name, text] of Object.entries({
    'a.fa': '>a\nGA?TC\n',
    'b.fa': '>b\nGATC\n>b\nA\n',
    'c.fa': '>c\nGATC\n',
  }))
    writeFileSync(join(folder, name), text);
  const app = startSession();
  await app.ask.openPaths({ paths: [folder] });
  expect((await app.settled()).files).toMatchObject([
    { name: 'a.fa', status: 'failed', error: { line: 2 } },
    { name: 'b.fa', status: 'ready', warnings: [{ cause: expect.stringMatching(/repeated/) }] },
    { name: 'c.fa', status: 'ready', warnings: [] },
  ]);
  expect((await app.search(named(['GATC']))).hits).toBe(4);
});

test('a genome too large for the app is refused early, and points to the command line', async () => {
  const app = startSession({ pieceBytes: 20_000, memoryLimit: 40_000 });
  await app.ask.openPaths({ paths: [fileOf(FASTA)] });
  const [{ error, progress }] = (await app.settled()).files;
  expect(error).toMatchObject({ kind: 'limit', remedy: expect.stringContaining('motiflens locate') });
  expect(progress).toBeLessThan(0.2);
});

test.runIf(process.platform === 'linux')(
  'opening and closing a large file many times gives its memory back',
  async () => {
    // Proteins take a byte a letter, so each copy that lingered would show as 100 MB.
    const path = fileOf('>p\n');
    execFileSync('sh', [
      '-c',
      'yes MKLEFPQIMKLEFPQIMKLEFPQIMKLEFPQIMKLEFPQIMKLEFPQIMKLEFPQI | head -c 100000000 >> "$0"',
      path,
    ]);
    const engine = new EngineClient({ onState: () => {}, onCrash: (problem) => expect.unreachable(problem.cause) });
    onTestFinished(() => engine.close());
    let firstOpen;
    for (let round = 0; round < 8; round++) {
      const [file] = await engine.call('openPaths', { paths: [path] });
      await expect.poll(async () => (await engine.call('state')).files[0].status).toBe('ready');
      firstOpen ??= process.memoryUsage.rss();
      await engine.call('closeFile', { file });
    }
    await expect.poll(() => process.memoryUsage.rss()).toBeLessThan(firstOpen);
  },
);
