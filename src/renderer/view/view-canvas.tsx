import { type KeyboardEvent, type PointerEvent, type ReactElement, useEffect, useRef, useState } from 'react';
import type { Range, SequenceRow } from '../../preload/contract';
import { type Hover, HoverCard } from '../controls/hover-card';
import { DRAG_PIXELS, pointIn } from '../controls/pointer';
import { takeShortcut } from '../controls/shortcut';
import { useSize } from '../controls/use-size';
import { Plot } from '../drawing/plot';
import type { Point } from '../drawing/surface';
import { useTheme } from '../drawing/theme';
import { clamp, scaledAbout, spanOf } from '../range';
import { moveView, panBy, showFeature, showRange, showWhole, stepToHit, zoomBy } from '../state/navigation';
import { shownRange, wholeLetters } from '../state/selectors';
import { useStore } from '../state/store';
import { copyLetters } from './copy-letters';
import { drawView, layOutView, RULER_HEIGHT, type ViewLayout } from './draw-view';
import { describePoint, describeView, geneAt, hitAt } from './pointing';
import { drawnParts, useScene } from './scene';

const KEYS: Record<string, () => void> = {
  ArrowLeft: () => panBy(-0.25),
  ArrowRight: () => panBy(0.25),
  Home: () => panBy(-Number.POSITIVE_INFINITY),
  End: () => panBy(Number.POSITIVE_INFINITY),
  ArrowUp: () => zoomBy(1 / 2),
  '+': () => zoomBy(1 / 2),
  '=': () => zoomBy(1 / 2),
  ArrowDown: () => zoomBy(2),
  '-': () => zoomBy(2),
  '0': () => showWhole(),
  n: () => stepToHit(1),
  p: () => stepToHit(-1),
  Escape: () => useStore.setState({ selectedRange: undefined, selectedHit: undefined }),
};

function onKeyDown(event: KeyboardEvent): void {
  if (takeShortcut(event, 'c')) void copyLetters('+');
  else if (takeShortcut(event, 'a')) useStore.setState((state) => ({ selectedRange: wholeLetters(shownRange(state)) }));
  else if (event.key in KEYS && !event.ctrlKey && !event.metaKey && !event.altKey) {
    event.preventDefault();
    KEYS[event.key]();
  }
}

/** The wheel zooms about the pointer; sideways, or with Shift, it pans. A pinch comes as the wheel with Ctrl. */
function followWheel(event: WheelEvent, { frame }: ViewLayout): void {
  event.preventDefault();
  const range = shownRange(useStore.getState());
  const lettersAPixel = spanOf(range) / frame.width;
  if (event.shiftKey || Math.abs(event.deltaX) > Math.abs(event.deltaY)) {
    moveView(shifted(range, (event.deltaX || event.deltaY) * lettersAPixel));
  } else {
    const anchor = range.start + (pointIn(event)[0] - frame.x) * lettersAPixel;
    moveView(scaledAbout(range, anchor, Math.exp(event.deltaY * (event.ctrlKey ? 0.01 : 0.003))));
  }
}

function shifted({ start, end }: Range, letters: number): Range {
  return { start: start + letters, end: end + letters };
}

interface Drag {
  from: Point;
  range: Range;
  selects: boolean;
  moved: boolean;
}

export function ViewCanvas({ row }: { row: SequenceRow }): ReactElement {
  const ref = useRef<HTMLDivElement>(null);
  const size = useSize(ref);
  const scene = useScene(row, size.width);
  const layout = layOutView(scene, size, useTheme());
  const selectedHit = useStore((state) => state.selectedHit?.hit);
  const selectedRange = useStore((state) => state.selectedRange);
  const drag = useRef<Drag>(undefined);
  const [hover, setHover] = useState<Hover>();
  const [cursor, setCursor] = useState('grab');
  const { axis } = layout.band;

  useEffect(() => {
    const element = ref.current;
    const onWheel = (event: WheelEvent): void => {
      setHover(undefined);
      followWheel(event, layout);
    };
    element?.addEventListener('wheel', onWheel, { passive: false });
    return () => element?.removeEventListener('wheel', onWheel);
  });

  function onPointerDown(event: PointerEvent): void {
    if (event.button !== 0) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    const from = pointIn(event);
    drag.current = { from, range: scene.range, selects: event.shiftKey || from[1] <= RULER_HEIGHT, moved: false };
    setHover(undefined);
  }

  function onPointerMove(event: PointerEvent): void {
    const point = pointIn(event);
    if (!drag.current) {
      const description = describePoint(layout, point);
      setHover(description && { ...description, x: event.clientX, y: event.clientY });
      setCursor(event.shiftKey || point[1] <= RULER_HEIGHT ? 'text' : hitAt(layout, point) ? 'pointer' : 'grab');
      return;
    }
    const { from, range, selects } = drag.current;
    drag.current.moved ||= Math.abs(point[0] - from[0]) >= DRAG_PIXELS;
    if (!drag.current.moved) return;
    if (selects) {
      const [start, end] = [from[0], point[0]].map((x) => clamp(axis.invert(x), 0, row.length)).sort((a, b) => a - b);
      useStore.setState({ selectedRange: end > start ? { start: Math.floor(start), end: Math.ceil(end) } : undefined });
    } else moveView(shifted(range, axis.invert(from[0]) - axis.invert(point[0])));
  }

  function onPointerUp(event: PointerEvent): void {
    if (!drag.current || drag.current.moved) return;
    const mark = hitAt(layout, pointIn(event));
    useStore.setState(mark ? { selectedHit: { ...mark, sequence: row.sequence } } : { selectedRange: undefined });
  }

  function zoomInAt(point: Point): void {
    const feature = hitAt(layout, point) ?? geneAt(layout, point);
    if (feature) void showFeature(row.sequence, feature);
    else void showRange(row.sequence, scaledAbout(scene.range, axis.invert(point[0]), 1 / 4));
  }

  return (
    <div
      ref={ref}
      className="view-canvas"
      role="application"
      aria-label="Sequence view. Arrow keys pan and zoom; N and P go to the next and previous hit."
      // biome-ignore lint/a11y/noNoninteractiveTabindex: it takes keys
      tabIndex={0}
      style={{ cursor }}
      onKeyDown={onKeyDown}
      onPointerDown={onPointerDown}
      onPointerMove={onPointerMove}
      onPointerUp={onPointerUp}
      onLostPointerCapture={() => {
        drag.current = undefined;
      }}
      onPointerLeave={() => setHover(undefined)}
      onDoubleClick={(event) => zoomInAt(pointIn(event))}
    >
      <Plot
        {...size}
        label={describeView(layout)}
        inputs={[...drawnParts(scene), selectedHit, selectedRange]}
        draw={(surface) => drawView(surface, layout, { hit: selectedHit, range: selectedRange })}
      />
      {hover && <HoverCard {...hover} />}
    </div>
  );
}
