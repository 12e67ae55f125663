// What the window may ask of the engine. Coordinates are 0-based and half-open.
import { z } from 'zod';
import { SEQUENCE_TYPES } from '../../core/alphabet/alphabet';
import { REGIONS } from '../../core/annotation/types';
import { OUTPUT_FORMATS } from '../../core/formats/output/formats';
import { MAX_FLANK_LETTERS } from '../../core/limits';
import { FILTERS } from '../../core/matchers/matcher';
import { ALGORITHMS } from '../../core/search/options';

const count = z.number().int().nonnegative();

/** `file` is an open file's id, and `record` the sequence's index in it. */
const sequence = z.object({ file: count, record: count });
const range = z.object({ start: count, end: count });
const page = { offset: count, count: count.max(100_000) };

/** Names the search that a question is about. Once a newer one has begun, the question fails as `cancelled`. */
const search = count;

export const motifSchema = z.object({ name: z.string(), pattern: z.string() });

export const optionsSchema = z.object({
  mismatches: count,
  plusOnly: z.boolean(),
  circular: z.boolean(),
  regex: z.boolean(),
  skipMasked: z.boolean(),
  textWildcards: z.boolean(),
  mergePalindromes: z.boolean(),
  noOverlap: z.boolean(),
  algorithm: z.enum(ALGORITHMS),
});

/** Every part that is given must hold. `range` keeps the hits that overlap it, and needs `sequence`. */
export const filterSchema = z.object({
  sequence: sequence.optional(),
  range: range.optional(),
  motif: count.optional(),
  strand: z.enum(['+', '-']).optional(),
  mismatches: count.optional(),
  region: z.enum(REGIONS).optional(),
  gene: z.string().optional(),
});

const listing = {
  sort: z.enum(['file', 'name', 'length', 'hits', 'density']),
  nameContains: z.string(),
  onlyWithHits: z.boolean(),
};

export const exportSchema = z.object({
  search,
  filter: filterSchema,
  format: z.enum(OUTPUT_FORMATS),
  flank: count.max(MAX_FLANK_LETTERS),
  counts: z.boolean(),
});

const JOB_KINDS = ['search', 'export', 'compare', 'summary', 'filter'] as const;

/** The requests that name no path, and so may come straight from the window. */
export const requestSchemas = {
  state: z.void(),
  openText: z.object({ name: z.string(), text: z.string() }),
  closeFile: z.object({ file: count }),
  setFileType: z.object({ file: count, type: z.enum(SEQUENCE_TYPES).optional() }),
  /** `listed` is searched after `motifs`. A list can be long, so it is sent once, and from then on is `same`. */
  search: z.object({
    motifs: z.array(motifSchema),
    listed: z.union([z.literal('same'), z.array(motifSchema)]).optional(),
    options: optionsSchema,
  }),
  cancel: z.object({ job: z.enum(JOB_KINDS) }),
  sequences: z.object({ search, ...listing, ...page }),
  rowOfSequence: z.object({ search, ...listing, sequence }),
  sequence: z.object({ search, sequence }),
  findSequence: z.object({ name: z.string() }),
  density: z.object({ search, sequence, range, bins: count.min(1).max(16_384), motif: count.optional() }),
  letters: z.object({ sequence, range }),
  rows: z.object({ search, filter: filterSchema, ...page, context: count.max(1000) }),
  rowAt: z.object({ search, filter: filterSchema, sequence, position: count }),
  rowOfHit: z.object({ search, filter: filterSchema, hit: count }),
  marks: z.object({ search, sequence, range, limit: count.max(100_000), motif: count.optional() }),
  summary: z.object({ search, sequence: sequence.optional(), ...page }),
  summaryBySequence: z.object({ search, motif: count, ...page }),
  logo: z.object({ search, motif: count, sequence: sequence.optional() }),
  regions: z.object({ search, sequence: sequence.optional() }),
  genes: z.object({ sequence, range, limit: count.max(100_000) }),
  findGenes: z.object({ name: z.string() }),
  /** `sample` is how many letters to take, or all when absent. */
  compare: z.object({ search, motif: count, sample: count.optional(), filter: z.enum(FILTERS).optional() }),
  compareLengths: z.object({ search }),
};

export type Requests = { [Name in keyof typeof requestSchemas]: z.infer<(typeof requestSchemas)[Name]> };
export type SequenceRef = z.infer<typeof sequence>;
export type Range = z.infer<typeof range>;
export type HitFilter = z.infer<typeof filterSchema>;
export type ExportRequest = z.infer<typeof exportSchema>;
export type JobKind = (typeof JOB_KINDS)[number];
