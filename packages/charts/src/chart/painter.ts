import { isEqual } from '@imkit/manager';
import { graphic, init, type ECharts, type EChartsCoreOption } from 'echarts/core';
import type { Size } from '../mark/mark';
import type { Stroke } from './drawing';
import { fillWithStrokes } from './strokes';

/** All that is on a canvas. */
export interface Picture {
  readonly size: Size;
  readonly option: EChartsCoreOption;
  readonly strokes?: readonly Stroke[] | undefined;
}

/** What a painter asks of its owner. */
export interface Owner {
  readonly mayAnimate: () => boolean;
  readonly onError: (error: unknown) => void;
}

const MOTION = { animationDuration: 0, animationDurationUpdate: 220, animationThreshold: 400 };

/** Puts pictures on an ECharts instance: the first of a frame at once, and of the rest the last. */
export class Painter {
  readonly chart: ECharts;
  readonly #strokes = new graphic.Group();
  readonly #owner: Owner;
  #painted: Picture | undefined;
  #next: Picture | undefined;
  /** The request for the frame that will show what was last painted. */
  #frame: number | undefined;

  constructor(element: HTMLElement | null, owner: Owner) {
    this.chart = init(element, null, { width: 1, height: 1 });
    this.chart.getZr().add(this.#strokes);
    this.#owner = owner;
  }

  show(picture: Picture): void {
    this.#next = picture;
    if (this.#frame === undefined) this.#paint();
  }

  dispose(): void {
    if (this.#frame !== undefined) cancelAnimationFrame(this.#frame);
    this.chart.dispose();
  }

  #paint(): void {
    const { chart } = this;
    const picture = this.#next;
    this.#frame = undefined;
    // An override that is written inline makes a new but equal option at each render.
    if (!picture || chart.isDisposed() || isEqual(this.#painted, picture)) return;
    const { size, option, strokes } = picture;
    const isResized = !isEqual(this.#painted?.size, size);
    this.#painted = picture;
    this.#frame = requestAnimationFrame(() => this.#paint());
    try {
      if (isResized) chart.resize(size);
      // `setOption` paints, so shapes that were added after it would cost a second painting.
      fillWithStrokes(this.#strokes, strokes);
      const animation = !isResized && this.#owner.mayAnimate();
      // Merging is no quicker, and would keep series and settings that the option no longer has.
      chart.setOption({ animation, ...MOTION, ...option }, { notMerge: true, silent: true });
    } catch (error) {
      this.#owner.onError(error);
    }
  }
}
