import fc from 'fast-check';
import { expect, test } from 'vitest';
import { letterMatches, NUCLEOTIDES } from '../../../src/core/alphabet/alphabet';
import { compileSieve, shareScreens, UNSURE } from '../../../src/core/kernel/sieve';
import { randomBases } from '../../support/sequence-files.js';
import { load, setsOf } from './helpers.js';

const sieveOf = (motif, mismatches) =>
  compileSieve(setsOf(motif, 'dna'), { alphabet: NUCLEOTIDES, mismatches, textWildcards: false });

/** Each start that passes, with its mismatches. */
function sift(letters, motif, sieve, dirt, after) {
  const pairs = load(letters, motif, 'dna', dirt, after).sift(sieve, 0, letters.length);
  return pairs && new Map(Array.from({ length: pairs.length / 2 }, (_, i) => [pairs[2 * i], pairs[2 * i + 1]]));
}

function naive(letters, motif, limit) {
  const [text, sets] = [setsOf(letters, 'dna'), setsOf(motif, 'dna')];
  const hits = new Map();
  for (let start = 0; start + motif.length <= letters.length; start++) {
    const mismatches = sets.filter((set, i) => !letterMatches(text[start + i], set, false)).length;
    if (mismatches <= limit) hits.set(start, mismatches);
  }
  return hits;
}

const changed = (letters, changes) =>
  changes.reduce((all, [at, letter]) => all.with(at % all.length, letter), [...letters]).join('');

const mismatchedAt = (letters, places) =>
  changed(
    letters,
    places.map((at) => [at, letters[at] === 'A' ? 'C' : 'A']),
  );

test.each([
  [12, 0, 1],
  [20, 0, 1],
  [20, 1, 2],
  [20, 3, 2],
  [22, 5, 3],
  [32, 7, 4],
])('a %i-mer with %i mismatches passes at every alignment, in %i rounds, and alone', (length, limit, rounds) => {
  const letters = randomBases(400);
  for (let start = 0; start + length <= letters.length; start++) {
    const places = Array.from({ length: limit }, (_, i) => (start + 3 * i) % length);
    const motif = mismatchedAt(letters.slice(start, start + length), places);
    const sieve = sieveOf(motif, limit);
    expect(sieve.rounds).toBe(rounds);
    const sure = [...sift(letters, motif, sieve, start % 2 ? 0xff : 0)].filter(([, count]) => count !== UNSURE);
    expect(sure).toEqual([[start, limit]]);
  }
});

test.each([
  [12, 0],
  [20, 0],
  [20, 3],
  [70, 2],
])('a %i-mer with %i mismatches passes wherever the end of a block cuts it', (length, limit) => {
  for (let start = 100; start < 132; start++) {
    const letters = randomBases(start + length, start);
    // With all of its mismatches spent, one letter misread loses the hit.
    const motif = mismatchedAt(letters.slice(start), [...Array(limit).keys()]);
    const sieve = sieveOf(motif, limit);
    for (let cut = start + 1; cut < letters.length; cut++) {
      const after = cut % 2 ? letters.slice(cut) : letters.slice(cut).toLowerCase();
      const passed = sift(letters.slice(0, cut), motif, sieve, start % 2 ? 0xff : 0, after);
      expect([limit, UNSURE]).toContain(passed.get(start));
    }
  }
});

test('no hit fails, and what is sure is right, among ambiguous letters on either side', () => {
  const changes = (letters, maxLength) => fc.array(fc.tuple(fc.nat(), fc.constantFrom(...letters)), { maxLength });
  const cases = fc.record({
    seed: fc.nat(),
    start: fc.nat(300),
    length: fc.integer({ min: 12, max: 80 }),
    limit: fc.nat(7),
    inText: changes('RYSWKMBDHVNXUu-acgt', 10),
    inMotif: changes('ACGTRYSWKMBDHVNNNN', 6),
    dirt: fc.nat(255),
  });
  let hitsSeen = 0;
  const property = fc.property(cases, ({ seed, start, length, limit, inText, inMotif, dirt }) => {
    const letters = changed(randomBases(380, seed), inText);
    const cut = letters.slice(start, start + length).toUpperCase();
    const motif = changed(cut.replace('-', 'N').replaceAll('-', 'A'), inMotif);
    const sieve = sieveOf(motif, limit);
    const passed = sieve && sift(letters, motif, sieve, dirt);
    if (!passed) return;
    const hits = naive(letters, motif, limit);
    hitsSeen += hits.size;
    for (const hit of hits.keys()) expect(passed.has(hit)).toBe(true);
    for (const [at, count] of passed) if (count !== UNSURE) expect(hits.get(at)).toBe(count);
  });
  fc.assert(property, { numRuns: 2000 * Number(process.env.RUNS_TIMES ?? 1) });
  expect(hitsSeen).toBeGreaterThan(500);
});

test('sieves that share a first pass each find their own hits, in any order', () => {
  const cases = fc.record({
    seed: fc.nat(),
    cuts: fc.array(fc.tuple(fc.nat(2980), fc.integer({ min: 13, max: 20 })), { minLength: 2, maxLength: 12 }),
    backwards: fc.boolean(),
    dirt: fc.nat(255),
  });
  const property = fc.property(cases, ({ seed, cuts, backwards, dirt }) => {
    const letters = randomBases(3000, seed);
    const motifs = cuts.map(([start, length]) => letters.slice(start, start + length));
    const sieves = motifs.map((motif) => sieveOf(motif, 0));
    shareScreens(sieves);
    const text = load(letters, 'N'.repeat(20), 'dna', dirt);
    for (const index of backwards ? [...motifs.keys()].reverse() : motifs.keys()) {
      const pairs = text.sift(sieves[index], 0, letters.length);
      const sure = [...pairs].filter((_, at) => at % 2 === 0 && pairs[at + 1] === 0);
      expect(sure).toEqual([...naive(letters, motifs[index], 0).keys()]);
    }
  });
  fc.assert(property, { numRuns: 60 * Number(process.env.RUNS_TIMES ?? 1) });
});

test('a first pass is shared by two strands, but not by so many motifs that all would pass', () => {
  const sieves = Array.from({ length: 40 }, (_, seed) => sieveOf(randomBases(20, seed + 1), 0));
  shareScreens(sieves);
  expect(sieves[1].screen).toBe(sieves[0].screen);
  const sharers = sieves.map(({ screen }) => sieves.filter((other) => other.screen === screen).length);
  expect(Math.max(...sharers)).toBeLessThan(8);
});

test('it stands aside for a motif that would pass too often, and for a text that does', () => {
  expect(sieveOf('GAATTC', 0)).toBeUndefined();
  expect(sieveOf('GGCTCACGCCTGTAATCCCA', 6)).toBeUndefined();
  const polyA = 'A'.repeat(20);
  expect(sift('A'.repeat(5000), polyA, sieveOf(polyA, 0), 0)).toBeUndefined();
});
