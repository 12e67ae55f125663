import { setMaxListeners } from 'node:events';
import type { SequenceType } from '../../core/alphabet/alphabet';
import { type Outcome, outcomeOf, ProblemError, toProblem } from '../../core/problem';
import { CELL } from '../../core/search/digest';
import type { Query } from '../../core/search/options';
import { methodsOf, planSearch } from '../../core/search/plan';
import type { Setup } from '../pool/protocol';
import type { SearchState } from './api';
import type { Catalog } from './catalog';
import { idleSearch } from './idle-search';
import { breathe } from './jobs';
import type { Host } from './open-file';
import { Results, type Searched } from './results';
import { type Surveyed, surveyFile } from './survey';

/** Two million hits. Of further ones only the counts are kept. */
export const HIT_BYTES = 50_000_000;

/** One query on one set of files. */
export class SearchRun {
  readonly state: SearchState;
  readonly sources: Searched[] = [];
  readonly results: Results;
  /** Hits for each sequence, by the catalog's numbers. */
  readonly sequenceHits: Float64Array;
  /** Aborts when a newer search replaces this one. */
  readonly life: AbortSignal;
  private readonly lifeController = new AbortController();
  private readonly scanning = new AbortController();
  private readonly finished: Promise<void>;
  private room: number;

  constructor(
    id: number,
    readonly query: Query,
    readonly catalog: Catalog,
    private readonly host: Host & { hitBytes: number },
    private readonly onChange: (urgent: boolean) => void,
  ) {
    const idle = query.motifs.length === 0 || catalog.shelves.length === 0;
    this.state = { ...idleSearch(id, query.motifs.length), status: idle ? 'idle' : 'running' };
    this.life = this.lifeController.signal;
    setMaxListeners(0, this.life);
    this.results = new Results(host.pool, this.life);
    this.sequenceHits = new Float64Array(catalog.lengths.length);
    this.room = host.hitBytes;
    this.finished = idle ? Promise.resolve() : this.run();
  }

  /** Stops looking. The hits so far stay, and the state says that they are not all. */
  async cancel(): Promise<void> {
    this.scanning.abort();
    await this.finished;
  }

  end(): void {
    this.scanning.abort();
    this.lifeController.abort();
  }

  /** Waits for the final counts, and throws if there will be none. */
  async whenDone(): Promise<void> {
    await this.finished;
    this.life.throwIfAborted();
    if (this.state.status === 'done') return;
    throw new ProblemError({
      kind: 'usage',
      cause: 'This needs a search that ran to its end.',
      remedy: 'Search again.',
    });
  }

  private async run(): Promise<void> {
    const { state } = this;
    const began = performance.now();
    try {
      // In a burst of edits, all but the last end here.
      await breathe(this.scanning.signal);
      await this.plan();
      this.onChange(false);
      const letters = this.sources.reduce((sum, { store }) => sum + store.letterCount, 0);
      for (const source of this.sources) await this.scan(source, letters);
      Object.assign(state, { status: 'done', progress: 1 });
    } catch (error) {
      Object.assign(
        state,
        this.scanning.signal.aborted ? { status: 'cancelled' } : { status: 'failed', error: toProblem(error) },
      );
      this.scanning.abort();
    }
    state.milliseconds = performance.now() - began;
    if (!this.life.aborted) this.onChange(true);
  }

  private async plan(): Promise<void> {
    const { state, sources } = this;
    const setups = new Map<SequenceType, Outcome<Setup>>();
    for (const shelf of this.catalog.shelves) {
      const { type, name, lengths } = shelf.store;
      const setup =
        setups.get(type) ??
        (await outcomeOf(() => ({ plan: planSearch(this.query, type), chunkHits: this.host.chunkHits })));
      setups.set(type, setup);
      if (setup.ok) {
        sources.push({ ...shelf, setup: setup.value });
        state.sequencesSearched += lengths.length;
      } else state.leftOut.push({ ...setup.problem, file: name });
    }
    if (sources.length === 0) throw new ProblemError({ ...state.leftOut.splice(0)[0], file: undefined });
    state.method = [...new Set(sources.flatMap(({ setup }) => methodsOf(setup.plan)))].join(' + ');
  }

  private async scan(source: Searched, letters: number): Promise<void> {
    const { state } = this;
    const room = (): number => Math.min(this.room, this.host.hitBytes / 8);
    for await (const surveyed of surveyFile(source, this.host.pool, this.scanning.signal, room)) {
      const hadHits = state.hits > 0;
      for (const chunk of surveyed.chunks) this.add(chunk, source);
      if (letters > 0) state.progress += surveyed.letters / letters;
      this.scanning.signal.throwIfAborted();
      this.onChange(!hadHits && state.hits > 0);
    }
  }

  private add(chunk: Surveyed['chunks'][number], source: Searched): void {
    const { state, sequenceHits } = this;
    const { count, plus, minus, cells, motifHits } = chunk.digest;
    const hits = this.room > 0 ? chunk.hits : undefined;
    this.room -= hits?.buffer.byteLength ?? 0;
    this.results.chunks.push({ ...chunk, hits, source, firstHit: state.hits });
    state.hits += count;
    state.plus += plus;
    state.minus += minus;
    for (let pair = 0; pair < motifHits.length; pair += 2) state.motifHits[motifHits[pair]] += motifHits[pair + 1];
    for (let cell = 0; cell < cells.length; cell += CELL.words) {
      const sequence = source.first + cells[cell + CELL.record];
      if (sequenceHits[sequence] === 0) state.sequencesWithHits++;
      sequenceHits[sequence] += cells[cell + CELL.hits];
    }
  }
}
