// Canvases are painted just before a frame: once, however often they were rendered, and not all in one long task.

/** After this much painting, the other canvases wait for the next frame. */
const MOST_MILLISECONDS = 6;

const waiting = new Map<HTMLCanvasElement, { paint(): void; onFailure(error: unknown): void }>();

function paintSome(): void {
  const began = performance.now();
  for (const [canvas, { paint, onFailure }] of waiting) {
    waiting.delete(canvas);
    try {
      if (canvas.isConnected) paint();
    } catch (error) {
      onFailure(error);
    }
    if (performance.now() - began > MOST_MILLISECONDS) break;
  }
  if (waiting.size > 0) requestAnimationFrame(paintSome);
}

/** Replaces the canvas's painting if one is waiting, and keeps its turn. */
export function queuePaint(canvas: HTMLCanvasElement, paint: () => void, onFailure: (error: unknown) => void): void {
  if (waiting.size === 0) requestAnimationFrame(paintSome);
  waiting.set(canvas, { paint, onFailure });
}
