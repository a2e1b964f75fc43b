import { Frame, type ContentProps } from '@imkit/frame';
import { ScatterChart } from 'echarts/charts';
import { GridSimpleComponent } from 'echarts/components';
import { LabelLayout } from 'echarts/features';
import type { ReactElement } from 'react';
import { Chart, type ChartProps } from '../chart/chart';
import { useDraw } from '../chart/use-draw';
import { AreaBrush } from './area-brush';
import { drawScatter } from './draw-scatter';

/** What `Scatter` takes: a group and two measures, or two numeric groups. */
export interface ScatterProps extends ChartProps {
  /** The measure or group along the bottom. The default is the first. */
  readonly x?: string | undefined;
  /** The measure or group up the side. The default is the second. */
  readonly y?: string | undefined;
  /** The measure that the area of a point stands for. The default is the next one, if any. */
  readonly size?: string | undefined;
}

const modules = [ScatterChart, GridSimpleComponent, LabelLayout];

/** Points on two axes of numbers, with a brush that selects a rectangle. A further group colours. */
export function Scatter(props: ScatterProps): ReactElement {
  return <Frame props={props} content={ScatterPlot} />;
}

function ScatterPlot(content: ContentProps<ScatterProps>): ReactElement {
  const { x, y, size } = content.props;
  const draw = useDraw(drawScatter, { x, y, size });
  return <Chart {...content} draw={draw} modules={modules} overlay={AreaBrush} />;
}
