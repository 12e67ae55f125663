import { AnnotationIndex } from '../../core/annotation/annotation-index';
import { ByteBuffer } from '../../core/formats/output/byte-buffer';
import { addCounts, type RecordCounts } from '../../core/formats/output/counts';
import { chunkWriter } from '../../core/formats/output/layout';
import { type ChunkWriter, Row, type RowContext } from '../../core/formats/output/row';
import type { Kernel } from '../../core/kernel/kernel';
import { digestOf } from '../../core/search/digest';
import { filterHits } from '../../core/search/filter';
import { BYTES_PER_HIT, type SavedHits, saveHits } from '../../core/search/hits';
import { Searcher } from '../../core/search/searcher';
import type { Progress, Setup, TaskInput, TaskOutput } from './protocol';
import { reusableBuffer } from './spares';
import { watchdog } from './watchdog';

/** A task stops after about this much, and another takes over, so that its answer stays small. */
const MOST_ROW_BYTES = 8 << 20;
const MOST_CHUNKS = 128;

/** A worker's tasks for one setup. */
export class SearchTasks {
  private built: Searcher | undefined;
  private tally: Uint32Array | undefined;
  private writing: { context: RowContext; write: ChunkWriter } | undefined;

  constructor(
    private readonly setup: Setup,
    private readonly kernel: Kernel,
  ) {}

  private get searcher(): Searcher {
    this.built ??= new Searcher(this.setup.plan, this.kernel, watchdog, this.setup.chunkHits);
    return this.built;
  }

  survey({ excerpts, from, keep, hurry }: TaskInput<'survey'>, isAbandoned: () => boolean): TaskOutput<'survey'> {
    this.tally ??= new Uint32Array(this.setup.plan.motifs.length);
    const began = performance.now();
    const chunks: TaskOutput<'survey'>['chunks'] = [];
    let { excerpt = 0, ...cursor } = from;
    let letters = 0;
    let room = keep;
    const isEnough = (): boolean => isAbandoned() || chunks.length >= (hurry ? 1 : MOST_CHUNKS);
    do {
      for (const { hits, from: start, to, isLast } of this.searcher.chunks(excerpts[excerpt], cursor, 0)) {
        room -= hits.start.length * BYTES_PER_HIT;
        if (hits.count > 0) {
          const saved = room >= 0 ? saveHits(hits) : undefined;
          chunks.push({ excerpt, from: start, to: to.position, digest: digestOf(hits, this.tally), hits: saved });
        }
        cursor = isLast ? { position: 0, carry: to.carry } : to;
        if (isLast) letters += excerpts[excerpt++].block.length;
        if (isEnough()) break;
      }
    } while (excerpt < excerpts.length && !isEnough());
    const milliseconds = performance.now() - began;
    return { to: { ...cursor, excerpt }, isLast: excerpt === excerpts.length, chunks, letters, milliseconds };
  }

  again({ excerpt, from, to }: TaskInput<'again'>): SavedHits {
    return saveHits(this.searcher.again(excerpt, from, to));
  }

  rows({ excerpt, from, spare }: TaskInput<'rows'>, isAbandoned: () => boolean): TaskOutput<'rows'> {
    const { plan, rows: layout } = this.setup;
    if (!layout) throw new TypeError('the setup has no layout');
    if (!this.writing) {
      const annotation = layout.annotation && new AnnotationIndex(layout.annotation);
      const context = { motifs: plan.motifs, flank: layout.flank, file: layout.file, annotation };
      this.writing = { context, write: chunkWriter(layout.format, context, this.kernel) };
    }
    const { context, write } = this.writing;
    const row = new Row(excerpt, context);
    const counts: RecordCounts[] = [];
    let progress: Progress = { to: from, isLast: false };
    let rows = 0;
    let chunks = 0;
    const out = new ByteBuffer((size) => reusableBuffer(spare, size));
    for (const chunk of this.searcher.chunks(excerpt, from, layout.flank)) {
      const { hits, to, isLast } = chunk;
      progress = { to, isLast };
      if (layout.filter) filterHits(hits, layout.filter, row);
      if (layout.counts) addCounts(counts, excerpt, hits);
      else if (hits.count > 0) {
        write(chunk, row, out);
        rows += hits.count;
      }
      if (isAbandoned() || out.length > MOST_ROW_BYTES || ++chunks >= MOST_CHUNKS) break;
    }
    return { ...progress, bytes: out.written(), rows, counts };
  }
}
