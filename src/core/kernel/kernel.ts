interface Counter {
  readonly value: number;
}

/** What assembly/index.ts exports; each function is described there. Booleans come back as 0 or 1. */
export interface KernelExports {
  memory: { buffer: ArrayBuffer; grow(pages: number): number };
  splitFasta(
    text: number,
    end: number,
    isLetter: number,
    starts: number,
    headers: number,
    headerStarts: number,
    idHashes: number,
    longestHeader: number,
    atLineStart: boolean,
    atFileEnd: boolean,
    careful: boolean,
  ): number;
  letterCount: Counter;
  segmentCount: Counter;
  lineCount: Counter;
  faultOffset: Counter;
  joinCount: Counter;
  firstJoinLine: Counter;
  packPlanes(
    letters: number,
    count: number,
    fourthBase: number,
    low: number,
    high: number,
    lowerCase: number,
    runs: number,
    maxRuns: number,
  ): number;
  hasLowerCase: Counter;
  allInTable(letters: number, count: number, table: number): number;
  markBases(low: number, high: number, count: number, bases: number, out: number): void;
  markLetters(letters: number, count: number, table: number, out: number): void;
  unpackPlanes(low: number, high: number, lowerCase: number, count: number, fourthBase: number, out: number): void;
  sortHits(hits: number, count: number, spare: number): number;
  placeSegment(
    first: number,
    last: number,
    ownEnd: number,
    end: number,
    shift: number,
    record: number,
    recordLength: number,
    anchors: number,
    columns: number,
    room: number,
    placed: number,
  ): number;
  placedCount: Counter;
  joinRows(
    columns: number,
    room: number,
    first: number,
    end: number,
    pieces: number,
    pieceStarts: number,
    namePiece: number,
    motifPieces: number,
    firstTail: number,
    tailStep: number,
    lettersShift: number,
    complements: number,
    rows: number,
  ): number;
  splitPairs(low: number, high: number, bytes: number, pairs: number, stride: number): void;
  screenSpans(low: number, high: number, bytes: number, tables: number, spans: number): number;
  siftExact(
    low: number,
    high: number,
    spans: number,
    count: number,
    tables: number,
    most: number,
    places: number,
  ): number;
  siftInexact(
    pairs: number,
    stride: number,
    bytes: number,
    tables: number,
    rounds: number,
    limit: number,
    most: number,
    places: number,
  ): number;
  confirm(low: number, high: number, masks: number, limit: number, lead: number, places: number, count: number): number;
  scanExact(program: number, rounds: number, from: number, to: number, hits: number): number;
  scanInexact(program: number, rounds: number, limit: number, from: number, to: number, hits: number): number;
}

const PAGE = 65_536;
/** Addresses come back from the kernel as signed numbers. */
const MOST_BYTES = 2 ** 31;
/** The kernels load and store whole vectors, and so run a little past their data. */
const SLACK = 128;

/** One thread's WebAssembly instance. Its memory is an arena that each task starts afresh. */
export class Kernel {
  /** The first page holds the kernels' own data. */
  private top = PAGE;
  private buffer: ArrayBuffer;

  /** `copy` does what `target.set(source)` does, which in V8 is slow to or from shared memory. */
  constructor(
    readonly exports: KernelExports,
    readonly copy: (source: Uint8Array, target: Uint8Array) => void,
  ) {
    this.buffer = exports.memory.buffer;
  }

  /** Frees everything from an address on; by default, all. */
  release(address = PAGE): void {
    this.top = address;
  }

  /** Returns an address. Views taken before this call may no longer be valid. */
  allocate(bytes: number): number {
    const address = this.top;
    this.top += Math.ceil((bytes + SLACK) / 64) * 64;
    const { memory } = this.exports;
    if (this.top > MOST_BYTES) throw new RangeError('a task needs more than 2 GiB of memory');
    const missing = this.top - this.buffer.byteLength;
    if (missing > 0) {
      memory.grow(Math.ceil(missing / PAGE));
      this.buffer = memory.buffer;
    }
    return address;
  }

  copyIn(bytes: Uint8Array): number {
    const address = this.allocate(bytes.length);
    this.copy(bytes, this.bytes(address, bytes.length));
    return address;
  }

  bytes(address: number, count: number): Uint8Array {
    return new Uint8Array(this.buffer, address, count);
  }

  words(address: number, count: number): Uint32Array {
    return new Uint32Array(this.buffer, address, count);
  }
}
