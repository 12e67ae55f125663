// Which part of a session answers each request.
import { withCommas } from '../../core/format-number';
import { type Problem, ProblemError } from '../../core/problem';
import type { Motif } from '../../core/search/options';
import { compareAlgorithms, compareLengths } from '../compare/compare';
import { readMotifList } from '../motif-list/read';
import type { SequenceStore } from '../store/store';
import type { EngineApi } from './api';
import { densityOf } from './density';
import { exportHits } from './export-hits';
import { logoOf } from './logo';
import type { SearchRun } from './search-run';
import type { Current, Session } from './session';

const MOST_LETTERS = 10_000_000;

export function answersOf(session: Session): EngineApi {
  const { files, jobs } = session;
  let lastListed: Motif[] | undefined;
  const about = ({ search }: { search: number }): Current => {
    if (search === session.current.run.state.id) return session.current;
    throw new ProblemError({ kind: 'cancelled', cause: 'A newer search has begun.' });
  };
  const storesOf = async (run: SearchRun): Promise<SequenceStore[]> => {
    await run.whenDone();
    return run.sources.map(({ store }) => store);
  };

  return {
    state: async () => session.state,
    openPaths: ({ paths, type }) => files.openPaths(paths, type),
    openText: async (input) => files.open(input, undefined),
    closeFile: async ({ file }) => void files.close(file),
    setFileType: async ({ file, type }) => void files.setType(file, type),
    async readMotifs({ input, regex }) {
      const warnings: Problem[] = [];
      return { motifs: await readMotifList(input, { regex, warn: (warning) => warnings.push(warning) }), warnings };
    },

    async search({ motifs, listed, options }) {
      if (Array.isArray(listed)) lastListed = listed;
      const more = listed ? lastListed : [];
      if (!more) throw new ProblemError({ kind: 'usage', cause: 'The search names a motif list that was never sent.' });
      return session.search({ motifs: motifs.concat(more), options });
    },
    query: async () => session.current.run.query,
    cancel: async ({ job }) => void (await (job === 'search' ? session.current.run.cancel() : jobs.cancel(job))),

    sequences: async (request) => about(request).listing.page(request),
    rowOfSequence: async (request) => about(request).listing.rowOf(request),
    sequence: async (request) => about(request).listing.row(request.sequence),
    async findSequence({ name }) {
      const sequence = session.catalog.find(name);
      return sequence ? session.current.listing.row(sequence) : null;
    },
    density: async (request) => densityOf(about(request).run, request),
    async letters({ sequence, range }) {
      const { store } = session.catalog.shelfOf(sequence);
      const end = Math.min(range.end, store.lengths[sequence.record]);
      if (end - range.start > MOST_LETTERS) {
        const cause = `At most ${withCommas(MOST_LETTERS)} letters can be taken at once.`;
        throw new ProblemError({ kind: 'limit', cause, remedy: 'Select a shorter range.' });
      }
      return new TextDecoder().decode(store.letters(sequence.record, range.start, end));
    },

    rows: async (request) => about(request).table.rows(request),
    rowAt: async (request) =>
      (await about(request).table.indexFor(request.filter)).rowAt(request.sequence, request.position),
    rowOfHit: async (request) => (await about(request).table.indexFor(request.filter)).rowOfHit(request.hit),
    marks: async (request) => about(request).table.marks(request),

    summary: async (request) => about(request).summary.byMotif(request),
    summaryBySequence: async (request) => about(request).summary.bySequence(request),
    regions: async (request) => about(request).summary.regions(request, session.features),
    logo: async (request) => logoOf(about(request).run, jobs, request),
    genes: async (request) => session.features.genes(request),
    findGenes: async ({ name }) => session.features.findGenes(name),

    async compare({ motif, sample, filter, ...request }) {
      const { run } = about(request);
      const { motifs, options } = run.query;
      const sources = await storesOf(run);
      await jobs.cancel('compare');
      return jobs.run('compare', run.life, (control) =>
        compareAlgorithms({ sources, pattern: motifs[motif].pattern, options, sample, filter }, control),
      );
    },
    async compareLengths(request) {
      const { run } = about(request);
      const sources = await storesOf(run);
      return jobs.run('compare', run.life, ({ signal }) => compareLengths({ sources }, { signal }));
    },

    async exportHits(request) {
      const { run } = about(request);
      await run.whenDone();
      const inputs = files.all.flatMap(({ state }) => state.path ?? []);
      // An export goes on while its user types the next motif. The window itself says what a format leaves out.
      return jobs.run('export', undefined, (control) => {
        control.onProgress(0);
        return exportHits(
          request,
          { run, features: session.features, inputs },
          { ...session.host, ...control, warn: () => {} },
        );
      });
    },
  };
}
