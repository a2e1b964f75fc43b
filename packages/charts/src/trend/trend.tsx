import type { OffsetOptions } from '@imkit/engine';
import { Frame, titleOf, useText, type Compare, type ContentProps } from '@imkit/frame';
import { LineChart } from 'echarts/charts';
import { GridSimpleComponent } from 'echarts/components';
import type { ReactElement, ReactNode } from 'react';
import type { BucketAxisOptions } from '../axis/axis-options';
import { RangeBrush } from '../brush/brush-track';
import { Chart } from '../chart/chart';
import { useDraw } from '../chart/use-draw';
import type { SeriesChartProps } from '../plot/plot-props';
import { PlotQueries, usePlotSettings, WithUnfiltered } from '../plot/use-plot-settings';
import { findComparisons, isMovedByWeeks, withComparison } from './comparison';
import { drawTrend } from './draw-trend';
import { useZeros } from './use-zeros';

/** The props of `Trend`. */
export interface TrendProps<
  Title extends ReactNode = string,
  Against extends Compare = string,
> extends SeriesChartProps<Title> {
  /** The range and title of the axis of buckets. */
  readonly groupAxis?: BucketAxisOptions | undefined;
  /** Fills the area under each line. The default is true if there is only one line. */
  readonly area?: boolean | undefined;
  /** Draws the series as stacked areas. */
  readonly stacked?: boolean | undefined;
  /** Stacks the series, and scales each stack to 100%. */
  readonly percent?: boolean | undefined;
  /**
   * Gives each measure a dashed line with its values at a baseline: a time offset, as in `'-1 year'`
   * or `{ using: 'date', offset: '-1 year' }`, or another branch, as in `{ branch: 'main' }`.
   */
  readonly compare?: Against | undefined;
  /** The other `timeOffset` options of `compare`, such as `likeForLike` and `keepUnmatched`. */
  readonly compareOptions?: Omit<OffsetOptions, 'using' | 'offset'> | undefined;
}

const modules = [LineChart, GridSimpleComponent];

/**
 * A line chart of measures over time. Dragging over it filters by a range. A second group draws a
 * line for each of its values.
 */
export function Trend(props: TrendProps<ReactNode, Compare>): ReactElement {
  const text = useText();
  return (
    <Frame
      props={props}
      refine={(query) => withComparison(query, props.compare, props.compareOptions, text)}
      name={(result, _, query) => {
        const comparisons = findComparisons(query, props.compare);
        const columns = result.columns.filter(({ name }) => !Object.hasOwn(comparisons, name));
        return titleOf({ columns }, text);
      }}
      wrapper={PlotQueries}
      content={TrendContent}
    />
  );
}

function TrendContent(content: ContentProps<TrendProps<ReactNode, Compare>>): ReactElement {
  return (
    <WithUnfiltered content={content}>
      <TrendChart {...content} />
    </WithUnfiltered>
  );
}

function TrendChart(content: ContentProps<TrendProps<ReactNode, Compare>>): ReactElement {
  const { area, stacked, percent } = content.props;
  const { visual, result } = content;
  const text = useText();
  const { notes = [], ...settings } = usePlotSettings(content);
  const draw = useDraw(drawTrend, {
    ...settings,
    notes: isMovedByWeeks(visual.query, result) ? [...notes, text.comparedByWeeks] : notes,
    zeros: useZeros(visual.query, result),
    percent,
    area,
    stacked,
    comparisons: findComparisons(visual.query, content.props.compare),
  });
  return <Chart {...content} draw={draw} modules={modules} overlay={RangeBrush} brushable />;
}
