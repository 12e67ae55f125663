// A short cut for nucleotide motifs that match seldom. A motif can lie over a byte of the planes in 8 ways. One table
// look-up tells, for all 8 and for 16 bytes, whether a group of bases fails, so a few look-ups test 128 starts with no
// shifts. Where few enough groups fail, up to 56 bases are compared.
import { type LetterSet, letterMatches, NUCLEOTIDES, setSize } from '../alphabet/alphabet';
import type { Tolerance } from '../motif/align';

/** A round looks at one byte of the planes, with four tables: for its pairs, or in an exact sieve for each plane's halves. */
const MOST_ROUNDS = 4;
const ROUND_BYTES = 64;
export const MASK_BYTES = 32;
export const MOST_SIEVE_BYTES = MASK_BYTES + MOST_ROUNDS * ROUND_BYTES;
/** What a 64-bit load holds at any alignment, and what the kernel's counters do. */
const MOST_LETTERS = 56;
const MOST_MISMATCHES = 7;
/** If more of a random text passes, another round costs less than the comparisons that it spares. */
const MOST_PASSING = 2 ** -12;
/** Past this, a shared first pass leaves each sieve about as much to do as it spares. */
const MOST_SCREENED = 2 ** -9;
const ANY_CODE = 0b1111;
/** For the low plane and the high: the codes that have a 0 there, and those that have a 1. */
const CODES_WITH_BIT = [
  [0b0101, 0b1010],
  [0b0011, 0b1100],
];

/** Stands for the mismatches of a start that passed, but may be no hit. */
export const UNSURE = 0xffff;

export interface Sieve {
  /** The stretch of the motif that is compared. */
  offset: number;
  length: number;
  /** Bit b of a table's entry is about the stretch when it begins `lead - b` letters before the first round's byte. */
  lead: number;
  rounds: number;
  limit: number;
  /** Whether the comparison alone decides, where the text is plain bases. */
  isWhole: boolean;
  /** For each code a mask of the stretch's letters that it mismatches, and then the tables. */
  data: Uint8Array;
  /** In an exact sieve, the tables of a first pass. They pass at least what its own do. */
  screen: Uint8Array | undefined;
}

/** For each set, the codes of all the letters that match it. The planes hold bits 1 and 2 of any letter, base or not. */
const CODES_OF_SET = new Uint8Array(16).map((_, set) => {
  let codes = 0;
  for (let letter = 0x41; letter <= 0x5a; letter++) {
    if (letterMatches(NUCLEOTIDES.sets[letter], set, false)) codes |= 1 << ((letter >> 1) & 3);
  }
  return codes;
});

/** Undefined if too much would pass. With wildcards in the text, any code may match any letter. */
export function compileSieve(sets: ArrayLike<LetterSet>, tolerance: Tolerance): Sieve | undefined {
  const { alphabet, mismatches: limit, textWildcards } = tolerance;
  if (alphabet !== NUCLEOTIDES || limit > MOST_MISMATCHES || textWildcards) return undefined;
  const all = Uint8Array.from(sets, (set) => CODES_OF_SET[set]);
  // With no mismatches to count, the plain scan is as quick as two rounds.
  for (let rounds = 1; rounds <= (limit === 0 ? 1 : MOST_ROUNDS); rounds++) {
    // The rounds lie under the middle of the most telling letters.
    const width = Math.min(all.length, 8 * rounds + 7);
    const first = narrowestStretch(all, width);
    const offset = Math.min(first, Math.max(0, all.length - MOST_LETTERS));
    const codes = all.subarray(offset, offset + MOST_LETTERS);
    const lead = first - offset + Math.max(0, (width - 8 * rounds + 7) >> 1);
    if (passingShare(codes, lead, rounds, limit) > MOST_PASSING) continue;
    const isWhole = codes.length === all.length && codes.every((allowed, position) => allowed === sets[position]);
    const tables = limit === 0 ? halfTables(codes, lead) : pairTables(codes, lead, rounds);
    const data = Uint8Array.from([...masksOf(codes), ...tables]);
    return {
      offset,
      length: codes.length,
      lead,
      rounds,
      limit,
      isWhole,
      data,
      screen: limit === 0 ? tables : undefined,
    };
  }
  return undefined;
}

/** Lets neighbours share a first pass for as long as it still rules most of a text out. Both strands then cost one. */
export function shareScreens(sieves: (Sieve | undefined)[]): void {
  let shared: Uint8Array | undefined;
  for (const sieve of sieves) {
    if (!sieve?.screen) continue;
    const own = sieve.screen;
    const joint = shared?.map((failures, entry) => failures & own[entry]);
    if (joint && screenedShare(joint) <= MOST_SCREENED) shared?.set(joint);
    else shared = own;
    sieve.screen = shared;
  }
}

function screenedShare(screen: Uint8Array): number {
  let share = 0;
  for (let bit = 0; bit < 8; bit++) {
    const passing = [0, 0, 0, 0];
    screen.forEach((failures, entry) => {
      passing[entry >> 4] += (~failures >> bit) & 1;
    });
    share += passing.reduce((chance, entries) => (chance * entries) / 16, 1) / 8;
  }
  return share;
}

/** Where the `width` letters that allow the fewest codes begin. */
function narrowestStretch(codes: Uint8Array, width: number): number {
  let best = 0;
  let excess = 0;
  for (let first = 1; first + width <= codes.length; first++) {
    excess += setSize(codes[first + width - 1]) - setSize(codes[first - 1]);
    if (excess < 0) [best, excess] = [first, 0];
  }
  return best;
}

/** The codes that are allowed for one of the rounds' bases, when the motif lies in the way of a table's `bit`. */
function allowedAt(codes: Uint8Array, lead: number, bit: number, base: number): number {
  return codes[base + lead - bit] ?? ANY_CODE;
}

function passingShare(codes: Uint8Array, lead: number, rounds: number, limit: number): number {
  let share = 0;
  for (let bit = 0; bit < 8; bit++) {
    const chanceOfFailures = [1, ...new Array(limit).fill(0)];
    for (let base = 0; base < 8 * rounds; base += 2) {
      const matches =
        (setSize(allowedAt(codes, lead, bit, base)) * setSize(allowedAt(codes, lead, bit, base + 1))) / 16;
      for (let failures = limit; failures >= 0; failures--) {
        const oneFewer = failures > 0 ? chanceOfFailures[failures - 1] : 0;
        chanceOfFailures[failures] = chanceOfFailures[failures] * matches + oneFewer * (1 - matches);
      }
    }
    for (const chance of chanceOfFailures) share += chance / 8;
  }
  return share;
}

function masksOf(codes: Uint8Array): Uint8Array {
  const masks = new Uint8Array(MASK_BYTES);
  codes.forEach((allowed, position) => {
    for (let code = 0; code < 4; code++)
      masks[8 * code + (position >> 3)] |= ((~allowed >> code) & 1) << (position & 7);
  });
  return masks;
}

function tablesOf(rounds: number, matches: (table: number, entry: number, bit: number) => boolean): Uint8Array {
  return new Uint8Array(rounds * ROUND_BYTES).map((_, index) => {
    let failures = 0;
    for (let bit = 0; bit < 8; bit++) if (!matches(index >> 4, index & 15, bit)) failures |= 1 << bit;
    return failures;
  });
}

function pairTables(codes: Uint8Array, lead: number, rounds: number): Uint8Array {
  return tablesOf(rounds, (pair, entry, bit) =>
    [0, 1].every((base) => {
      const code = ((entry >> base) & 1) | ((entry >> (base + 1)) & 2);
      return allowedAt(codes, lead, bit, 2 * pair + base) & (1 << code);
    }),
  );
}

function halfTables(codes: Uint8Array, lead: number): Uint8Array {
  return tablesOf(1, (table, entry, bit) =>
    [0, 1, 2, 3].every(
      (base) => allowedAt(codes, lead, bit, 4 * (table & 1) + base) & CODES_WITH_BIT[table >> 1][(entry >> base) & 1],
    ),
  );
}
