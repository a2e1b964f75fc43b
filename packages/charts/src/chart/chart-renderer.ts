import { isEqual } from '@imkit/manager';
import { init, type ECharts, type EChartsCoreOption } from 'echarts/core';
import { pointIn, type Size } from '../mark/mark';
import { PlotPainter } from '../paint/plot-painter';
import { isStillPlot } from '../paint/still-plot';
import { OptionCallbacks } from './option-callbacks';

/** Everything that determines what a canvas shows. */
export interface RenderInput {
  readonly size: Size;
  readonly option: EChartsCoreOption;
  /** Whether the option is a draw function's own, with no user's override. */
  readonly isOwn?: boolean | undefined;
}

/** The options of a `ChartRenderer`. */
export interface RendererOptions {
  /** For paper, every update is drawn whole and at once, at a higher resolution. */
  readonly isPrinting?: boolean;
  readonly shouldAnimate: () => boolean;
  readonly onError: (error: unknown) => void;
}

/**
 * The pixels of a printed canvas for each CSS pixel. Chromium rounds a printed canvas' scale down to
 * 64ths, so with anything but a power of two the marks would shrink away from their annotations.
 */
export const PRINT_PIXEL_RATIO = 4;

const ANIMATION = { animationDuration: 0, animationDurationUpdate: 220, animationThreshold: 400 };

/**
 * Owns an ECharts instance, and throttles its updates to one per animation frame. The first update
 * renders at once; of those that follow in the same frame, only the last is rendered.
 */
export class ChartRenderer {
  readonly chart: ECharts;
  readonly #options: RendererOptions;
  readonly #painter: PlotPainter;
  readonly #disposal = new AbortController();
  readonly #callbacks = new OptionCallbacks();
  #rendered: RenderInput | undefined;
  #next: RenderInput | undefined;
  /** The pending animation frame. While it is set, updates wait. */
  #frame: number | undefined;

  constructor(element: HTMLElement | null, options: RendererOptions) {
    const resolution = options.isPrinting && { devicePixelRatio: PRINT_PIXEL_RATIO };
    this.chart = init(element, null, { width: 1, height: 1, ...resolution });
    this.#options = options;
    if (element) correctPointer(element, this.#disposal.signal);
    this.#painter = new PlotPainter(this.chart);
  }

  update(input: RenderInput): void {
    this.#next = input;
    if (this.#frame === undefined) this.#render();
  }

  dispose(): void {
    if (this.#frame !== undefined) cancelAnimationFrame(this.#frame);
    this.#disposal.abort();
    this.chart.dispose();
  }

  #render(): void {
    const { chart } = this;
    const next = this.#next;
    this.#frame = undefined;
    this.#next = undefined;
    if (!next || chart.isDisposed()) return;
    // An override that is written inline makes a new but equal option at each render.
    const adopted = next.isOwn ? undefined : this.#callbacks.adopt(next.option);
    const input = adopted ? { ...next, option: adopted.option } : next;
    if (isEqual(this.#rendered, input) && !adopted?.hasNewAnswers()) return;
    const { size, option, isOwn } = input;
    const isResized = !isEqual(this.#rendered?.size, size);
    this.#rendered = input;
    if (!this.#options.isPrinting) this.#frame = requestAnimationFrame(() => this.#render());
    try {
      if (isResized) chart.resize(size);
      const mayAnimate = this.#options.shouldAnimate();
      if (isOwn && isStillPlot(option, mayAnimate)) return this.#painter.paint(option);
      const animation = mayAnimate && !isResized;
      const painted = this.#painter.plot;
      this.#painter.remove();
      // Bars glide from where ECharts last drew them, so it must first draw those that were painted.
      if (animation && painted && !isStillPlot(painted)) this.#setOption(painted, false);
      this.#callbacks.record(() => this.#setOption(option, animation));
    } catch (error) {
      this.#options.onError(error);
    }
  }

  #setOption(option: EChartsCoreOption, animation: boolean): void {
    const whole = this.#options.isPrinting && { animation: false, progressive: 0 };
    // Merging is no faster, and would keep series and settings that the option no longer has.
    this.chart.setOption(
      { animation, ...ANIMATION, ...option, ...whole },
      { notMerge: true, silent: true },
    );
  }
}

/**
 * ECharts locates the pointer by `offsetX` and `offsetY`, which are wrong under CSS zoom, unless the
 * event already has its `zrX` and `zrY`.
 */
function correctPointer(element: HTMLElement, signal: AbortSignal): void {
  const locate = (event: MouseEvent): void => {
    const { x, y } = pointIn(element, event);
    Object.assign(event, { zrX: x, zrY: y });
  };
  for (const type of ['mousemove', 'mousedown', 'mouseup', 'click'] as const)
    element.addEventListener(type, locate, { capture: true, signal });
}
