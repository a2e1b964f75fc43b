import { Frame, withDefaultOrder, type ContentProps } from '@imkit/frame';
import { BarChart, LineChart } from 'echarts/charts';
import { GridSimpleComponent } from 'echarts/components';
import type { ReactElement, ReactNode } from 'react';
import { Chart, type ChartProps } from '../chart/chart';
import { useDraw } from '../chart/use-draw';
import { drawColumns, drawRows } from './draw-bars';

/** The props of `Bars`. */
export interface BarsProps<Title extends ReactNode = string> extends ChartProps<Title> {
  /** Draws horizontal bars with their values beside them, which suits rankings and long names. */
  readonly horizontal?: boolean | undefined;
  /** Stacks the series of each bar, instead of placing them side by side. */
  readonly stacked?: boolean | undefined;
  /** The names of measures to draw as lines, on a right-hand axis. It overrides `horizontal`. */
  readonly line?: string | readonly string[] | undefined;
}

const modules = [BarChart, LineChart, GridSimpleComponent];

/**
 * A bar chart with a bar for each value of a group, largest first unless it has `orderBy` or the
 * group has buckets. A second group or several measures make clusters of bars.
 */
export function Bars(props: BarsProps<ReactNode>): ReactElement {
  return <Frame props={props} refine={withDefaultOrder} content={BarsChart} />;
}

function BarsChart(content: ContentProps<BarsProps<ReactNode>>): ReactElement {
  const { horizontal, stacked, line = [], orderBy } = content.props;
  const lines = [line].flat();
  const drawBars = horizontal && lines.length === 0 ? drawRows : drawColumns;
  const draw = useDraw(drawBars, { stacked, ranked: !orderBy && !content.props.panels, lines });
  return <Chart {...content} draw={draw} modules={modules} />;
}
