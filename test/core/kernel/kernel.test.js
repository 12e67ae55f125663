// The kernels alone, at every alignment, in memory that earlier tasks have left dirty.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { countLetters, emptyComposition } from '../../../src/core/block/composition';
import { unpack } from '../../../src/core/block/unpack';
import { compileProgram } from '../../../src/core/kernel/program';
import { createMatcher } from '../../../src/core/matchers';
import { recordsOf } from '../../support/search-cases.js';
import { randomBases } from '../../support/sequence-files.js';
import { load, pack, setsOf } from './helpers.js';

function find(letters, motif, mismatches, type, dirt) {
  const program = compileProgram(setsOf(motif, type));
  return [...load(letters, motif, type, dirt).find(program, mismatches, 0, letters.length)];
}

test.each([
  ['dna', 0x00],
  ['dna', 0xff],
  ['protein', 0xff],
])('a hit at the very end of %s of any length is found, in memory full of %i', (type, dirt) => {
  for (let length = 1; length <= 400; length++) {
    const letters = randomBases(length, length);
    for (const size of [1, 2, 7, 9, 65].filter((candidate) => candidate <= length)) {
      const motif = letters.slice(-size);
      const naive = [];
      createMatcher('naive', Buffer.from(motif), { alphabetSize: 4 }).search(Buffer.from(letters), (start) =>
        naive.push(start, 0),
      );
      expect(find(letters, motif, 0, type, dirt)).toEqual(naive);
      const changed = (motif[0] === 'A' ? 'C' : 'A') + motif.slice(1);
      expect(find(letters, changed, 1, type, dirt).slice(-2)).toEqual([length - size, 1]);
    }
  }
});

test('any range of a block gives back its own letters, and their counts', () => {
  const blocks = fc.constantFrom('dna', 'rna', 'protein').chain((type) => fc.tuple(fc.constant(type), recordsOf(type)));
  const property = fc.property(blocks, fc.nat(), fc.nat(), fc.nat(255), ([type, records], a, b, dirt) => {
    const letters = records.map((record) => record.letters).join('');
    const [from, to] = [a, b].map((at) => at % (letters.length + 1)).sort((x, y) => x - y);
    const block = pack(letters, type, dirt);
    const out = Buffer.alloc(to - from + 2, '_');
    unpack(block, from, to, out, 1);
    const range = letters.slice(from, to);
    expect(out.toString()).toBe(`_${range}_`);

    const counted = emptyComposition();
    countLetters(block, from, to, counted);
    const expected = { letters: new Float64Array(128), masked: range.replace(/[^a-z]/g, '').length };
    for (const letter of Buffer.from(range.toUpperCase())) expected.letters[letter]++;
    expect(counted).toEqual(expected);
  });
  fc.assert(property, { numRuns: 500 });
});
