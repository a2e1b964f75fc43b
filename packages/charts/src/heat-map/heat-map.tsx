import { Frame, type ContentProps } from '@imkit/frame';
import { HeatmapChart } from 'echarts/charts';
import { GridSimpleComponent, VisualMapContinuousComponent } from 'echarts/components';
import type { ReactElement, ReactNode } from 'react';
import { Chart, type ChartProps } from '../chart/chart';
import { drawHeatMap } from './draw-heat-map';

/** The props of `HeatMap`. Give one `groupBy` for its rows and one `pivotBy` for its columns. */
export type HeatMapProps<Title extends ReactNode = string> = ChartProps<Title>;

const modules = [HeatmapChart, GridSimpleComponent, VisualMapContinuousComponent];

/**
 * A grid of two groups, coloured by the first measure. A click on a cell filters by both groups.
 */
export function HeatMap(props: HeatMapProps<ReactNode>): ReactElement {
  return <Frame props={props} content={HeatMapChart} />;
}

function HeatMapChart(content: ContentProps<HeatMapProps<ReactNode>>): ReactElement {
  return <Chart {...content} draw={drawHeatMap} modules={modules} />;
}
