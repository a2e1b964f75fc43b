import type { ReactNode } from 'react';
import type { AxisEvent, Reference } from '../annotation/reference';
import type { AxisOptions, GroupAxisOptions } from '../axis/axis-options';
import type { ChartProps } from '../chart/chart';

/** The props of the charts that plot values against a group. */
export interface AxisChartProps<
  Title extends ReactNode = string,
  Axis extends string = 'value' | 'group',
> extends ChartProps<Title> {
  /** The range, scale and title of the axis of values. */
  readonly valueAxis?: AxisOptions | undefined;
  /** The options of the first group's axis. */
  readonly groupAxis?: GroupAxisOptions | undefined;
  /** Lines and bands to compare the marks with, such as a target. They extend their axis. */
  readonly references?: readonly Reference<Axis>[] | undefined;
  /** Moments and periods to name on the first group's axis. */
  readonly events?: readonly AxisEvent[] | undefined;
}

/** The props that `Bars`, `Histogram` and `Trend` share. */
export interface SeriesChartProps<
  Title extends ReactNode = string,
  Axis extends string = 'value' | 'group',
> extends AxisChartProps<Title, Axis> {
  /** Writes the value of each mark that has room. The default is true only for horizontal bars. */
  readonly dataLabels?: boolean | undefined;
  /** Draws a single series in the theme's positive colour above zero, and its negative one below. */
  readonly colorBySign?: boolean | undefined;
  /** While the dashboard filters the chart, draws its unfiltered values faintly behind. */
  readonly showUnfiltered?: boolean | undefined;
}
