import { afterPaint } from '../harness/after-paint';

/** When the canvases of a page were painted after a pointer event, in milliseconds from it. */
export interface PaintTiming {
  /** The end of the first frame by which every canvas that changed had been painted. */
  readonly first: number;
  /** The end of the last frame that painted any. */
  readonly last: number;
  readonly canvases: number;
}

/** The page is idle after this many milliseconds without a repaint. */
const IDLE_MS = 150;

/** Calls a listener whenever ECharts repaints a canvas, which it begins by clearing it. */
export function onRepaint(listener: (canvas: HTMLCanvasElement) => void): void {
  const { prototype } = CanvasRenderingContext2D;
  // eslint-disable-next-line @typescript-eslint/unbound-method -- It is applied to its context.
  const { clearRect } = prototype;
  prototype.clearRect = function (this: CanvasRenderingContext2D, ...box) {
    listener(this.canvas);
    clearRect.apply(this, box);
  };
}

/**
 * Measures paints independently of the charting code. The returned function waits until the page is
 * idle, and gives the paint times since the last pointer move or `clickEvent`.
 */
export function watchFrames(
  onChange: (listener: (chart: Node) => void) => void = onRepaint,
  clickEvent: 'pointerdown' | 'pointerup' = 'pointerup',
): () => Promise<PaintTiming> {
  const painted = new Set<Node>();
  let frames: { end: number; canvases: number }[] = [];
  let [start, latest] = [0, 0];
  for (const type of ['pointermove', clickEvent]) {
    const restart = ({ timeStamp }: Event): void => {
      painted.clear();
      frames = [];
      start = timeStamp;
    };
    addEventListener(type, restart, { capture: true });
  }

  const requestFrame = afterPaint(() => {
    const canvases = painted.size;
    return (paintedAt) => frames.push({ end: paintedAt - start, canvases });
  });
  onChange((chart) => {
    painted.add(chart);
    latest = performance.now();
    requestFrame();
  });

  return async () => {
    do await new Promise((resolve) => setTimeout(resolve, IDLE_MS));
    while (performance.now() - latest < IDLE_MS / 2);
    const canvases = painted.size;
    // Canvases that were kept here would keep their whole dashboard in memory.
    painted.clear();
    const first = frames.find((frame) => frame.canvases === canvases);
    return { first: first?.end ?? NaN, last: frames.at(-1)?.end ?? NaN, canvases };
  };
}
