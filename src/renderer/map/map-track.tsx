import { type PointerEvent, type ReactElement, useState } from 'react';
import type { Mark, Range, SequenceRow } from '../../preload/contract';
import { askBins } from '../bridge/ask-bins';
import { call } from '../bridge/call';
import { useReply } from '../bridge/use-answer';
import { type Hover, HoverCard } from '../controls/hover-card';
import { DRAG_PIXELS, pointIn } from '../controls/pointer';
import { binAt, binRange, describeBin } from '../drawing/density';
import { Plot } from '../drawing/plot';
import type { Axis } from '../drawing/ruler';
import type { Box, Point } from '../drawing/surface';
import { counted, rangeText } from '../format';
import { around, clamp, middleOf, spanOf } from '../range';
import { showFeature, showRange } from '../state/navigation';
import { sameSequence, shownRange } from '../state/selectors';
import { useStore } from '../state/store';
import { useDerived } from '../state/use-derived';
import { drawTrack, type MapScale, planTrack } from './track';

const SNAP_PIXELS = 4;
const CLICK_ZOOM = 25;

/** The track's place in its cell, with room on the left for the strands' signs. */
export function trackBox(width: number, height: number): Box {
  return { x: 18, y: 0, width: Math.max(2, width - 18 - 14), height };
}

function Bracket({ range, axis }: { range: Range; axis: Axis }): ReactElement {
  return (
    <div className="map-window" style={{ left: axis(middleOf(range)), width: axis(range.end) - axis(range.start) }} />
  );
}

/** Where the sequence view is, and the selected hit. Apart from the track, so that panning does not repaint it. */
function Overlay({ row, axis }: { row: SequenceRow; axis: Axis }): ReactElement {
  const { range } = useDerived((state) =>
    sameSequence(row.sequence, state.shown?.sequence) ? { range: shownRange(state) } : {},
  );
  const hit = useStore(({ selectedHit }) =>
    sameSequence(row.sequence, selectedHit?.sequence) ? selectedHit : undefined,
  );
  return (
    <>
      {range && spanOf(range) < row.length && <Bracket range={range} axis={axis} />}
      {hit && <div className={hit.strand === '-' ? 'map-pin minus' : 'map-pin'} style={{ left: axis(hit.start) }} />}
    </>
  );
}

interface MapTrackProps {
  row: SequenceRow;
  scale: MapScale;
  width: number;
  height: number;
}

export function MapTrack({ row, scale, width, height }: MapTrackProps): ReactElement {
  const search = useStore((state) => state.engine.search.id);
  const status = useStore((state) => state.engine.search.status);
  const box = trackBox(width, height);
  const track = planTrack(search, row, scale, box);
  const { axis, ticks } = track;
  const density = useReply(askBins, track.request, `${status} ${row.hits}`).value;
  const drawnHits = density?.hits.reduce((sum, hits) => sum + hits, 0) ?? 0;
  // Without hits, one search's bins look like the next one's.
  const drawnBins = drawnHits > 0 ? density : `${density?.binWidth} ${density?.gaps}`;
  const [drag, setDrag] = useState<{ from: number; to: number }>();
  const [hover, setHover] = useState<Hover>();
  const positionAt = (x: number): number => clamp(axis.invert(x), 0, row.length);
  const draggedRange = drag &&
    Math.abs(drag.to - drag.from) >= DRAG_PIXELS && {
      start: positionAt(Math.min(drag.from, drag.to)),
      end: positionAt(Math.max(drag.from, drag.to)),
    };

  function describe(event: PointerEvent, x: number): Hover | undefined {
    if (!density || x < box.x || x > axis(row.length) + SNAP_PIXELS) return undefined;
    const offsets = ticks ? [0, -1, 1, -2, 2, -3, 3] : [0];
    const bins = offsets.map((offset) => binAt(density, positionAt(x + offset)));
    const bin = bins.find((near) => density.hits[near] > 0) ?? bins[0];
    const lines = describeBin(density, bin, row.type, useStore.getState().query.motifs);
    const title = rangeText(binRange(density, bin, row.length));
    return { x: event.clientX, y: event.clientY, title, lines };
  }

  async function hitNear([x, y]: Point): Promise<Mark | undefined> {
    if (!ticks) return undefined;
    const range = { start: Math.floor(positionAt(x - SNAP_PIXELS)), end: Math.ceil(positionAt(x + SNAP_PIXELS)) };
    const marks = await call('marks', { search, sequence: row.sequence, range, limit: 1000, motif: scale.motif });
    const otherStrand = y < height / 2 ? '-' : '+';
    const distance = ({ start, strand }: Mark): number => Math.abs(axis(start) - x) + (strand === otherStrand ? 2 : 0);
    return marks?.toSorted((a, b) => distance(a) - distance(b))[0];
  }

  async function zoomAt(point: Point): Promise<void> {
    if (point[0] > axis(row.length) + SNAP_PIXELS) return showRange(row.sequence, { start: 0, end: row.length });
    const mark = await hitNear(point);
    if (!mark) return showRange(row.sequence, around(positionAt(point[0]), Math.max(100, row.length / CLICK_ZOOM)));
    useStore.setState({ selectedHit: { ...mark, sequence: row.sequence } });
    return showFeature(row.sequence, mark);
  }

  return (
    // biome-ignore lint/a11y: the row is the keyboard's target, and this only keeps a click from reaching it
    <div
      className="map-track"
      onClick={(event) => event.stopPropagation()}
      onPointerDown={(event) => {
        if (event.button !== 0) return;
        event.currentTarget.setPointerCapture(event.pointerId);
        setDrag({ from: pointIn(event)[0], to: pointIn(event)[0] });
        setHover(undefined);
      }}
      onPointerMove={(event) => {
        if (drag) setDrag({ ...drag, to: pointIn(event)[0] });
        else setHover(describe(event, pointIn(event)[0]));
      }}
      onPointerUp={(event) => {
        if (draggedRange) void showRange(row.sequence, draggedRange);
        else if (drag) void zoomAt(pointIn(event));
      }}
      onLostPointerCapture={() => setDrag(undefined)}
      onPointerLeave={() => setHover(undefined)}
    >
      <Plot
        label={`Map of ${counted(drawnHits, 'hit')}, as ${ticks ? 'ticks' : 'density'}`}
        width={width}
        height={height}
        inputs={[row.length, row.type, axis.range()[1], ticks, drawnBins]}
        draw={(surface) => drawTrack(surface, box, track, density)}
      />
      <Overlay row={row} axis={axis} />
      {draggedRange && <Bracket range={draggedRange} axis={axis} />}
      {hover && <HoverCard {...hover} />}
    </div>
  );
}
