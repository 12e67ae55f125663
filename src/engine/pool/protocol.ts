// What passes between the pool and its workers.
import type { SequenceType } from '../../core/alphabet/alphabet';
import type { AnnotationData } from '../../core/annotation/data';
import type { Excerpt } from '../../core/block/excerpt';
import type { PackedPiece } from '../../core/formats/fasta/pack';
import type { RecordCounts } from '../../core/formats/output/counts';
import type { Layout } from '../../core/formats/output/layout';
import type { Outcome } from '../../core/problem';
import type { Digest } from '../../core/search/digest';
import type { RecordFilter } from '../../core/search/filter';
import type { SavedHits } from '../../core/search/hits';
import type { Plan } from '../../core/search/plan';
import type { Cursor } from '../../core/search/searcher';

/** A stretch of FASTA text that can be read on its own. */
export interface Piece {
  text: { fd: number; position: number; label: string } | Uint8Array;
  length: number;
  atLineStart: boolean;
  atFileEnd: boolean;
}

export interface RowSetup extends Layout {
  file: string | undefined;
  annotation: AnnotationData[] | undefined;
  filter: RecordFilter | undefined;
}

/** What many tasks have in common. A worker is sent it once, and keeps what it builds from it. */
export interface Setup {
  plan: Plan;
  chunkHits?: number;
  rows?: RowSetup;
}

/** How far a task got in its excerpt. */
export interface Progress {
  to: Cursor;
  isLast: boolean;
}

export interface SurveyedChunk {
  from: Cursor;
  to: number;
  digest: Digest;
  hits: SavedHits | undefined;
}

/** `excerpt` counts within a survey's own, and is 0 if absent. */
type SurveyCursor = Cursor & { excerpt?: number };

interface Survey extends Progress {
  to: SurveyCursor;
  chunks: (SurveyedChunk & { excerpt: number })[];
  /** Of the excerpts that it finished. */
  letters: number;
  milliseconds: number;
}

export interface Tasks {
  /** With `reusable`, the block goes into `spare` if it fits, or else into a buffer with room to be used again. */
  pack(input: { piece: Piece; type: SequenceType; reusable: boolean; spare?: SharedArrayBuffer }): PackedPiece;
  /** Counts hits for the app, in excerpts that follow each other. The hits come too, up to `keep` bytes of them. */
  survey(input: { excerpts: Excerpt[]; from: SurveyCursor; keep: number; hurry: boolean }): Survey;
  again(input: { excerpt: Excerpt; from: Cursor; to: number }): SavedHits;
  rows(input: {
    excerpt: Excerpt;
    from: Cursor;
    spare?: SharedArrayBuffer;
  }): Progress & { bytes: Uint8Array; rows: number; counts: RecordCounts[] };
}

export type TaskInput<Name extends keyof Tasks> = Parameters<Tasks[Name]>[0];
export type TaskOutput<Name extends keyof Tasks> = ReturnType<Tasks[Name]>;

/** A worker holds this many tasks, so that it never waits for the next. */
export const TASKS_PER_WORKER = 3;

export interface WorkerData {
  abandoned: Int32Array;
  inBackground: boolean;
}

export interface Order {
  /** Counts up from 1 on each worker. The pool abandons a task by storing this at `id % TASKS_PER_WORKER` of `abandoned`. */
  id: number;
  name: keyof Tasks;
  input: unknown;
  /** Which of the worker's setups to use, and a new one to put there. */
  slot: number;
  setup: Setup | undefined;
}

export type Answer = Outcome<unknown>;
