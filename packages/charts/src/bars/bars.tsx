import { Frame, ranked, type ContentProps } from '@imkit/frame';
import { BarChart } from 'echarts/charts';
import { GridSimpleComponent } from 'echarts/components';
import type { ReactElement } from 'react';
import { Chart, type ChartProps } from '../chart/chart';
import { useDraw } from '../chart/use-draw';
import { drawColumns, drawRows } from './draw-bars';

/** What `Bars` takes. */
export interface BarsProps extends ChartProps {
  /** Lists the bars from top to bottom with their values, which suits rankings and long names. */
  readonly horizontal?: boolean | undefined;
  /** Piles up the series of each bar, instead of setting them side by side. */
  readonly stacked?: boolean | undefined;
  /** The measures to draw as lines, against an axis on the right. It stands the bars upright. */
  readonly line?: string | readonly string[] | undefined;
}

const modules = [BarChart, GridSimpleComponent];

/** A bar for each value of a group, largest first. A second group or more measures make clusters. */
export function Bars(props: BarsProps): ReactElement {
  return <Frame props={props} refine={ranked} content={BarsChart} />;
}

function BarsChart(content: ContentProps<BarsProps>): ReactElement {
  const { horizontal, stacked, line = [], orderBy } = content.props;
  const lines = [line].flat();
  const kind = horizontal && lines.length === 0 ? drawRows : drawColumns;
  const draw = useDraw(kind, { stacked, ranked: !orderBy, lines });
  return <Chart {...content} draw={draw} modules={modules} />;
}
