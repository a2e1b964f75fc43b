import { graphic, type ECharts } from 'echarts/core';
import { paintPlot } from './paint-plot';
import type { StillPlot } from './still-plot';

type Shape = Parameters<ReturnType<ECharts['getZr']>['add']>[0];

/**
 * Paints still plots on the canvas of an ECharts instance. An empty shape does it whenever ECharts
 * repaints, so ECharts still sizes and clears the canvas, and can take over at the next update.
 */
export class PlotPainter {
  readonly #chart: ECharts;
  readonly #shape: Shape;
  #plot: StillPlot | undefined;

  constructor(chart: ECharts) {
    this.#chart = chart;
    const shape = new graphic.Rect({ silent: true });
    // ECharts' types of shapes do not match each other under `exactOptionalPropertyTypes`.
    this.#shape = shape as Shape;
    shape.afterBrush = () => {
      const context = chart.getDom().querySelector('canvas')?.getContext('2d');
      if (!context || !this.#plot) return;
      context.save();
      paintPlot(context, this.#plot);
      context.restore();
    };
  }

  /** The plot that is painted, or undefined while ECharts draws. */
  get plot(): StillPlot | undefined {
    return this.#plot;
  }

  /** Paints a plot at once, in place of whatever the chart shows. */
  paint(plot: StillPlot): void {
    const renderer = this.#chart.getZr();
    if (!this.#plot) {
      this.#chart.clear();
      renderer.add(this.#shape);
    }
    this.#plot = plot;
    this.#shape.markRedraw();
    renderer.flush();
  }

  /** Removes the plot, before ECharts draws an option of its own. */
  remove(): void {
    if (this.#plot) this.#chart.getZr().remove(this.#shape);
    this.#plot = undefined;
  }
}
