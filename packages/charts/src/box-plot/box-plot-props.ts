import type { ReactNode } from 'react';
import type { AxisChartProps } from '../plot/plot-props';

/**
 * The props of `BoxPlot`. Give a `field`, or five `measures` in order from the lower whisker to the
 * upper.
 */
export interface BoxPlotProps<Title extends ReactNode = string> extends AxisChartProps<Title> {
  /** The numeric field whose distribution is shown. */
  readonly field?: string | undefined;
  /**
   * The percentiles at which the whiskers end, as fractions such as `[0.05, 0.95]`. The default is
   * the minimum and the maximum.
   */
  readonly whiskers?: readonly [number, number] | undefined;
  /**
   * Draws dots for the values of `field` beyond the whiskers: the 25 furthest on each side of a box,
   * or this many. Without `whiskers`, those then end at the last values within 1.5 times the box's
   * height of it.
   */
  readonly outliers?: boolean | number | undefined;
}
