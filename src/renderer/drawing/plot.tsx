import { type ReactElement, useLayoutEffect, useRef, useState } from 'react';
import { paintCanvas } from './canvas';
import { queuePaint } from './paint-queue';
import type { Drawing } from './surface';
import { type Theme, useTheme } from './theme';

interface PlotProps extends Drawing {
  /** What it shows, for those who cannot see it. */
  label: string;
  theme?: Theme;
  /** All that `draw` depends on. Without it, each render paints. */
  inputs?: unknown[];
}

/** A drawing on screen. */
export function Plot({ label, theme: ownTheme, inputs, ...drawing }: PlotProps): ReactElement {
  const ref = useRef<HTMLCanvasElement>(null);
  const screenTheme = useTheme();
  const theme = ownTheme ?? screenTheme;
  const { width, height } = drawing;
  const [failure, setFailure] = useState<unknown>();
  if (failure) throw failure;
  useLayoutEffect(
    () => {
      const canvas = ref.current;
      if (canvas) queuePaint(canvas, () => paintCanvas(canvas, drawing, theme, devicePixelRatio), setFailure);
    },
    // biome-ignore lint/correctness/useExhaustiveDependencies: the inputs stand for `draw`
    inputs && [...inputs, width, height, theme],
  );
  return <canvas ref={ref} role="img" aria-label={label} style={{ display: 'block', width, height }} />;
}
