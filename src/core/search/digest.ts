// What the app keeps of a chunk when it has no room for its hits: enough for exact counts and a zoomed-out map.
import { WordList } from '../scan/word-list';
import { type Hits, MINUS, PLUS } from './hits';

/** Cells are this many letters, counted from the start of each record. */
export const CELL_LETTERS = 1024;

/** The words of a cell. The two motifs are signed: see `joinMotifs`. */
export const CELL = { record: 0, index: 1, hits: 2, plus: 3, minus: 4, plusMotif: 5, minusMotif: 6, words: 7 } as const;
export const MIXED = -1;

export interface Digest {
  count: number;
  /** A merged palindrome is in neither of these two counts, but in both of its cell's. */
  plus: number;
  minus: number;
  /** The cells that hold a hit's start, in order. */
  cells: Uint32Array;
  /** Pairs of motif and hits. */
  motifHits: Uint32Array;
}

/** The one motif of `count` hits and some more, or MIXED. */
export function joinMotifs(count: number, motif: number, added: number): number {
  return count === 0 || motif === added ? added : MIXED;
}

/** Kept between chunks, since growing a list costs more than filling it. */
const cells = new WordList();

/** `tally` has a zero for each motif, and is left so. */
export function digestOf(hits: Hits, tally: Uint32Array): Digest {
  const { count, record, start, motif, strand } = hits;
  cells.length = 0;
  const motifs: number[] = [];
  let merged = 0;
  let allPlus = 0;
  for (let hit = 0; hit < count; ) {
    const first = hit;
    const index = Math.floor(start[first] / CELL_LETTERS);
    const end = (index + 1) * CELL_LETTERS;
    let plus = 0;
    let minus = 0;
    let plusMotif = MIXED;
    let minusMotif = MIXED;
    for (; hit < count && start[hit] < end && record[hit] === record[first]; hit++) {
      if (tally[motif[hit]]++ === 0) motifs.push(motif[hit]);
      if (strand[hit] !== MINUS) plusMotif = joinMotifs(plus++, plusMotif, motif[hit]);
      if (strand[hit] !== PLUS) minusMotif = joinMotifs(minus++, minusMotif, motif[hit]);
    }
    for (const word of [record[first], index, hit - first, plus, minus, plusMotif, minusMotif]) cells.push(word);
    merged += plus + minus - (hit - first);
    allPlus += plus;
  }
  const motifHits = Uint32Array.from(motifs.flatMap((index) => [index, tally[index]]));
  for (const index of motifs) tally[index] = 0;
  return { count, plus: allPlus - merged, minus: count - allPlus, cells: cells.view().slice(), motifHits };
}
