import { alphabetOf, type LetterSet, letterMatches, NUCLEOTIDES } from '../alphabet/alphabet';
import { planeBytes, RUN_WORDS } from '../block/block';
import type { ScanText } from '../block/scan-text';
import { firstRunPast } from '../block/unpack';
import type { Kernel } from './kernel';
import { PADDING, type Program, ROUND } from './program';
import { MASK_BYTES, MOST_SIEVE_BYTES, type Sieve, UNSURE } from './sieve';

/** Protein classes can ask for any number of planes. Past this many, all are dropped and built again as needed. */
const MOST_PLANES = 128;
/** A candidate costs about as much to verify as 2^11 starts do to scan, or as 8 do to compare in the kernel. */
const VERIFIED_SHARE_BITS = 11;
const COMPARED_TIMES = 8;
const BYTES_OF_TABLE = Uint8Array.from('-ABCDEFGHIJKLMNOPQRSTUVWXYZ----*', (letter) => letter.charCodeAt(0));

/**
 * A stretch of a text in the kernel's memory, valid until the kernel's next task. For each set of letters that a motif
 * uses it builds a plane that marks the mismatches, so the scans know nothing of alphabets, ambiguity or gaps.
 */
export class LoadedText {
  /** The text's positions that the planes begin and end at. */
  readonly from: number;
  private readonly to: number;
  /** Up to here the letters are in `low` and `high`; from here on they are bytes in `letters`. */
  private readonly packedTo: number;
  private readonly low: number = 0;
  private readonly high: number = 0;
  private readonly letters: number;
  private readonly planeBytes: number;
  private readonly pairs: number;
  private readonly pairStride: number;
  private arePairsSplit = false;
  private readonly spans: number;
  private screened: { by: Uint8Array; spanCount: number } | undefined;
  private readonly table: number;
  private readonly program: number;
  private readonly hits: number;
  private readonly firstPlane: number;
  private readonly planes = new Map<LetterSet, number>();

  /** Loads what the hits that start in a range could cover. */
  constructor(
    private readonly kernel: Kernel,
    private readonly text: ScanText,
    from: number,
    to: number,
    private readonly textWildcards: boolean,
  ) {
    const { planes } = text;
    this.to = Math.min(text.length, to + text.longestMatch - 1);
    [this.from, this.packedTo] = text.packedRange(from, this.to);
    const length = this.to - this.from;
    kernel.release();
    this.letters = kernel.allocate(this.to - this.packedTo);
    text.read(this.packedTo, this.to, kernel.bytes(this.letters, this.to - this.packedTo), 0);
    // A round's padding is read past the motif's end, and so past the text's.
    this.planeBytes = planeBytes(length + ROUND);
    if (planes) {
      this.low = this.loadPlane(planes.low, 0b010);
      this.high = this.loadPlane(planes.high, 0b100);
    }
    this.pairStride = this.planeBytes + 64;
    this.pairs = kernel.allocate(4 * this.pairStride);
    this.spans = kernel.allocate(this.planeBytes >> 3);
    this.table = kernel.allocate(MOST_SIEVE_BYTES);
    // Room for the longest motif, and for a hit at every start, also in the last span. Untouched pages cost nothing.
    this.program = kernel.allocate((text.longestMatch + ROUND) * 4);
    this.hits = kernel.allocate((length + 512) * 8);
    this.firstPlane = kernel.allocate(0);
  }

  /** Pairs of start and mismatches, for the starts in a range. They are valid until the next call. */
  find(program: Program, mismatches: number, from: number, to: number): Uint32Array {
    const { kernel } = this;
    const end = Math.min(to, this.to - program.length + 1);
    if (from >= end) return kernel.words(this.hits, 0);
    if (this.planes.size > MOST_PLANES) {
      this.planes.clear();
      kernel.release(this.firstPlane);
    }
    // The kernel adds a position in the whole text to each address.
    const addresses = program.sets.map(
      (set, place) => this.mismatchesOf(set) + program.byteOffsets[place] - (this.from >> 3),
    );
    kernel.words(this.program, addresses.length).set(addresses);
    const rounds = addresses.length / ROUND;
    const count =
      mismatches === 0
        ? kernel.exports.scanExact(this.program, rounds, from, end, this.hits)
        : kernel.exports.scanInexact(this.program, rounds, mismatches, from, end, this.hits);
    return kernel.words(this.hits, count * 2);
  }

  /**
   * The starts in a range that pass a sieve, in pairs like those of `find`, but with UNSURE for the mismatches of those
   * that must be verified. Undefined if there are no planes, or too many pass for it to help.
   */
  sift(sieve: Sieve, from: number, to: number): Uint32Array | undefined {
    const { planes, excerpt } = this.text;
    if (!planes) return undefined;
    const { offset, length, isWhole } = sieve;
    const most = ((to - from) >> VERIFIED_SHARE_BITS) + length;
    const passed = this.runSieve(sieve, (this.to - this.from + 7) >> 3, most * COMPARED_TIMES);
    if (passed < 0 || (passed > most && !isWhole)) return undefined;

    const { runs } = planes;
    const pairs = this.kernel.words(this.hits, 2 * passed);
    let run = firstRunPast(runs, from);
    let kept = 0;
    for (let pair = 0; pair < 2 * passed; pair += 2) {
      const start = this.from + pairs[pair] - offset;
      if (start < from || start >= to) continue;
      while (run < runs.length && runs[run + 1] <= start) run += RUN_WORDS;
      const plainTo = run === runs.length ? excerpt.block.length : runs[run];
      pairs[kept++] = start;
      pairs[kept++] = isWhole && start + length <= plainTo ? pairs[pair + 1] : UNSURE;
    }
    return pairs.subarray(0, kept);
  }

  /** A plane for each bit of the letters' codes, one after another. They are valid until the next call. */
  codePlanes(codes: Uint8Array, bits: number): { planes: DataView; bytesEach: number } {
    // The slack lets a reader take a whole word at the last byte.
    const bytesEach = this.planeBytes + 16;
    const address = this.kernel.allocate(bytesEach * bits);
    for (let bit = 0; bit < bits; bit++)
      this.mark(address + bit * bytesEach, (letter) => ((codes[letter] >> bit) & 1) === 1);
    return { planes: new DataView(this.kernel.exports.memory.buffer, address, bytesEach * bits), bytesEach };
  }

  /** A block's plane, continued with that bit of the letters after the block, so that a sieve sees every start. */
  private loadPlane(plane: Uint8Array, letterBit: number): number {
    const { kernel, from, packedTo, to } = this;
    const address = kernel.allocate(this.planeBytes);
    const loaded = kernel.bytes(address, this.planeBytes);
    kernel.copy(plane.subarray(from >> 3, (to + 7) >> 3), loaded);
    const letters = kernel.bytes(this.letters, to - packedTo);
    for (let position = this.text.excerpt.block.length; position < to; position++) {
      setBit(loaded, position - from, (letters[position - packedTo] & letterBit) !== 0);
    }
    return address;
  }

  /** Leaves the places that pass in `hits`, and returns their number; -1 if more than `most` had to be compared. */
  private runSieve({ lead, rounds, limit, data, screen }: Sieve, bytes: number, most: number): number {
    const { kernel, low, high, pairs, pairStride, spans, table, hits } = this;
    const wasm = kernel.exports;
    const spanCount = screen ? this.spansPassing(screen, bytes) : 0;
    if (!screen && !this.arePairsSplit) {
      wasm.splitPairs(low, high, bytes, pairs, pairStride);
      this.arePairsSplit = true;
    }
    kernel.bytes(table, data.length).set(data);
    const count = screen
      ? wasm.siftExact(low, high, spans, spanCount, table + MASK_BYTES, most, hits)
      : wasm.siftInexact(pairs, pairStride, bytes, table + MASK_BYTES, rounds, limit, most, hits);
    return count < 0 ? count : wasm.confirm(low, high, table, limit, lead, hits, count);
  }

  /** Leaves them in `spans`, where the next sieve finds them if it has the same screen. */
  private spansPassing(screen: Uint8Array, bytes: number): number {
    if (this.screened?.by !== screen) {
      const { kernel, low, high, table, spans } = this;
      kernel.bytes(table, screen.length).set(screen);
      this.screened = { by: screen, spanCount: kernel.exports.screenSpans(low, high, bytes, table, spans) };
    }
    return this.screened.spanCount;
  }

  private mismatchesOf(set: LetterSet): number {
    let address = this.planes.get(set);
    if (address !== undefined) return address;
    address = this.kernel.allocate(this.planeBytes);
    this.planes.set(set, address);
    const { sets } = alphabetOf(this.text.type);
    if (set === PADDING) this.kernel.bytes(address, this.planeBytes).fill(0);
    else this.mark(address, (letter) => !letterMatches(sets[letter], set, this.textWildcards));
    return address;
  }

  /** Fills a plane with a test's answer for each letter. */
  private mark(address: number, test: (letter: number) => boolean): void {
    const { kernel, from, packedTo } = this;
    if (this.text.planes) {
      let bases = 0;
      for (let base = 0; base < 4; base++) bases |= Number(test(NUCLEOTIDES.members.charCodeAt(base))) << base;
      kernel.exports.markBases(this.low, this.high, packedTo - from, bases, address);
      const plane = kernel.bytes(address, this.planeBytes);
      const { runs } = this.text.planes;
      for (let run = firstRunPast(runs, from); run < runs.length && runs[run] < packedTo; run += RUN_WORDS) {
        fillBits(
          plane,
          Math.max(runs[run], from) - from,
          Math.min(runs[run + 1], packedTo) - from,
          test(runs[run + 2]),
        );
      }
    }
    const table = kernel.bytes(this.table, BYTES_OF_TABLE.length);
    for (let index = 0; index < table.length; index++) table[index] = test(BYTES_OF_TABLE[index]) ? 0xff : 0;
    kernel.exports.markLetters(this.letters, this.to - packedTo, this.table, address + ((packedTo - from) >> 3));
  }
}

function setBit(plane: Uint8Array, bit: number, value: boolean): void {
  if (value) plane[bit >> 3] |= 1 << (bit & 7);
  else plane[bit >> 3] &= ~(1 << (bit & 7));
}

function fillBits(plane: Uint8Array, from: number, to: number, value: boolean): void {
  let bit = from;
  for (; bit < to && bit % 8 !== 0; bit++) setBit(plane, bit, value);
  if (bit + 8 <= to) {
    plane.fill(value ? 0xff : 0, bit >> 3, to >> 3);
    bit = to & ~7;
  }
  for (; bit < to; bit++) setBit(plane, bit, value);
}
