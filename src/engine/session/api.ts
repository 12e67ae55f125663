// What the engine answers. Types only, so that the window can share them. Coordinates are 0-based and half-open.
import type { SequenceType } from '../../core/alphabet/alphabet';
import type { Gene, HitLabel, Region } from '../../core/annotation/types';
import type { Comparison, LengthProfile } from '../../core/compare/report';
import type { Problem } from '../../core/problem';
import type { Motif, Query } from '../../core/search/options';
import type { Input } from '../input/source';
import type { ExportRequest, JobKind, Range, Requests, SequenceRef } from './requests';

export interface FileState {
  id: number;
  name: string;
  /** Absent for pasted text. */
  path?: string;
  role: 'sequence' | 'annotation';
  status: 'loading' | 'ready' | 'failed';
  /** 0 to 1. */
  progress: number;
  format?: string;
  type?: SequenceType;
  typeOverride?: SequenceType;
  sequences: number;
  letters: number;
  /** Features in use from this file: an annotation's, or a GenBank file's own. */
  features: number;
  warnings: Problem[];
  error?: Problem;
}

export interface SearchState {
  /** Grows with each search, also with one that the engine starts because the files changed. */
  id: number;
  /** `idle` has no motif or no file to search. Only `done` has final counts. */
  status: 'idle' | 'running' | 'done' | 'cancelled' | 'failed';
  progress: number;
  hits: number;
  /** Merged palindromes are in neither count. */
  plus: number;
  minus: number;
  sequencesWithHits: number;
  sequencesSearched: number;
  /** Hits for each motif, in the order given. */
  motifHits: Float64Array;
  milliseconds: number;
  /** The method in use, in a user's words: "SIMD kernel". */
  method: string;
  /** Files whose sequence type a motif does not fit. */
  leftOut: Problem[];
  error?: Problem;
}

export interface EngineState {
  files: FileState[];
  search: SearchState;
  /** The progress, 0 to 1, of each long job that is running beside the search. */
  jobs: Partial<Record<JobKind, number>>;
  /** Grows when the features in use change; 0 while there are none. */
  annotation: number;
}

export interface SequenceRow {
  sequence: SequenceRef;
  name: string;
  description: string;
  length: number;
  type: SequenceType;
  circular: boolean;
  hits: number;
}

export interface Page<Row> {
  total: number;
  rows: Row[];
}

/**
 * Exact counts of hit starts. Bin i covers `start + i * binWidth` and the next `binWidth` letters. The engine rounds
 * the bins to whole letters or to its own grid, so they cover at least the range asked for, in about as many bins.
 */
export interface Density {
  start: number;
  binWidth: number;
  /** A merged palindrome counts on both strands. */
  plus: Uint32Array;
  minus: Uint32Array;
  /** Hits in each bin, a merged palindrome counting once. */
  hits: Uint32Array;
  /** The motif of a bin's hits, or -1 where there are none or they are of several motifs. */
  plusMotif: Int32Array;
  minusMotif: Int32Array;
  /** The share of each bin that is N, 0 to 1. */
  gaps: Float32Array;
}

/** A hit over the origin has `end` past its sequence's length. */
export interface Mark extends Range {
  /** The hit's index among all of the search's hits: its identity, and its row in the unfiltered table. */
  hit: number;
  motif: number;
  strand: '+' | '-' | '.';
  mismatches: number;
  /** The mismatching letters, as offsets into the match in reading direction. */
  mismatchOffsets: number[];
}

export interface HitRow extends Mark {
  sequence: SequenceRef;
  sequenceName: string;
  /** In reading direction. */
  upstream: string;
  matched: string;
  downstream: string;
  label?: HitLabel;
}

export interface SummaryRow {
  motif: number;
  /** Absent in a row that adds up all sequences. */
  sequence?: SequenceRef;
  sequenceName?: string;
  letters: number;
  hits: number;
  /** Distinct starts and ends: a palindromic site is one. */
  sites: number;
  plus: number;
  minus: number;
  /** Hits expected if letters were independent, at the sequences' own frequencies; null where that does not apply. */
  expected: number | null;
}

export interface Logo {
  /** The letters that `counts` has a column for. */
  letters: string;
  /** For each position of the match, in reading direction, how often each letter stood there. */
  counts: number[][];
  /** The hits counted. A motif of varying length counts those of its commonest length. */
  hits: number;
  /** The hits of other lengths. */
  otherLengths: number;
}

export interface Answers {
  state: EngineState;
  /** The new file's id, at once. Its progress and fate arrive in the state. */
  openText: number;
  /** Also cancels a file that is loading. */
  closeFile: undefined;
  setFileType: undefined;
  /** The new search's id, at once. With no motifs it clears the hits. */
  search: number;
  cancel: undefined;
  sequences: Page<SequenceRow> & { longest: number };
  /** The sequence's place in that list, or -1 if it is hidden. */
  rowOfSequence: number;
  sequence: SequenceRow;
  findSequence: SequenceRow | null;
  density: Density;
  /** The file's own letters on the forward strand, ten million at most. */
  letters: string;
  /** While a search runs, the rows are those found so far, and keep their places. */
  rows: Page<HitRow>;
  /** The first row at or after a position; the number of rows if there is none. */
  rowAt: number;
  /** The hit's row, or -1 if the filter hides it. */
  rowOfHit: number;
  /** The hits that overlap the range, or null if there are more than `limit`. */
  marks: Mark[] | null;
  /** A row for each motif, over one sequence or all. */
  summary: Page<SummaryRow>;
  /** A row for each sequence, for one motif. */
  summaryBySequence: Page<SummaryRow>;
  logo: Logo | null;
  regions: Record<Region, number> | null;
  /** The genes that overlap the range, or null if there are more than `limit`. */
  genes: Gene[] | null;
  findGenes: (Gene & { sequence: SequenceRef })[];
  compare: Comparison;
  compareLengths: LengthProfile;
}

export type WindowRequests = { [Name in keyof Requests]: (request: Requests[Name]) => Promise<Answers[Name]> };

/** Only the main process, which has the dialogs, passes paths. */
export interface PathRequests {
  /** Opens sequence and annotation files, and those in a folder. A file that is open already is read again. */
  openPaths(request: { paths: string[]; type?: SequenceType }): Promise<number[]>;
  readMotifs(request: { input: Input; regex: boolean }): Promise<{ motifs: Motif[]; warnings: Problem[] }>;
  exportHits(request: ExportRequest & { path: string }): Promise<{ rows: number }>;
}

export type EngineApi = WindowRequests & PathRequests & { query(request: undefined): Promise<Query> };
