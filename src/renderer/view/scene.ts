// What the sequence view draws, and the questions that fetch it.
import type { Gene } from '../../core/annotation/types';
import type { Motif } from '../../core/search/options';
import type { Mark, Range, SequenceRef, SequenceRow } from '../../preload/contract';
import { askBins } from '../bridge/ask-bins';
import { useAnswer, useReply } from '../bridge/use-answer';
import type { Bins } from '../drawing/density';
import { spanOf } from '../range';
import { chosenFilter, sameSequence, shownRange } from '../state/selectors';
import { resultsRevision, useStore } from '../state/store';
import { useDerived } from '../state/use-derived';

export interface Scene {
  row: SequenceRow;
  range: Range;
  motifs: Motif[];
  density?: Bins;
  /** Null when there are too many to draw one by one. */
  marks?: Mark[] | null;
  letters?: { start: number; text: string };
  annotated: boolean;
  genes?: Gene[] | null;
  /** The engine has answered every question. */
  complete: boolean;
}

const MOST_MARKS = 1500;
const MOST_GENES = 800;
/** Masked stretches are shaded from this close. */
const MOST_LETTERS = 16_384;
const FINEST_BAR_PIXELS = 4;

/** A range around the one in view that changes only now and then, so that panning and zooming draw from memory. */
function surroundings(range: Range, length: number): { range: Range; tile: number } {
  const tile = 2 ** Math.ceil(Math.log2(Math.max(4, spanOf(range))));
  const step = tile / 4;
  const start = Math.max(0, (Math.floor(range.start / step) - 1) * step);
  return { range: { start, end: Math.min(length, (Math.ceil(range.end / step) + 1) * step) }, tile };
}

/** What must change for a scene to look different. */
export function drawnParts({ row, range, motifs, density, marks, letters, annotated, genes }: Scene): unknown[] {
  const names = marks?.length ? motifs : undefined;
  return [
    row.length,
    row.type,
    row.circular,
    range,
    names,
    density,
    marks,
    letters?.start,
    letters?.text,
    annotated,
    genes,
  ];
}

export function useScene(row: SequenceRow, width: number): Scene {
  const { sequence } = row;
  const inView = useDerived(shownRange);
  const search = useStore((state) => state.engine.search.id);
  const revision = useStore(resultsRevision);
  const annotation = useStore((state) => state.engine.annotation);
  const motifs = useStore((state) => state.query.motifs);
  const motif = useStore((state) => chosenFilter(state).motif);
  const { range, tile } = surroundings(inView, row.length);
  const bins = Math.max(1, Math.ceil(((spanOf(range) / tile) * width) / FINEST_BAR_PIXELS));
  const any = row.length > 0 && width > 0;

  const density = useReply(askBins, any ? { search, sequence, range, bins, motif } : null, revision);
  const marks = useAnswer('marks', any ? { search, sequence, range, limit: MOST_MARKS, motif } : null, revision);
  const letters = useAnswer('letters', any && tile <= MOST_LETTERS ? { sequence, range } : null, search);
  const genes = useAnswer('genes', any && annotation > 0 ? { sequence, range, limit: MOST_GENES } : null, annotation);

  const ofThis = <Value>(answer: { value?: Value; request?: { sequence: SequenceRef } }): Value | undefined =>
    sameSequence(answer.request?.sequence, sequence) ? answer.value : undefined;
  const text = ofThis(letters);
  return {
    row,
    range: inView,
    motifs,
    density: ofThis(density),
    marks: ofThis(marks),
    letters: text === undefined ? undefined : { start: letters.request?.range.start ?? 0, text },
    annotated: annotation > 0,
    genes: ofThis(genes),
    complete: ![density, marks, letters, genes].some(({ waiting }) => waiting),
  };
}
