import { Frame, type ContentProps } from '@imkit/frame';
import { LineChart } from 'echarts/charts';
import { GridSimpleComponent } from 'echarts/components';
import type { ReactElement } from 'react';
import { Chart, type ChartProps } from '../chart/chart';
import { drawTrend } from './draw-trend';

/** What `Trend` takes. */
export type TrendProps = ChartProps;

const modules = [LineChart, GridSimpleComponent];

/** Measures over time, with a brush. A second group gives each of its values a line. */
export function Trend(props: TrendProps): ReactElement {
  return <Frame props={props} content={TrendChart} />;
}

function TrendChart(content: ContentProps<TrendProps>): ReactElement {
  return <Chart {...content} draw={drawTrend} modules={modules} brushable />;
}
