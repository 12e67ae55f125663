// The app's engine: the open files, and the current search over them.
import { DEFAULT_OPTIONS, type Query } from '../../core/search/options';
import { Pool } from '../pool/pool';
import type { EngineState } from './api';
import { Catalog } from './catalog';
import { Features } from './features';
import { Files } from './files';
import { Jobs } from './jobs';
import { Listing } from './listing';
import { collectGarbage, sequenceMemory } from './memory';
import type { Host, OpenFile } from './open-file';
import { HIT_BYTES, SearchRun } from './search-run';
import { Summary } from './summary';
import { TableView } from './table-view';

export type Limits = Partial<Host & { hitBytes: number }>;

/** A search, with what answers questions about it. */
export interface Current {
  run: SearchRun;
  listing: Listing;
  summary: Summary;
  table: TableView;
}

const STATE_INTERVAL = 100;
/** While a folder is loading, the search starts again this often rather than for each file. */
const REFRESH_INTERVAL = 300;
/** Closing a small file frees too little to be worth new workers. */
const WORTH_FREEING = 8 << 20;

export class Session {
  readonly host: Required<Pick<Limits, 'pool' | 'memoryLimit' | 'hitBytes'>> & Limits;
  readonly files: Files;
  readonly jobs = new Jobs(() => this.publish(false));
  catalog = new Catalog([]);
  features = new Features([], this.catalog, 0);
  current: Current;
  private searches = 0;
  private stateTimer: NodeJS.Timeout | undefined;
  private refreshTimer: NodeJS.Timeout | undefined;
  private freeTimer: NodeJS.Timeout | undefined;

  constructor(
    private readonly onState: (state: EngineState) => void,
    limits: Limits = {},
  ) {
    const pool = new Pool(undefined, { inBackground: true });
    this.host = { pool, memoryLimit: sequenceMemory(), hitBytes: HIT_BYTES, ...limits };
    this.files = new Files(this.host, {
      onProgress: () => this.publish(false),
      onSettled: () => this.settled(),
      onDropped: (file) => this.dropped(file),
    });
    this.current = this.start({ motifs: [], options: DEFAULT_OPTIONS });
  }

  get state(): EngineState {
    const { features } = this;
    const files = this.files.all.map(({ state }) => {
      const warning = features.warnings.get(state.id);
      return warning ? { ...state, warnings: [...state.warnings, warning] } : state;
    });
    return {
      files,
      search: this.current.run.state,
      jobs: this.jobs.progress(),
      annotation: features.inUse ? features.version : 0,
    };
  }

  /** Replaces the current search, and returns the new one's id. */
  search(query: Query): number {
    this.current.run.end();
    void this.jobs.cancel('filter');
    this.current = this.start(query);
    this.publish(true);
    return this.current.run.state.id;
  }

  private start(query: Query): Current {
    const { jobs } = this;
    const run = new SearchRun(this.searches++, query, this.catalog, this.host, (urgent) => this.publish(urgent));
    return {
      run,
      listing: new Listing(run),
      summary: new Summary(run, jobs),
      table: new TableView(run.results, this.features, jobs),
    };
  }

  private settled(): void {
    if (this.files.all.every(({ state }) => state.status !== 'loading')) this.refresh();
    else this.refreshTimer ??= setTimeout(() => this.refresh(), REFRESH_INTERVAL);
  }

  private dropped({ bytes, features }: OpenFile): void {
    this.refresh();
    if (bytes < WORTH_FREEING && !features) return;
    // A little later, when the jobs that still hold the file have wound down.
    clearTimeout(this.freeTimer);
    this.freeTimer = setTimeout(async () => {
      await this.host.pool.renew();
      this.host.pool.warmUp(2);
      await collectGarbage();
    }, 100);
  }

  /** Brings the sequences, the features and the search up to date with the files. */
  private refresh(): void {
    clearTimeout(this.refreshTimer);
    this.refreshTimer = undefined;
    const { all } = this.files;
    const ready = all.flatMap(({ id, store }) => (store ? [{ file: id, store }] : []));
    const { shelves } = this.catalog;
    const same = ready.length === shelves.length && ready.every(({ store }, index) => store === shelves[index].store);
    if (!same) this.catalog = new Catalog(ready);
    this.features = new Features(all, this.catalog, this.features.version + 1);
    if (same) {
      this.current.table = new TableView(this.current.run.results, this.features, this.jobs);
      this.publish(true);
    } else this.search(this.current.run.query);
  }

  private publish(urgent: boolean): void {
    if (!urgent) {
      // Each state carries a count for every motif, so long lists are sent less often.
      this.stateTimer ??= setTimeout(
        () => this.publish(true),
        STATE_INTERVAL + this.current.run.query.motifs.length / 500,
      );
      return;
    }
    clearTimeout(this.stateTimer);
    this.stateTimer = undefined;
    this.onState(this.state);
  }
}
