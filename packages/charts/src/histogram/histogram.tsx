import { ImkitError, quote, toGroups, type Query } from '@imkit/engine';
import { Frame, type ContentProps } from '@imkit/frame';
import { BarChart } from 'echarts/charts';
import { GridSimpleComponent } from 'echarts/components';
import type { ReactElement } from 'react';
import { RangeBrush } from '../brush/brush-track';
import { Chart, type ChartProps } from '../chart/chart';
import { drawHistogram } from './draw-histogram';

/** What `Histogram` takes: `field` and `step`, or a `groupBy` that has buckets. */
export interface HistogramProps extends ChartProps {
  /** The numeric field whose spread is shown. */
  readonly field?: string | undefined;
  /** The width of a bucket. */
  readonly step?: number | undefined;
}

const modules = [BarChart, GridSimpleComponent];

/** How rows spread over the buckets of a field, with a brush. */
export function Histogram(props: HistogramProps): ReactElement {
  return <Frame props={props} refine={bucketed} content={HistogramChart} />;
}

function bucketed(query: Query, { id, field, step }: HistogramProps): Query {
  const groupBy = [...(field === undefined ? [] : [{ field, step }]), ...toGroups(query.groupBy)];
  if (groupBy[0]?.step !== undefined || groupBy[0]?.granularity) return { ...query, groupBy };
  const message = `The histogram ${quote(id)} needs buckets. Give it field and step, or a groupBy with a step or a granularity.`;
  throw new ImkitError('INVALID_GROUP', message);
}

function HistogramChart(content: ContentProps<HistogramProps>): ReactElement {
  return (
    <Chart {...content} draw={drawHistogram} modules={modules} overlay={RangeBrush} brushable />
  );
}
