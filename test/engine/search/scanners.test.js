// Every scanner against brute force, over mixes of options, block edges, record ends and thread counts.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CLASSIC_ALGORITHMS, DEFAULT_OPTIONS } from '../../../src/core/search/options';
import { methodsOf, planSearch } from '../../../src/core/search/plan';
import { bruteForce, named } from '../../support/brute-force.js';
import { tableRows, workplace } from '../../support/engine.js';
import { fastaText, patternMotif, plantedMotif, searchCases } from '../../support/search-cases.js';

import { randomBases } from '../../support/sequence-files.js';

const SCALE = Number(process.env.RUNS_TIMES ?? 1);
const few = (motif) => fc.array(motif, { minLength: 1, maxLength: 3 });

/** Also checks that the cases reach the scanner that they are meant for, and find something. */
async function agreesWithBruteForce(cases, runs, method) {
  let casesWithHits = 0;
  const check = async ({ type, records, motifs, options, sizes }) => {
    const expected = bruteForce(records, motifs, type, options);
    const rows = await tableRows(
      fastaText(records, sizes.lineWidth),
      named(motifs),
      { ...options, type },
      workplace(sizes),
    );
    expect(rows).toEqual(expected);
    const plan = planSearch({ motifs: named(motifs), options: { ...DEFAULT_OPTIONS, ...options } }, type);
    if (expected.length > 0 && methodsOf(plan).some((name) => method.test(name))) casesWithHits++;
  };
  await fc.assert(fc.asyncProperty(cases, check), { numRuns: runs * SCALE });
  expect(casesWithHits).toBeGreaterThan(runs / 10);
}

test('the kernel, on short motifs', () =>
  agreesWithBruteForce(
    searchCases((records, type) => few(plantedMotif(records, type, 1, 24))),
    250,
    /SIMD/,
  ));

test('the kernel, on motifs past 64 and 128 letters with up to 40 mismatches', () => {
  const mismatches = fc.constantFrom(0, 1, 3, 7, 8, 15, 16, 40);
  return agreesWithBruteForce(
    searchCases((records, type) => few(plantedMotif(records, type, 60, 140)), { mismatches }),
    120,
    /SIMD/,
  );
});

test.each([
  ['exact', [0]],
  ['inexact', [1, 2, 3, 3, 4, 5, 7]],
])('the sieve, on %s motifs that match seldom', (_, limits) => {
  const long = (records, type) => few(plantedMotif(records, type, 12, 70));
  const rarely = fc.nat(9).map((n) => n === 9);
  const fixed = { mismatches: fc.constantFrom(...limits), textWildcards: rarely, circular: rarely };
  return agreesWithBruteForce(searchCases(long, fixed, ['dna', 'rna']), 250, /SIMD/);
});

test('classes, anchors and narrow gaps', () =>
  agreesWithBruteForce(
    searchCases((_, type) => few(patternMotif(type, 3)), { mismatches: fc.nat(1) }),
    150,
    /SIMD/,
  ));

test('wide gaps', () =>
  agreesWithBruteForce(
    searchCases((_, type) => few(patternMotif(type, 90)), { mismatches: fc.nat(2) }),
    120,
    /Gap/,
  ));

test('the seed table', () => {
  const many = (records, type) =>
    fc.array(plantedMotif(records, type, type === 'protein' ? 6 : 12, 26), { minLength: 70, maxLength: 80 });
  return agreesWithBruteForce(searchCases(many, { mismatches: fc.nat(2) }), 30, /Seed/);
});

test('the classic matchers', () => {
  const literal = (records, type) => few(plantedMotif(records, type, 1, 20, type === 'protein' ? 'ACKLDN' : 'ACGTU'));
  const fixed = {
    algorithm: fc.constantFrom(...CLASSIC_ALGORITHMS),
    mismatches: fc.constant(0),
    textWildcards: fc.constant(false),
  };
  return agreesWithBruteForce(searchCases(literal, fixed), 200, /Naive|Morris|KMP|Simon|Colussi|Quick|Boyer/);
});

const expressions = (sources) => () => few(fc.constantFrom(...sources).map((regex) => ({ regex })));
const asRegex = { regex: fc.constant(true), mismatches: fc.constant(0) };

test('regular expressions', () => {
  const sources = ['A+', 'N+', 'A.{2,30}?CG', 'C[^A]*A', '(AC|G)+u', 'G?', '(.)\\1{2,}', '(?<=A)C', 'a.*'];
  return agreesWithBruteForce(searchCases(expressions(sources), asRegex), 150, /Regular/);
});

test('regular expressions that look ahead or to the ends', () => {
  const cases = searchCases(expressions(['^.{3}', '[AC].$', 'C(?=.A)', '^.*$']), {
    ...asRegex,
    circular: fc.constant(false),
  });
  return agreesWithBruteForce(cases, 60, /Regular/);
});

test('on a circle, anchors in a regular expression mean the origin', async () => {
  const rows = await tableRows('>c\nTTCAAGAA\n', named([{ regex: '^TT|GAA$|AATT' }]), {
    regex: true,
    circular: true,
    plusOnly: true,
  });
  expect(rows.map(({ start, end }) => [start, end])).toEqual([
    [1, 2],
    [6, 8],
    [7, 10],
  ]);
});

test('hits are found across the ranges and blocks of a sequence of real size', async () => {
  const letters = randomBases(3_300_000);
  const fasta = fastaText([{ id: 's', letters }], 70);
  // Motifs that straddle each power-of-two boundary, enough of them for the seed table.
  const starts = [1, 2, 3].flatMap((range) => Array.from({ length: 30 }, (_, back) => range * 2 ** 20 - back));
  const cut = (from, length) => letters.slice(from, from + length);
  const spellings = [
    [{}, (start) => cut(start, 24)],
    [{ mismatches: 1, circular: true }, (start) => cut(start, 24)],
    [{}, (start) => `${cut(start, 6)}N(0,90)${cut(start + 10, 14)}`],
    [{ regex: true }, (start) => `${cut(start, 10)}.{4}${cut(start + 14, 10)}`],
  ];
  for (const [options, spelling] of spellings) {
    const chosen = options.regex ? starts.filter((_, index) => index % 10 === 1) : starts;
    const rows = await tableRows(fasta, named(chosen.map(spelling)), options, workplace({ pieceBytes: 2_500_000 }));
    const found = new Set(rows.map(({ patternName, start, end }) => `${patternName} ${start - 1} ${end}`));
    expect(chosen.filter((start, index) => !found.has(`m${index} ${start} ${start + 24}`))).toEqual([]);
  }
});
