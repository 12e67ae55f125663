// Builds the benchmark's files, once each, in a folder outside git.
import { execFileSync } from 'node:child_process';
import {
  closeSync,
  existsSync,
  fsyncSync,
  mkdirSync,
  openSync,
  readFileSync,
  renameSync,
  writeFileSync,
} from 'node:fs';
import { join, resolve } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { packagedGenome } from './genomes.mjs';

export const FOLDER = resolve(process.env.BENCH_DATA ?? '.cache/bench');

const unpacked = (name) => gunzipSync(readFileSync(packagedGenome(name)));

function randomNumbers(seed) {
  let state = seed;
  return (below) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * below);
  };
}

function* copies(fasta, count) {
  const text = fasta.toString('latin1');
  for (let copy = 1; copy <= count; copy++) yield Buffer.from(text.replace(/^>/gm, `>c${copy}_`), 'latin1');
}

/** Half lower case, in runs of a few hundred letters, as in a mammal after repeat masking. */
function softMasked(fasta) {
  const random = randomNumbers(1);
  let lower = false;
  let left = 0;
  for (let at = 0; at < fasta.length; at++) {
    if (fasta[at] === 0x3e) at = fasta.indexOf(0x0a, at);
    if (fasta[at] < 0x41) continue;
    if (left-- === 0) [lower, left] = [!lower, 50 + random(500)];
    fasta[at] = lower ? fasta[at] | 0x20 : fasta[at] & ~0x20;
  }
  return fasta;
}

function chrXLetters() {
  return unpacked('chrX')
    .toString('latin1')
    .replace(/^>.*|\n/g, '');
}

function* drawn(count, length, spell) {
  const letters = chrXLetters();
  const random = randomNumbers(2);
  for (let made = 0; made < count; ) {
    const batch = [];
    while (made < count && batch.length < 10_000) {
      const cut = letters.substr(random(letters.length - length), length);
      if (/^[ACGT]+$/.test(cut)) batch.push(spell(cut, made++));
    }
    yield batch.join('');
  }
}

const compressed = (tool) => [execFileSync(tool, ['-c', dataFile('mix.fa')], { maxBuffer: 1 << 30 })];
const mix = () => readFileSync(dataFile('mix.fa'));

const RECIPES = {
  'ecoli.fa': () => [unpacked('ecoli')],
  'chrX.fa': () => [unpacked('chrX')],
  'protein.fa': () => [unpacked('protein')],
  'mix.fa': () => ['chrX', 'contigs', 'falciparum'].map(unpacked),
  'mix.fa.gz': () => compressed('gzip'),
  'mix.bgzip.fa.gz': () => compressed('bgzip'),
  'big.fa': () => copies(mix(), 5),
  'big-masked.fa': () => copies(softMasked(mix()), 5),
  'mix-10.fa': () => copies(mix(), 10),
  'human-size.fa': () => copies(mix(), 15),
  'short-records.fa': () => drawn(1e6, 100, (letters, index) => `>read${index}\n${letters}\n`),
  'one-record.fa': () => ['>joined\n', ...drawn(1e6, 100, (letters) => `${letters}\n`)],
  'poly-a.fa': () => ['>polyA\n', ...Array(100).fill(`${'A'.repeat(100)}\n`.repeat(10_000))],
  '20-mers.fa': () => drawn(1000, 20, (letters, index) => `>m${index}\n${letters}\n`),
};

export function dataFile(name) {
  const path = join(FOLDER, name);
  if (existsSync(path)) return path;
  console.error(`Building ${name}`);
  mkdirSync(FOLDER, { recursive: true });
  const file = openSync(`${path}.part`, 'w');
  for (const part of RECIPES[name]()) writeFileSync(file, part);
  // Else the system writes it to disk during the first job, and slows that job.
  fsyncSync(file);
  closeSync(file);
  renameSync(`${path}.part`, path);
  return path;
}
