import { ImkitError, quote, toGroups, type Query } from '@imkit/engine';
import { Frame, type ContentProps } from '@imkit/frame';
import { BarChart } from 'echarts/charts';
import { GridSimpleComponent } from 'echarts/components';
import type { ReactElement, ReactNode } from 'react';
import type { BucketAxisOptions } from '../axis/axis-options';
import { RangeBrush } from '../brush/brush-track';
import { Chart } from '../chart/chart';
import { useDraw } from '../chart/use-draw';
import type { SeriesChartProps } from '../plot/plot-props';
import { PlotQueries, usePlotSettings, WithUnfiltered } from '../plot/use-plot-settings';
import { drawHistogram } from './draw-histogram';

/** The props of `Histogram`. Give `field` and `step`, or a `groupBy` with a step or granularity. */
export interface HistogramProps<Title extends ReactNode = string> extends SeriesChartProps<Title> {
  /** The range and title of the axis of buckets. */
  readonly groupAxis?: BucketAxisOptions | undefined;
  /** The numeric field whose distribution is shown. */
  readonly field?: string | undefined;
  /** The width of a bucket, in the units of `field`. */
  readonly step?: number | undefined;
}

const modules = [BarChart, GridSimpleComponent];

/** A histogram of a field. Dragging over it filters by a range of buckets. */
export function Histogram(props: HistogramProps<ReactNode>): ReactElement {
  return (
    <Frame props={props} refine={withBuckets} wrapper={PlotQueries} content={HistogramContent} />
  );
}

function withBuckets(query: Query, { id, field, step }: HistogramProps<ReactNode>): Query {
  const groupBy = [...(field === undefined ? [] : [{ field, step }]), ...toGroups(query.groupBy)];
  if (groupBy[0]?.step !== undefined || groupBy[0]?.granularity) return { ...query, groupBy };
  const message = `The histogram ${quote(id)} needs buckets. Give it field and step, or a groupBy with a step or a granularity.`;
  throw new ImkitError('INVALID_GROUP', message);
}

function HistogramContent(content: ContentProps<HistogramProps<ReactNode>>): ReactElement {
  return (
    <WithUnfiltered content={content}>
      <HistogramChart {...content} />
    </WithUnfiltered>
  );
}

function HistogramChart(content: ContentProps<HistogramProps<ReactNode>>): ReactElement {
  const draw = useDraw(drawHistogram, usePlotSettings(content));
  return <Chart {...content} draw={draw} modules={modules} overlay={RangeBrush} brushable />;
}
