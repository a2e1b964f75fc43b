import { Frame, type ContentProps } from '@imkit/frame';
import { ScatterChart } from 'echarts/charts';
import { GridSimpleComponent } from 'echarts/components';
import { LabelLayout } from 'echarts/features';
import type { ReactElement, ReactNode } from 'react';
import type { Reference } from '../annotation/reference';
import type { AxisOptions } from '../axis/axis-options';
import { Chart, type ChartProps } from '../chart/chart';
import { useDraw } from '../chart/use-draw';
import { PlotQueries, usePlotSettings } from '../plot/use-plot-settings';
import { AreaBrush } from './area-brush';
import { drawScatter } from './draw-scatter';

/** The props of `Scatter`. Give a group and two measures, or two numeric groups. */
export interface ScatterProps<Title extends ReactNode = string> extends ChartProps<Title> {
  /**
   * The name of the measure or group on the x axis. The default is the first group if the first two
   * are numeric, and otherwise the first measure.
   */
  readonly x?: string | undefined;
  /** The name of the measure or group on the y axis. The default is the next one after `x`. */
  readonly y?: string | undefined;
  /**
   * The name of the measure that sets each point's area. The default is the next unused one, if
   * any.
   */
  readonly size?: string | undefined;
  /** The range, scale and title of the x axis. The default title is the label of its column. */
  readonly xAxis?: AxisOptions | undefined;
  readonly yAxis?: AxisOptions | undefined;
  /** Lines and bands to compare the points with. They extend their axis. */
  readonly references?: readonly Reference<'x' | 'y'>[] | undefined;
  /** Names the points that have room. The default is true for up to 25 points. */
  readonly dataLabels?: boolean | undefined;
}

const modules = [ScatterChart, GridSimpleComponent, LabelLayout];

/** A scatter plot. Dragging selects a rectangle, and a further group colours the points. */
export function Scatter(props: ScatterProps<ReactNode>): ReactElement {
  return <Frame props={props} wrapper={PlotQueries} content={ScatterPlot} />;
}

function ScatterPlot(content: ContentProps<ScatterProps<ReactNode>>): ReactElement {
  const { x, y, size, xAxis, yAxis } = content.props;
  const draw = useDraw(drawScatter, {
    ...usePlotSettings(content, ['y', 'x']),
    x,
    y,
    size,
    xAxis,
    yAxis,
  });
  return <Chart {...content} draw={draw} modules={modules} overlay={AreaBrush} />;
}
