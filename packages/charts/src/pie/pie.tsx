import type { Query } from '@imkit/engine';
import { Frame, type ContentProps } from '@imkit/frame';
import { PieChart } from 'echarts/charts';
import { GraphicComponent } from 'echarts/components';
import type { ReactElement, ReactNode } from 'react';
import type { ChartProps } from '../chart/chart';
import { PartsChart } from '../parts/parts-chart';
import { withOther } from '../parts/with-other';
import { drawDonut, drawPie } from './draw-pie';

/** The props of `Pie`. */
export interface PieProps<Title extends ReactNode = string> extends Omit<
  ChartProps<Title>,
  'rollup' | 'pivotBy'
> {
  /** Leaves a hole in the middle, which shows the total. */
  readonly donut?: boolean | undefined;
  /**
   * The maximum number of slices; the remaining values are combined as "Other". The default is 7.
   */
  readonly limit?: number | undefined;
}

const modules = [PieChart, GraphicComponent];

/**
 * A pie chart with a slice for each value of a group, largest first, and an "Other" for the rest.
 */
export function Pie(props: PieProps<ReactNode>): ReactElement {
  return <Frame props={props} refine={withSlices} content={PieContent} />;
}

function withSlices(query: Query, { donut }: PieProps<ReactNode>): Query {
  return { ...withOther(query, 7), ...(donut && { rollup: true }) };
}

function PieContent(content: ContentProps<PieProps<ReactNode>>): ReactElement {
  const draw = content.props.donut ? drawDonut : drawPie;
  return <PartsChart {...content} draw={draw} modules={modules} />;
}
