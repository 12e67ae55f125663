// One file's search for the app, shared out among the workers.
import type { PlacedBlock } from '../../core/block/block';
import type { Excerpt } from '../../core/block/excerpt';
import { reachOf } from '../../core/search/searcher';
import type { Pool } from '../pool/pool';
import type { SurveyedChunk } from '../pool/protocol';
import { scanInOrder } from '../search/scan-in-order';
import type { Searched } from './results';

/** Sending a task can cost more than scanning a block, so a task gets as many blocks as take about this long. */
const TASK_MILLISECONDS = 4;
const MOST_BLOCKS = 16;

export interface Surveyed {
  chunks: (SurveyedChunk & { block: PlacedBlock })[];
  /** Of the blocks that this finishes. */
  letters: number;
}

/** The file's chunks in order, a few at a time. `room` is how many bytes of hits a task may bring back. */
export async function* surveyFile(
  { store: { chain }, setup }: Searched,
  pool: Pool,
  signal: AbortSignal,
  room: () => number,
): AsyncGenerator<Surveyed> {
  const reach = reachOf(setup.plan, 0);
  let blocksEach = 1;
  function* batches(): Generator<Excerpt[]> {
    for (let next = 0; next < chain.blocks.length; ) {
      const blocks = chain.blocks.slice(next, next + blocksEach);
      next += blocks.length;
      yield blocks.map((block) => chain.excerpt(block, reach));
    }
  }
  const scans = scanInOrder(batches(), pool.depth, (excerpts, from) => {
    // The very first hits come back as soon as they are found, to be on screen at once.
    const hurry = excerpts[0].block === chain.blocks[0] && from.position === 0;
    return pool.run('survey', { excerpts, from, keep: room(), hurry }, signal, setup);
  });
  for await (const [excerpts, { chunks, letters, isLast, milliseconds }] of scans) {
    const fitting = isLast ? Math.floor((excerpts.length * TASK_MILLISECONDS) / milliseconds) : 1;
    blocksEach = Math.max(1, Math.min(fitting, 2 * blocksEach, MOST_BLOCKS));
    yield { chunks: chunks.map((chunk) => ({ ...chunk, block: excerpts[chunk.excerpt].block })), letters };
  }
}
